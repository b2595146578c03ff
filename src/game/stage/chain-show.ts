import type Phaser from 'phaser';
import type { LinkResult, Payout } from '../../arena/index.js';
import { iconUrl } from '../../ui/icons.js';
import { linksAnswered } from '../payout/link-progress.js';
import { linkMoments, type TimedBeat } from '../session/timing.js';
import type { Act } from './act.js';
import { ChainView } from './chain-view.js';
import { floatText, scatter, shake, sparks } from './effects.js';
import type { Box } from './layout.js';
import type { Painter } from './painter.js';
import { CREAM, GOLD, LIME, RED, SKY, TEAL } from './palette.js';

/** Plays back the chain's steps: a spark runs from link to link, and each answers in its turn. */
export class ChainShow implements Act {
  private readonly view: ChainView;
  private readonly spark: Phaser.GameObjects.Container;
  private readonly running: Phaser.Tweens.Tween[] = [];

  constructor(
    private readonly painter: Painter,
    private readonly payout: Payout,
    private readonly spot: Box,
  ) {
    const { add } = painter.scene;
    this.view = new ChainView(painter, payout.links, spot);
    const glow = [
      add.circle(0, 0, 26, GOLD, 0.3),
      add.circle(0, 0, 15, GOLD),
      add.star(0, 0, 4, 6, 26, 0xffffff),
    ];
    this.spark = add.container(0, 0, glow).setScale(this.view.layout.scale);
  }

  play(beat?: TimedBeat): void {
    const { view, payout } = this;
    for (const tween of this.running.splice(0)) if (!tween.isDestroyed()) tween.stop();
    const answered = linksAnswered(payout, beat);
    // When all is over, the view rests on the last link that did something.
    const decisive = payout.links.findLastIndex(
      ({ outcome }) => outcome === 'awarded' || outcome === 'stopped',
    );
    view.bringIntoView(answered < payout.links.length ? answered : decisive);
    view.showAnswers(answered);
    view.root.setX(view.centre.x);
    this.spark.setVisible(false);

    const cue = beat?.cue;
    if (cue?.kind === 'verdict') this.deal();
    if (cue?.kind === 'link' && beat) this.ask(cue.index, cue.link, beat.ms);
    if (cue?.kind === 'level' && beat) this.cheer(beat.run.character.level);
  }

  private deal(): void {
    for (const [index, { root }] of this.view.cards) {
      root.setScale(0);
      this.tween({ targets: root, scale: 1, delay: 40 * index, duration: 280, ease: 'Back.Out' });
    }
  }

  private ask(index: number, link: LinkResult, ms: number): void {
    const { view, spark } = this;
    const card = view.cards.get(index);
    if (!card) return;
    const { arrives, answers } = linkMoments(link);
    const [from, to] = [view.onStage(view.place(index - 1)), view.onStage(view.place(index))];
    spark.setPosition(from.x, from.y).setAngle(0).setVisible(true);
    const light = (): void => {
      spark.setVisible(false);
      card.setLook('asked');
      sparks(this.painter, to, 70 * view.layout.scale, 6, [GOLD, CREAM]);
      this.tween({ targets: card.root, scale: 1.05, duration: 90 });
      this.tween({
        targets: { time: 0 },
        time: 1,
        duration: (answers - arrives) * ms,
        onUpdate: ({ progress }) =>
          card.dice.forEach((die, offset) => die.tumble(progress, offset)),
        onComplete: () => this.answer(index, link),
      });
    };
    this.tween({
      targets: spark,
      ...to,
      angle: 180,
      duration: arrives * ms,
      ease: 'Sine.InOut',
      onComplete: light,
    });
  }

  private answer(index: number, { outcome, type }: LinkResult): void {
    const { view, painter } = this;
    const card = view.cards.get(index);
    if (!card) return;
    const { scale } = view.layout;
    const at = view.onStage(view.place(index));
    const shout = (text: string, colour: number): void =>
      floatText(
        painter,
        { x: at.x, y: at.y - (view.layout.shape.height / 2) * scale },
        text,
        44 * scale,
        colour,
      );
    view.showAnswers(index + 1);
    this.tween({ targets: card.stamp, scale: { from: 2, to: 1 }, duration: 260, ease: 'Back.Out' });
    if (outcome === 'awarded') {
      const pair = type === 'casino';
      this.tween({
        targets: card.root,
        scale: { from: 1.18, to: 1 },
        duration: 380,
        ease: 'Back.Out',
      });
      const coin = (): Phaser.GameObjects.Image => painter.picture(iconUrl('coin'), 30 * scale);
      scatter(painter, at, (pair ? 300 : 190) * scale, pair ? 26 : 10, coin);
      if (pair) shout('A pair!', GOLD);
    } else if (outcome === 'stopped') {
      this.running.push(shake(painter.scene, view.root, view.centre.x, 14 * scale));
      sparks(painter, view.onStage(view.place(index + 0.5)), 130 * scale, 14, [RED, CREAM]);
      shout(type === 'casino' ? 'Seven out!' : 'Snap!', RED);
    }
  }

  private cheer(level: number): void {
    const { painter, spot, view } = this;
    const at = { x: view.centre.x, y: spot.y + spot.height };
    sparks(painter, at, 280 * view.layout.scale, 28, [LIME, GOLD, SKY, TEAL]);
    floatText(painter, { x: at.x, y: at.y - 10 }, `Level ${level}!`, 52 * view.layout.scale, LIME);
  }

  private tween(config: Phaser.Types.Tweens.TweenBuilderConfig): void {
    this.running.push(this.painter.scene.tweens.add(config));
  }
}
