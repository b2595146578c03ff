import type Phaser from 'phaser';
import type { LinkResult, Payout } from '../../arena/index.js';
import { iconUrl } from '../../ui/icons.js';
import { linksAnswered, type Face } from '../payout/link-progress.js';
import { linkMoments, type TimedBeat } from '../session/timing.js';
import type { Act } from './act.js';
import { ChainView } from './chain-view.js';
import { flash, scatter, sparks } from './effects.js';
import { landAnswer } from './land-answer.js';
import type { Box } from './layout.js';
import type { Painter } from './painter.js';
import { CREAM, GOLD, LIME, SKY, TEAL } from './palette.js';

/** Plays back the chain's steps: a spark runs from link to link, and each answers in its turn. */
export class ChainShow implements Act {
  private readonly view: ChainView;
  private readonly spark: Phaser.GameObjects.Container;
  private readonly running: Phaser.Tweens.Tween[] = [];

  constructor(
    private readonly painter: Painter,
    private readonly payout: Payout,
    private readonly faces: Face[],
    private readonly spot: Box,
  ) {
    const { add } = painter.scene;
    this.view = new ChainView(painter, faces, spot);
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
    if (cue?.kind === 'stake' && cue.met) this.cheer(this.spot.y);
    if (cue?.kind === 'stake' && cue.smashed) this.shower();
    if (cue?.kind === 'level') this.cheer(this.spot.y + this.spot.height);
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
        onComplete: () => this.answer(index),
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

  private answer(index: number): void {
    const face = this.faces[index];
    this.view.showAnswers(index + 1);
    if (face) this.running.push(...landAnswer(this.painter, this.view, index, face));
  }

  private cheer(y: number): void {
    const { centre, layout } = this.view;
    sparks(this.painter, { x: centre.x, y }, 280 * layout.scale, 28, [LIME, GOLD, SKY, TEAL]);
  }

  private shower(): void {
    const { painter, view, spot } = this;
    flash(painter, GOLD, 0.45);
    scatter(painter, view.centre, spot.width / 2, 60, (index) =>
      painter.picture(iconUrl(index % 3 ? 'coin' : 'star'), 44 * view.layout.scale),
    );
  }

  private tween(config: Phaser.Types.Tweens.TweenBuilderConfig): void {
    this.running.push(this.painter.scene.tweens.add(config));
  }
}
