import type Phaser from 'phaser';
import type { Painter } from './painter.js';
import { GOLD, INK, RED } from './palette.js';

/** Which cells of a 3×3 grid hold the pips of each face. */
const PIPS = [[4], [2, 6], [2, 4, 6], [0, 2, 6, 8], [0, 2, 4, 6, 8], [0, 2, 3, 5, 6, 8]];

/** A six-sided die with pips, or any other with its number. */
export class Die {
  readonly root: Phaser.GameObjects.Container;
  private readonly face: Phaser.GameObjects.Graphics;
  private readonly number?: Phaser.GameObjects.Text;

  constructor(
    painter: Painter,
    private readonly size: number,
    pipped: boolean,
    magnify: number,
  ) {
    this.face = painter.scene.add.graphics();
    this.root = painter.scene.add.container(0, 0, [this.face]);
    if (pipped) return;
    this.number = painter.text('', size * 0.5, INK, { magnify }).setOrigin(0.5);
    this.root.add(this.number);
  }

  show(roll: number, colour = 0xffffff): void {
    const { size, face } = this;
    const square = [-size / 2, -size / 2, size, size, size * (this.number ? 0.4 : 0.22)] as const;
    face
      .clear()
      .fillStyle(colour)
      .fillRoundedRect(...square);
    face.lineStyle(size * 0.075, INK).strokeRoundedRect(...square);
    if (this.number) return void this.number.setText(`${roll}`).setScale(roll > 100 ? 0.7 : 1);
    face.fillStyle(roll === 1 && colour !== RED && colour !== GOLD ? RED : INK);
    for (const cell of PIPS[roll - 1] ?? []) {
      const [x, y] = [(cell % 3) - 1, Math.floor(cell / 3) - 1];
      face.fillCircle(x * size * 0.25, y * size * 0.25, size * 0.095);
    }
  }

  /** The die at `progress` through its throw: spinning, bouncing, and flicking through faces. */
  tumble(progress: number, offset: number): void {
    const left = 1 - progress;
    const bounce = Math.abs(Math.sin(progress * Math.PI * (3 - offset))) * left;
    const flick = Math.floor(12 * (1 - left ** 2)) * 5 + offset * 3;
    this.show(this.number ? ((flick * 37) % 100) + 1 : (flick % 6) + 1);
    // It bounces towards the player and swells downwards, away from its card's title.
    this.root.setY(bounce * this.size * 0.4).setScale(1 + bounce * 0.5);
    this.root.setAngle(left ** 2 * (offset ? -640 : 720));
  }
}
