import type { Dice } from '../../dice/dice.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import {
  allHold,
  describeFights,
  reportFacts,
  toRanges,
  type Conditions,
  type Range,
} from '../conditions.js';
import { CONDUCT, type Conduct } from '../conduct.js';
import { names, XpBonusHandler, type HandlerOptions } from '../handler.js';
import type { Verdict } from '../verdict.js';

/** Stops the chain when its conditions hold. `{ when: { won: false } }` lets only winners on. */
export class GateHandler extends XpBonusHandler {
  readonly #ranges: readonly Range[];

  constructor(options: HandlerOptions & { readonly when: Conditions }) {
    super(...names(options, 'gate', 'Gate', ['when']));
    this.#ranges = toRanges(options.when);
  }

  decide(player: Character, fightResult: FightResult, dice: Dice): Verdict;
  decide(player: Character, fightResult: FightResult): Verdict {
    return allHold(this.#ranges, player, fightResult) ? 'stop' : 'pass';
  }

  override reason(player: Character, fightResult: FightResult, verdict: Verdict): string {
    const findings = reportFacts(this.#ranges, player, fightResult, 'stops only on').join('. ');
    if (verdict === 'pass') return findings;
    return `${findings ? `${findings}:` : 'Always'} stops the chain`;
  }

  override describe(): string {
    return `Stops the chain after ${describeFights(this.#ranges)}`;
  }

  /** @internal */
  get [CONDUCT](): Conduct {
    return { when: this.#ranges, may: ['stop'] };
  }
}
