import type Phaser from 'phaser';
import type { Battle, Cue, Side } from '../../arena/index.js';
import { iconUrl } from '../../ui/icons.js';
import { enemyArt, heroArt } from '../art.js';
import { IMPACT_MS, type TimedBeat } from '../session/timing.js';
import { Actor } from './actor.js';
import type { Act } from './act.js';
import { floatText, scatter, sparks } from './effects.js';
import type { Box } from './layout.js';
import type { Painter } from './painter.js';
import { CREAM, GOLD, LIME, RED, SKY, VIOLET } from './palette.js';

const BLOWS = {
  plain: { force: 1, colour: CREAM, word: '' },
  heavy: { force: 1.5, colour: RED, word: '' },
  lucky: { force: 1.5, colour: GOLD, word: 'Lucky six!' },
  guarded: { force: 0.4, colour: SKY, word: 'Guarded' },
};

/** The two fighters, and what they do to each other. */
export class Duel implements Act {
  private readonly actors: Record<Side, Actor>;
  private readonly shield: Phaser.GameObjects.Image;

  constructor(
    private readonly painter: Painter,
    battle: Battle,
    spots: Record<Side, Box>,
    still: boolean,
  ) {
    const hero = new Actor(painter, heroArt(battle.hero.id), spots.hero, 1);
    const enemy = new Actor(painter, enemyArt(battle.enemy.id), spots.enemy, -1);
    this.actors = { hero, enemy };
    this.shield = painter.picture(iconUrl('shield'), hero.size * 0.6).setDepth(3);
    this.shield.setPosition(hero.chest.x + hero.size * 0.3, hero.chest.y + hero.size * 0.08);
    if (!still) for (const actor of [hero, enemy]) actor.breathe();
  }

  play(beat?: TimedBeat): void {
    const { hero, enemy } = this.actors;
    const cue = beat?.cue;
    hero.rest();
    enemy.rest();
    this.shield.setVisible(
      cue?.kind === 'guard' || (cue?.kind === 'blow' && cue.style === 'guarded'),
    );
    switch (cue?.kind) {
      case 'enter':
        hero.enter();
        return enemy.enter();
      case 'blow':
        return this.blow(cue);
      case 'guard':
        return sparks(this.painter, this.shield, hero.size * 0.4, 6, [SKY, CREAM]);
      case 'stunned':
        enemy.flinch(0.6);
        this.toss(enemy, 'star');
        return this.say(enemy, 'Stunned!', GOLD);
      case 'effect': {
        const actor = this.actors[cue.side];
        if (cue.harmful) actor.flinch(0.5);
        else actor.hop();
        this.toss(actor, cue.harmful ? 'arrow-down' : 'arrow-up');
        return this.say(actor, cue.label, cue.harmful ? VIOLET : LIME);
      }
      case 'fall':
        this.actors[cue.side].fall();
        (cue.side === 'hero' ? enemy : hero).hop();
        if (cue.side === 'enemy') this.toss(enemy, 'coin', 10);
    }
  }

  private blow({ side, damage, healed, style }: Cue & { kind: 'blow' }): void {
    const attacker = this.actors[side];
    const target = this.actors[side === 'hero' ? 'enemy' : 'hero'];
    const { force, colour, word } = BLOWS[style];
    const size = Math.max(34, target.size * 0.2);
    attacker.lunge(target);
    attacker.after(IMPACT_MS, () => {
      target.flinch(force);
      sparks(this.painter, target.chest, target.size * 0.5, Math.round(7 * force), [colour, GOLD]);
      floatText(this.painter, target.chest, `−${damage}`, size * Math.max(1, force * 0.9), colour);
      if (word) this.say(target, word, colour);
      if (healed > 0) floatText(this.painter, attacker.chest, `+${healed}`, size * 0.8, LIME);
    });
  }

  private say({ chest, size }: Actor, text: string, colour: number): void {
    floatText(
      this.painter,
      { x: chest.x, y: chest.y - size * 0.45 },
      text,
      Math.max(20, size * 0.11),
      colour,
    );
  }

  private toss({ chest, size }: Actor, icon: string, amount = 5): void {
    scatter(this.painter, chest, size * 0.6, amount, () =>
      this.painter.picture(iconUrl(icon), size * 0.14),
    );
  }
}
