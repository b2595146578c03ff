import { wholeNumber } from '../../checks.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { Dice } from '../../dice/dice.js';
import { idAndLabel, XpBonusHandler, type HandlerOptions } from '../handler.js';
import { BEHAVIOUR, type Behaviour } from '../traits.js';
import type { Verdict } from '../verdict.js';

export const CASINO_DEFAULTS = { xp: 25 };

/** Rolls two six-sided dice: a total of 7 stops the chain, a pair pays `xp` (25), the rest pass. */
export class CasinoHandler extends XpBonusHandler {
  readonly xp: number;

  constructor(options: HandlerOptions & { readonly xp?: number } = {}) {
    super(...idAndLabel(options, 'casino', 'Casino', ['xp']));
    const { xp = CASINO_DEFAULTS.xp } = options;
    this.xp = wholeNumber('xp', xp);
  }

  decide(player: Character, fightResult: FightResult, dice: Dice): Verdict {
    const first = dice.roll(6);
    const second = dice.roll(6);
    if (first + second === 7) return 'stop';
    return first === second ? this.xp : 'pass';
  }

  override reason(
    player: Character,
    fightResult: FightResult,
    verdict: Verdict,
    rolls: readonly number[],
  ): string {
    const meaning = { stop: 'a 7 stops the chain', pass: 'no pair' }[verdict];
    return `Rolled ${rolls.join(' and ')}: ${meaning ?? `a pair earns ${verdict} XP`}`;
  }

  override describe(): string {
    return `Two dice: a pair pays ${this.xp} XP, a 7 stops the chain`;
  }

  /** @internal */
  get [BEHAVIOUR](): Behaviour {
    return { when: [], may: ['pay', 'pass', 'stop'], rolls: true };
  }
}
