// Flourishes that remove themselves. Their scatter comes from Phaser's generator, never the run's dice.
import Phaser from 'phaser';
import type { Painter } from './painter.js';

export interface Point {
  x: number;
  y: number;
}

const ABOVE_ALL = 10;
const between = Phaser.Math.FloatBetween;

/** A word or number that pops up, drifts and fades. */
export function floatText(
  painter: Painter,
  at: Point,
  text: string,
  size: number,
  colour: number,
  rise = size * 1.3,
): void {
  // Under quick blows, one from the same point would be printed over.
  const name = `from ${at.x},${at.y}`;
  const earlier = painter.scene.children.getByName(name);
  if (earlier instanceof Phaser.GameObjects.Text) earlier.setVisible(false).setName('');
  const label = painter.poster(text, size, colour).setName(name).setDepth(ABOVE_ALL).setScale(0.3);
  const margin = label.width / 2;
  label.setPosition(Phaser.Math.Clamp(at.x, margin, painter.layout.width - margin), at.y);
  const { tweens } = painter.scene;
  tweens.add({ targets: label, scale: 1, duration: 220, ease: 'Back.Out' });
  tweens.add({ targets: label, y: at.y - rise, duration: 950, ease: 'Cubic.Out' });
  tweens.add({
    targets: label,
    alpha: 0,
    delay: 700,
    duration: 250,
    onComplete: () => label.destroy(),
  });
}

/** Throws `amount` pieces outwards, as far as `reach`, and lets them fall. */
export function scatter(
  painter: Painter,
  at: Point,
  reach: number,
  amount: number,
  make: (index: number) => Phaser.GameObjects.Image | Phaser.GameObjects.Shape,
): void {
  for (let index = 0; index < amount; index++) {
    const piece = make(index).setPosition(at.x, at.y).setDepth(ABOVE_ALL);
    const angle = (Phaser.Math.TAU * (index + between(0, 1))) / amount;
    const distance = reach * between(0.5, 1);
    const spin = between(-6, 6);
    const size = piece.scale;
    painter.scene.tweens.addCounter({
      duration: 320 + reach * between(1.6, 2.4),
      onUpdate: (tween) => {
        const time = tween.progress;
        const flown = distance * Phaser.Math.Easing.Cubic.Out(time);
        piece.setPosition(
          at.x + Math.cos(angle) * flown,
          at.y + Math.sin(angle) * flown + reach * 0.4 * time ** 2,
        );
        piece.setRotation(spin * time).setScale(size * Math.min(1, 3 * (1 - time)));
      },
      onComplete: () => piece.destroy(),
    });
  }
}

export function sparks(
  painter: Painter,
  at: Point,
  reach: number,
  amount: number,
  colours: number[],
): void {
  const radius = 9 * painter.layout.zoom;
  scatter(painter, at, reach, amount, (index) =>
    painter.scene.add.star(0, 0, 4, radius * 0.4, radius, colours[index % colours.length]),
  );
}

/** Jolts a thing from side to side about `x`. */
export function shake(
  scene: Phaser.Scene,
  target: { x: number },
  x: number,
  size: number,
): Phaser.Tweens.Tween {
  return scene.tweens.addCounter({
    duration: 320,
    onUpdate: ({ progress }) => (target.x = x + Math.sin(progress * 22) * size * (1 - progress)),
  });
}

/** Washes the whole stage with a colour, which fades. */
export function flash(painter: Painter, colour: number, alpha: number): void {
  const { add, tweens } = painter.scene;
  const { width, height } = painter.layout;
  const wash = add.rectangle(0, 0, width, height, colour).setOrigin(0).setAlpha(alpha);
  tweens.add({ targets: wash, alpha: 0, duration: 450, onComplete: () => wash.destroy() });
}
