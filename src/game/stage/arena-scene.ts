import Phaser from 'phaser';
import type { Run } from '../../arena/index.js';
import { facesOf } from '../payout/link-progress.js';
import type { TimedBeat } from '../session/timing.js';
import type { Act } from './act.js';
import { ChainShow } from './chain-show.js';
import { Duel } from './duel.js';
import type { Layout } from './layout.js';
import { Painter } from './painter.js';
import { INK } from './palette.js';

export interface Picture {
  run: Run;
  beat?: TimedBeat;
  backdrop: string;
}

/** Shows the arena's state, and decides nothing. */
export class ArenaScene extends Phaser.Scene {
  private painter?: Painter;
  private act?: Act;
  private setting = '';
  private beat?: TimedBeat;

  constructor(
    private readonly images: Map<string, HTMLImageElement>,
    private readonly onReady: () => void,
  ) {
    super('arena');
  }

  create(): void {
    this.onReady();
  }

  show(picture: Picture, layout: Layout, still: boolean): void {
    const { run, beat } = picture;
    const cast = 'battle' in run.phase && [run.phase.battle.hero.id, run.phase.battle.enemy.id];
    const links = run.phase.kind === 'payout' && run.phase.links;
    const setting = JSON.stringify([layout, still, picture.backdrop, run.fought, cast, links]);
    if (setting === this.setting && beat === this.beat) return;
    if (setting !== this.setting) this.build(picture, layout, still);
    this.setting = setting;
    this.beat = beat;
    this.act?.play(beat);
  }

  private build({ run, backdrop, beat }: Picture, layout: Layout, still: boolean): void {
    const { phase } = run;
    const { width, height, ratio, spots } = layout;
    this.tweens.killAll();
    for (const child of [...this.children.list]) child.destroy();

    const [wide, tall] = [Math.round(width * ratio), Math.round(height * ratio)];
    const resized = wide !== this.scale.width || tall !== this.scale.height;
    if (resized) this.scale.resize(wide, tall);
    if (
      resized ||
      !this.painter ||
      this.painter.layout.zoom !== layout.zoom ||
      this.painter.layout.ratio !== ratio
    ) {
      this.painter?.dispose();
      this.painter = new Painter(this, this.images, layout);
    }
    // From here on, the scene works in CSS pixels.
    this.cameras.main.setSize(wide, tall).setOrigin(0).setZoom(ratio);

    this.painter.backdrop(backdrop, spots.hero ? spots.hero.y + spots.hero.height : height * 0.9);
    this.act = undefined;
    if (phase.kind === 'battle' && spots.hero && spots.enemy) {
      this.act = new Duel(
        this.painter,
        phase.battle,
        { hero: spots.hero, enemy: spots.enemy },
        still,
      );
    } else if (phase.kind === 'payout' && spots.chain) {
      const dusk = this.add
        .rectangle(0, 0, width + 1, height + 1, INK)
        .setOrigin(0)
        .setAlpha(0.62);
      if (beat?.cue.kind === 'verdict')
        this.tweens.add({ targets: dusk, alpha: { from: 0, to: 0.62 }, duration: 300 });
      this.act = new ChainShow(this.painter, phase, facesOf(run, phase), spots.chain);
    }
  }
}
