import type Phaser from 'phaser';
import { IMPACT_MS } from '../session/timing.js';
import { shake, type Point } from './effects.js';
import type { Box } from './layout.js';
import type { Painter } from './painter.js';
import { INK } from './palette.js';

/** How far down its picture a fighter's feet are. */
const FEET = 244 / 256;

type Move = Omit<Phaser.Types.Tweens.TweenBuilderConfig, 'targets'>;

/** One fighter on its spot. `facing` is 1 for right and -1 for left. */
export class Actor {
  readonly size: number;
  readonly chest: Point;
  private readonly home: Point;
  private readonly root: Phaser.GameObjects.Container;
  private readonly body: Phaser.GameObjects.Container;
  private readonly flash: Phaser.GameObjects.Image;
  private moves: Phaser.Tweens.Tween[] = [];

  constructor(
    private readonly painter: Painter,
    url: string,
    spot: Box,
    readonly facing: number,
  ) {
    const { add } = painter.scene;
    const size = (this.size = spot.width);
    this.home = { x: spot.x + size / 2, y: spot.y + size * FEET };
    this.chest = { x: this.home.x, y: spot.y + size / 2 };
    this.flash = painter.picture(url, size, { white: true }).setOrigin(0.5, FEET);
    this.body = add.container(0, 0, [painter.picture(url, size).setOrigin(0.5, FEET), this.flash]);
    const shadow = add.ellipse(0, -size * 0.01, size * 0.66, size * 0.12, INK, 0.4);
    this.root = add.container(this.home.x, this.home.y, [shadow, this.body]);
  }

  breathe(): void {
    const duration = 1000 + 130 * this.facing;
    const breath = { scaleX: 0.985, scaleY: 1.035, duration, ease: 'Sine.InOut' };
    this.painter.scene.tweens.add({ targets: this.body, ...breath, yoyo: true, repeat: -1 });
  }

  /** Drops whatever it was doing, and stands on its spot. */
  rest(): void {
    for (const move of this.moves.splice(0)) if (!move.isDestroyed()) move.stop();
    this.root.setPosition(this.home.x, this.home.y).setAlpha(1).setDepth(1);
    this.body.setAngle(0).setY(0);
    this.flash.setAlpha(0);
  }

  enter(): void {
    const x = this.home.x - this.facing * this.size * 1.2;
    this.root.setX(x).setAlpha(0);
    this.move(this.root, { x: this.home.x, alpha: 1, duration: 450, ease: 'Back.Out' });
  }

  lunge(target: Actor): void {
    const x = target.home.x - this.facing * this.size * 0.55;
    const dash = { duration: IMPACT_MS, ease: 'Cubic.In', yoyo: true, hold: 70 };
    this.root.setDepth(2);
    this.move(this.root, { x, ...dash });
    this.move(this.body, { angle: 12 * this.facing, ...dash });
  }

  flinch(force: number): void {
    this.flash.setAlpha(Math.min(1, force));
    this.move(this.flash, { alpha: 0, delay: 50, duration: 200 });
    this.move(this.body, { angle: -9 * force * this.facing, duration: 110, yoyo: true });
    this.moves.push(shake(this.painter.scene, this.root, this.home.x, this.size * 0.06 * force));
  }

  hop(): void {
    this.move(this.body, { y: -this.size * 0.09, duration: 150, ease: 'Quad.Out', yoyo: true });
  }

  fall(): void {
    const drop = { angle: -85 * this.facing, y: -this.size * 0.18 };
    this.move(this.body, { ...drop, duration: 450, ease: 'Bounce.Out' });
    this.move(this.root, { alpha: 0, delay: 400, duration: 300 });
  }

  /** Runs `then` after a wait, unless the actor is told to rest first. */
  after(duration: number, then: () => void): void {
    this.moves.push(this.painter.scene.tweens.addCounter({ duration, onComplete: then }));
  }

  private move(targets: object, move: Move): void {
    this.moves.push(this.painter.scene.tweens.add({ targets, ...move }));
  }
}
