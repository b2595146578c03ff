import { show, wholeNumber } from '../../checks.js';
import type { Dice } from '../../dice/dice.js';
import { percentOf } from '../../percent.js';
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

interface BonusOptions extends HandlerOptions {
  /** Default: always. */
  readonly when?: Conditions | undefined;
  /** 0 to 100: pays if a d100 shows this or less. Default: no roll. */
  readonly chance?: number | undefined;
  /** A flat award. Give this or `percent`. */
  readonly xp?: number | undefined;
  /** An award of this share of `baseXp`, rounded down. Give this or `xp`. */
  readonly percent?: number | undefined;
}

/** Pays `xp`, or `percent` of the base XP, when its conditions hold and then its chance comes up. */
export class BonusHandler extends XpBonusHandler {
  readonly #ranges: readonly Range[];
  readonly #chance: number | undefined;
  readonly #amount: number;
  readonly #isPercent: boolean;

  constructor(options: BonusOptions) {
    super(...names(options, 'bonus', 'Bonus', ['when', 'chance', 'xp', 'percent']));
    const { when = {}, chance, xp, percent } = options;
    if ((xp === undefined) === (percent === undefined)) {
      throw new TypeError(`The bonus ${show(this.id)} needs exactly one of xp and percent.`);
    }
    this.#ranges = toRanges(when);
    this.#chance = chance === undefined ? undefined : wholeNumber('chance', chance, 0, 100);
    this.#isPercent = xp === undefined;
    this.#amount = this.#isPercent ? wholeNumber('percent', percent) : wholeNumber('xp', xp);
  }

  decide(player: Character, fightResult: FightResult, dice: Dice): Verdict {
    if (!allHold(this.#ranges, player, fightResult)) return 'pass';
    if (this.#chance !== undefined && dice.roll(100) > this.#chance) return 'pass';
    return this.#isPercent ? percentOf(fightResult.baseXp, this.#amount) : this.#amount;
  }

  override reason(
    player: Character,
    fightResult: FightResult,
    verdict: Verdict,
    rolls: readonly number[],
  ): string {
    const findings = [
      ...reportFacts(this.#ranges, player, fightResult, 'needs'),
      ...rolls.map((face) => `Rolled ${face} on a d100, needs ${this.#chance} or less`),
    ].join('. ');
    if (verdict === 'pass') return findings;
    const share = this.#isPercent ? ` (${this.#amount}% of ${fightResult.baseXp})` : '';
    return `${findings ? `${findings}:` : 'Always'} earns ${verdict} XP${share}`;
  }

  override describe(): string {
    const chance = this.#chance === undefined ? '' : `${this.#chance}% chance of `;
    const pay = `${this.#amount}${this.#isPercent ? '% of base' : ''} XP`;
    return `${chance}${pay} for ${describeFights(this.#ranges)}`;
  }

  /** @internal */
  get [CONDUCT](): Conduct {
    const chance = this.#chance ?? 100;
    return {
      when: this.#ranges,
      may: chance === 100 ? ['pay'] : chance === 0 ? ['pass'] : ['pay', 'pass'],
    };
  }
}
