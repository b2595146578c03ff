import type Phaser from 'phaser';
import type { Layout } from './layout.js';
import { css, INK } from './palette.js';

type Image = Phaser.GameObjects.Image;
type Text = Phaser.GameObjects.Text;

/** Where feet stand, and the size of the backdrops, in their own units. */
const BACKDROP = { width: 1600, height: 900, feet: 740 };

/**
 * Makes pictures and text for one layout. Each is drawn from its SVG or font at the very size that
 * it has on screen, so it is sharp at any pixel ratio. Sizes are in CSS pixels.
 */
export class Painter {
  private readonly keys = new Set<string>();

  constructor(
    readonly scene: Phaser.Scene,
    private readonly images: Map<string, HTMLImageElement>,
    readonly layout: Layout,
  ) {}

  /** `magnify` is the scale of the container that the picture will sit in. */
  picture(url: string, size: number, { magnify = 1, white = false } = {}): Image {
    const side = Math.max(1, Math.round(size * magnify * this.layout.ratio));
    const image = this.image(`${url} ${side} ${white}`, side, side, (context) => {
      this.draw(context, url, 0, 0, side, side);
      if (!white) return;
      context.globalCompositeOperation = 'source-in';
      context.fillStyle = 'white';
      context.fillRect(0, 0, side, side);
    });
    return image.setDisplaySize(size, size);
  }

  /** Covers the stage, with its ground under `feet` as nearly as it can. */
  backdrop(url: string, feet: number): Image {
    const { width, height } = this.scene.scale;
    const scale = Math.max(width / BACKDROP.width, height / BACKDROP.height);
    const [wide, tall] = [BACKDROP.width * scale, BACKDROP.height * scale];
    const top = Math.min(
      0,
      Math.max(height - tall, feet * this.layout.ratio - BACKDROP.feet * scale),
    );
    const image = this.image(url, width, height, (context) =>
      this.draw(context, url, (width - wide) / 2, top, wide, tall),
    );
    return image.setOrigin(0).setScale(1 / this.layout.ratio);
  }

  text(text: string, size: number, colour: number, { magnify = 1, plain = false } = {}): Text {
    return this.scene.add.text(0, 0, text, {
      fontFamily: plain ? 'Nunito, sans-serif' : '"Lilita One", sans-serif',
      fontStyle: plain ? '800' : '',
      fontSize: size,
      color: css(colour),
      resolution: this.layout.ratio * magnify,
      // Given here, they spare Phaser a slow measurement of every text.
      metrics: { ascent: size * 0.98, descent: size * 0.26, fontSize: size * 1.24 },
    });
  }

  /** Outlined, to stand on the picture. */
  poster(text: string, size: number, colour: number): Text {
    const poster = this.text(text, size, colour).setOrigin(0.5);
    poster.context.lineJoin = 'round';
    return poster.setStroke(css(INK), size / 5);
  }

  /** Call it once nothing uses this painter's pictures. */
  dispose(): void {
    for (const key of this.keys) this.scene.textures.remove(key);
  }

  private draw(
    context: CanvasRenderingContext2D,
    url: string,
    ...box: [number, number, number, number]
  ): void {
    const source = this.images.get(url);
    if (source) context.drawImage(source, ...box);
  }

  private image(
    key: string,
    width: number,
    height: number,
    paint: (context: CanvasRenderingContext2D) => void,
  ): Image {
    if (!this.keys.has(key)) {
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const context = canvas.getContext('2d');
      if (context) paint(context);
      // As a plain source: Phaser's canvas textures keep a second copy of every pixel.
      this.scene.textures.create(key, canvas, width, height)?.add('__BASE', 0, 0, 0, width, height);
      this.keys.add(key);
    }
    return this.scene.add.image(0, 0, key);
  }
}
