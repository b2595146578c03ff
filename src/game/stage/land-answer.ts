import type Phaser from 'phaser';
import { iconUrl } from '../../ui/icons.js';
import { moodOf, type Face } from '../payout/link-progress.js';
import type { ChainView } from './chain-view.js';
import { flash, floatText, scatter, shake, sparks } from './effects.js';
import type { Painter } from './painter.js';
import { CREAM, GOLD, RED, VIOLET } from './palette.js';

/** The flourish of a link's answer. Gives the tweens that move the cards, for a skip to stop. */
export function landAnswer(
  painter: Painter,
  view: ChainView,
  index: number,
  face: Face,
): Phaser.Tweens.Tween[] {
  const card = view.cards.get(index);
  if (!card) return [];
  const { scale, shape } = view.layout;
  const at = view.onStage(view.place(index));
  const mood = moodOf(face);

  const bump = (
    targets: object | undefined,
    from: number,
    duration: number,
  ): Phaser.Tweens.Tween[] =>
    targets
      ? [painter.scene.tweens.add({ targets, scale: { from, to: 1 }, duration, ease: 'Back.Out' })]
      : [];
  const jolt = (size: number): Phaser.Tweens.Tween =>
    shake(painter.scene, view.root, view.centre.x, size * scale);
  // Words stay below the card's title. In a column, coins too keep to the right of the titles.
  const shout = (text: string, size: number, colour: number): void => {
    const fitted = scale * (shape.upright ? (size * shape.width) / 176 : 0.52 * shape.height);
    const y = at.y + shape.reason.y * scale + 0.25 * fitted;
    floatText(painter, { x: at.x, y }, text, fitted, colour, shape.upright ? fitted : 0);
  };
  const coins = (amount: number, reach: number): void => {
    const [aside, share] = shape.upright ? [0, 1] : [0.4 * shape.width * scale, 0.35];
    scatter(painter, { ...at, x: at.x + aside }, reach * share * scale, amount * share, () =>
      painter.picture(iconUrl('coin'), 30 * scale),
    );
  };

  // A flat card's stamp is beside its title, with no room to swell.
  const stamped = bump(card.stamp, shape.upright ? 2 : 0.3, 260);
  if (mood === 'awarded') {
    const pair = face.type === 'casino';
    coins(pair ? 26 : 10, pair ? 300 : 190);
    if (pair) shout('A pair!', 44, GOLD);
    return [...stamped, ...bump(card.root, 1.18, 380), ...bump(card.total, 1.5, 380)];
  }
  if (mood === 'multiplied') {
    flash(painter, VIOLET, 0.25);
    coins(22, 320);
    sparks(painter, at, 260 * scale, 14, [VIOLET, CREAM]);
    return [...stamped, ...bump(card.root, 1.35, 520), ...bump(card.total, 1.8, 620), jolt(8)];
  }
  if (mood !== 'stopped' && mood !== 'lost') return stamped;

  const seven = face.pipped && face.rolls.length === 2;
  const hurts = seven && (mood === 'lost' || face.cutsOff > 0);
  if (hurts) flash(painter, RED, 0.4);
  sparks(painter, mood === 'lost' ? at : view.onStage(view.place(index + 0.5)), 130 * scale, 14, [
    RED,
    CREAM,
  ]);
  if (seven || mood === 'stopped') shout(seven ? 'Seven out!' : 'Snap!', hurts ? 50 : 40, RED);
  return [...stamped, ...bump(card.total, 0.4, 500), jolt(hurts ? 24 : 10)];
}
