import type Phaser from 'phaser';
import type { Point } from './effects.js';
import { GOLD, INK, PLUM, RED, VIOLET } from './palette.js';

const COLOURS = { waiting: VIOLET, lit: GOLD, dark: PLUM, snapped: RED };

export type RingState = keyof typeof COLOURS;

/** Draws the piece of chain that spans the `gap` between two cards, about its own origin. */
export function drawRings(rings: Phaser.GameObjects.Graphics, gap: number, state: RingState): void {
  const stroke = (draw: () => void): void => {
    rings.lineStyle(11, INK);
    draw();
    rings.lineStyle(5, COLOURS[state]);
    draw();
  };
  const ring = ({ x, y }: Point): void =>
    stroke(() => rings.strokeRoundedRect(x - 17, y - 10, 34, 20, 10));
  const apart = gap / 2 + (state === 'snapped' ? 5 : 2);
  const sag = state === 'snapped' ? 13 : 0;
  rings.clear();
  ring({ x: -apart, y: -sag });
  ring({ x: apart, y: sag });
  if (state === 'snapped') return;
  const bar = Math.max(9, apart - 9);
  rings.fillStyle(INK).fillRoundedRect(-bar - 3, -6, 2 * bar + 6, 12, 6);
  rings.fillStyle(COLOURS[state]).fillRoundedRect(-bar, -3, 2 * bar, 6, 3);
}
