import { show, wholeNumber } from '../../checks.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import { hide } from '../../data/hidden.js';
import { loadedDice, type Dice } from '../../dice/dice.js';
import { divide, fromDecimal, multiply, showReal } from '../../formula/real.js';
import type { Formula } from '../../formula/term.js';
import { SCOPE_KEYS } from '../../scope/scope.js';
import { formulaOption, valuesNote, type Situation } from '../../scope/situation.js';
import { idAndLabel, XpBonusHandler, type HandlerOptions } from '../handler.js';
import { wholeXp } from '../total.js';
import { BEHAVIOUR, type Behaviour } from '../traits.js';
import { triggerOf, type ChanceOptions, type Trigger, type WhenOptions } from '../trigger.js';
import type { Verdict } from '../verdict.js';

interface Amount {
  /** A flat award, or a formula, which is rounded down. Give this or `percent`. */
  readonly xp?: number | string | undefined;
  /** An award of this share of `baseXp`, rounded down. Give this or `xp`. */
  readonly percent?: number | string | undefined;
}

const RULE: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.bonus');

interface Rule {
  readonly trigger: Trigger;
  readonly amount: Formula<Situation>;
  readonly isPercent: boolean;
  readonly isFormula: boolean;
}

/** Pays `xp`, or `percent` of the base XP, when its conditions hold and then its chance comes up. */
export class BonusHandler extends XpBonusHandler {
  /** @internal */
  declare readonly [RULE]: () => Rule;

  constructor(options: HandlerOptions & WhenOptions & ChanceOptions & Amount) {
    super(
      ...idAndLabel(options, 'bonus', 'Bonus', ['when', 'chance', 'xp', 'percent', ...SCOPE_KEYS]),
    );
    const { xp, percent } = options;
    if ((xp === undefined) === (percent === undefined)) {
      throw new TypeError(`The bonus ${show(this.id)} needs exactly one of xp and percent.`);
    }
    const isPercent = xp === undefined;
    const [name, given] = isPercent ? ['percent', percent as number | string] : ['xp', xp];
    const isFormula = typeof given === 'string';
    if (!isFormula && !isPercent) wholeNumber(name, given);
    else if (!isFormula && !(Number.isFinite(given) && given >= 0)) {
      throw new RangeError(`percent must be a number of 0 or more, not ${show(given)}.`);
    }
    const amount = formulaOption(name, given, options, 'amount');
    hide(this, RULE, { trigger: triggerOf(options), amount, isPercent, isFormula } satisfies Rule);
  }

  decide(player: Character, fightResult: FightResult, dice: Dice): Verdict {
    const { trigger, amount, isPercent } = this[RULE]();
    const situation = { player, fight: fightResult, dice, total: 0 };
    if (!trigger.fires(situation)) return 'pass';
    const value = amount.evaluate(situation);
    if (!isPercent) return wholeXp(value);
    const { baseXp } = fightResult;
    const base = Number.isFinite(baseXp) ? fromDecimal(baseXp) : wholeNumber('baseXp', baseXp);
    return wholeXp(divide(multiply(value, base), 100));
  }

  override reason(
    player: Character,
    fightResult: FightResult,
    verdict: Verdict,
    rolls: readonly number[],
  ): string {
    const { trigger, amount, isPercent, isFormula } = this[RULE]();
    const situation = { player, fight: fightResult, dice: loadedDice(...rolls), total: 0 };
    const findings = trigger.report(situation, 'needs');
    if (verdict === 'pass') return findings;
    const share = isPercent
      ? ` (${showReal(amount.evaluate(situation))}% of ${fightResult.baseXp})`
      : '';
    const sum = isFormula ? ` from ${amount.text}${valuesNote(amount, situation)}` : '';
    return `${findings ? `${findings}:` : 'Always'} earns ${verdict} XP${share}${sum}`;
  }

  override describe(): string {
    const { trigger, amount, isPercent, isFormula } = this[RULE]();
    const figure = isFormula ? `(${amount.text})` : amount.text;
    return `${trigger.odds}${figure}${isPercent ? '% of base' : ''} XP for ${trigger.fights}`;
  }

  /** @internal */
  get [BEHAVIOUR](): Behaviour {
    const { trigger, amount, isPercent } = this[RULE]();
    return { ...trigger.behaviour('pay', amount), reads: isPercent ? ['baseXp'] : [] };
  }
}
