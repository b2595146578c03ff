import { wholeNumber } from '../../checks.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { Dice } from '../../dice/dice.js';
import { idAndLabel, XpBonusHandler, type HandlerOptions } from '../handler.js';
import { BEHAVIOUR, type Behaviour } from '../traits.js';
import type { Verdict } from '../verdict.js';

export const LEVEL_DEFAULTS = { level: 1, xp: 25 };

/** Pays `xp` (25) to a player who is exactly at `level` (1), win or lose. */
export class LevelHandler extends XpBonusHandler {
  readonly level: number;
  readonly xp: number;

  constructor(options: HandlerOptions & { readonly level?: number; readonly xp?: number } = {}) {
    const { level = LEVEL_DEFAULTS.level, xp = LEVEL_DEFAULTS.xp } = options;
    const label = level === 1 ? "Beginner's Luck" : `Level ${level}`;
    super(...idAndLabel(options, 'level', label, ['level', 'xp']));
    this.level = wholeNumber('level', level, 1);
    this.xp = wholeNumber('xp', xp);
  }

  decide(player: Character, fightResult: FightResult, dice: Dice): Verdict;
  decide(player: Character): Verdict {
    return player.level === this.level ? this.xp : 'pass';
  }

  override reason(player: Character, fightResult: FightResult, verdict: Verdict): string {
    return verdict === 'pass'
      ? `Level ${player.level}, needs exactly ${this.level}`
      : `Level ${player.level} earns ${verdict} XP`;
  }

  override describe(): string {
    return `${this.xp} XP at level ${this.level}`;
  }

  /** @internal */
  get [BEHAVIOUR](): Behaviour {
    return { when: [{ fact: 'level', min: this.level, max: this.level }], may: ['pay'] };
  }
}
