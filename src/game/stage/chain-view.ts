import type Phaser from 'phaser';
import { moodOf, type Face } from '../payout/link-progress.js';
import { count } from '../words.js';
import { layOutChain, windowStart, type ChainLayout } from './chain-layout.js';
import { drawRings, type RingState } from './chain-rings.js';
import type { Point } from './effects.js';
import type { Box } from './layout.js';
import { LinkCard } from './link-card.js';
import type { Painter } from './painter.js';
import { SKY } from './palette.js';

/** The cards of as many links as fit, and the chain between them. */
export class ChainView {
  readonly root: Phaser.GameObjects.Container;
  readonly layout: ChainLayout;
  readonly centre: Point;
  readonly cards = new Map<number, LinkCard>();
  /** By the link that each hangs from. */
  private readonly rings = new Map<number, Phaser.GameObjects.Graphics>();
  private start = -1;

  constructor(
    private readonly painter: Painter,
    private readonly links: Face[],
    readonly spot: Box,
  ) {
    const totals = links.some(({ total }) => total !== undefined);
    this.layout = layOutChain(links.length, totals, spot, painter.layout.zoom);
    const { shape, scale } = this.layout;
    const lift = shape.upright ? (shape.margin / 2 - 8) * scale : 0;
    this.centre = { x: spot.x + spot.width / 2, y: spot.y + spot.height / 2 - lift };
    this.root = painter.scene.add
      .container(this.centre.x, this.centre.y)
      .setScale(this.layout.scale);
  }

  /** Where a link is, or a place between two, within the chain. */
  place(index: number): Point {
    const { shown, step } = this.layout;
    const offset = index - this.start - (shown - 1) / 2;
    return { x: offset * step.x, y: offset * step.y };
  }

  /** A place within the chain, on the stage. */
  onStage({ x, y }: Point): Point {
    return { x: this.centre.x + x * this.layout.scale, y: this.centre.y + y * this.layout.scale };
  }

  bringIntoView(index: number): void {
    const { shown, shape, scale } = this.layout;
    const start = windowStart(this.links.length, shown, index);
    if (start === this.start) return;
    this.start = start;
    this.root.removeAll(true);
    this.cards.clear();
    this.rings.clear();
    this.links.slice(start, start + shown).forEach((link, offset) => {
      const at = start + offset;
      const card = new LinkCard(this.painter, link, shape, scale);
      this.cards.set(at, card);
      this.root.add(card.root.setPosition(this.place(at).x, this.place(at).y));
      if (offset === shown - 1) return;
      const rings = this.painter.scene.add
        .graphics(this.place(at + 0.5))
        .setAngle(shape.upright ? 0 : 90);
      this.rings.set(at, rings);
      this.root.addAt(rings, 0);
    });
    this.noteHidden(start, start, -1);
    this.noteHidden(this.links.length - start - shown, start + shown - 1, 1);
  }

  /** Shows the chain as it stands once this many links have answered. */
  showAnswers(answered: number): void {
    // Once the chain has ended, all that follows goes dark together.
    const known = this.links[answered]?.outcome === 'skipped' ? this.links.length : answered;
    const outcomeOf = (index: number): ReturnType<typeof moodOf> | undefined => {
      const link = index < known && this.links[index];
      return link ? moodOf(link) : undefined;
    };
    const ringState = (index: number): RingState => {
      if (outcomeOf(index) === 'stopped') return 'snapped';
      if (outcomeOf(index + 1) === 'skipped') return 'dark';
      return index < known ? 'lit' : 'waiting';
    };
    const { gap, upright } = this.layout.shape;
    const snapped = this.links.some((_, index) => outcomeOf(index) === 'stopped');
    for (const [index, rings] of this.rings) drawRings(rings, gap, ringState(index));
    for (const [index, card] of this.cards) {
      card.setLook(outcomeOf(index) ?? 'waiting');
      // What a 7 has cut off hangs askew.
      const askew = snapped && outcomeOf(index) === 'skipped' ? (upright ? 4 : 1) : 0;
      card.root.setScale(1).setAngle(index % 2 ? askew : -askew);
      card.total?.setScale(1);
      card.stamp.setScale(1);
    }
  }

  private noteHidden(amount: number, beside: number, direction: number): void {
    if (amount <= 0) return;
    const { shape, scale } = this.layout;
    // Only the earlier links have answered.
    const paid = this.links
      .slice(0, direction < 0 ? amount : 0)
      .reduce((sum, { xp }) => sum + xp, 0);
    const links = count(amount, direction < 0 ? 'earlier link' : 'later link');
    const words = paid > 0 ? `${links} paid ${paid} XP` : `+ ${links}`;
    const note = this.painter.text(words, 15, SKY, { magnify: scale }).setOrigin(0.5);
    const { x, y } = this.place(beside);
    if (shape.upright)
      note.setPosition(x + direction * (shape.width / 2 + 11), y).setAngle(90 * direction);
    else note.setPosition(x, y + direction * (shape.height / 2 + 12));
    this.root.add(note);
  }
}
