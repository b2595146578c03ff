import { wholeNumber } from '../../checks.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { Dice } from '../../dice/dice.js';
import { idAndLabel, XpBonusHandler, type HandlerOptions } from '../handler.js';
import { BEHAVIOUR, type Behaviour } from '../traits.js';
import type { Verdict } from '../verdict.js';

export const WIN_STREAK_DEFAULTS = { wins: 3, xp: 25 };

/** "On Fire": pays `xp` (25) on a streak of `wins` (3) or more. */
export class WinStreakHandler extends XpBonusHandler {
  readonly wins: number;
  readonly xp: number;

  constructor(options: HandlerOptions & { readonly wins?: number; readonly xp?: number } = {}) {
    super(...idAndLabel(options, 'win-streak', 'On Fire', ['wins', 'xp']));
    const { wins = WIN_STREAK_DEFAULTS.wins, xp = WIN_STREAK_DEFAULTS.xp } = options;
    this.wins = wholeNumber('wins', wins, 1);
    this.xp = wholeNumber('xp', xp);
  }

  decide(player: Character, fightResult: FightResult, dice: Dice): Verdict;
  decide(player: Character, fightResult: FightResult): Verdict {
    return fightResult.winStreak >= this.wins ? this.xp : 'pass';
  }

  override reason(player: Character, { winStreak }: FightResult, verdict: Verdict): string {
    return verdict === 'pass'
      ? `Win streak ${winStreak}, needs ${this.wins}`
      : `Win streak ${winStreak} earns ${verdict} XP`;
  }

  override describe(): string {
    return `${this.xp} XP on a win streak of ${this.wins} or more`;
  }

  /** @internal */
  get [BEHAVIOUR](): Behaviour {
    return { when: [{ fact: 'winStreak', min: this.wins, max: Infinity }], may: ['pay'] };
  }
}
