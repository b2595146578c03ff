import type Fraction from 'fraction.js';
import { isRecord, show } from '../../checks.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import { readWholeFact } from '../../data/fight.js';
import { hide } from '../../data/hidden.js';
import { loadedDice, type Dice } from '../../dice/dice.js';
import { add, fractionOf, fromFloat, ratio, signOf, subtract } from '../../formula/real.js';
import type { Real } from '../../formula/real.js';
import type { Formula } from '../../formula/term.js';
import { SCOPE_KEYS } from '../../scope/scope.js';
import { formulaOption, valuesNote, type Situation } from '../../scope/situation.js';
import { idAndLabel, XpBonusHandler, type HandlerOptions } from '../handler.js';
import { bonusOf, fractionalPart, showTotal, wholeXp } from '../total.js';
import { ADJUST, BEHAVIOUR, type Behaviour } from '../traits.js';
import { triggerOf, type ChanceOptions, type Trigger, type WhenOptions } from '../trigger.js';
import { asVerdict, type Verdict } from '../verdict.js';
import type { Adjust } from '../walk.js';

type To<Player, Fight> = (
  total: Fraction,
  player: Player,
  fightResult: Fight,
  dice: Dice,
) => Fraction | number;

interface Change<Player, Fight> {
  /** The new total: a number, a formula such as `'total * 1.5'`, or a function. */
  readonly to: number | string | To<Player, Fight>;
  /** Stops the chain once it has applied. */
  readonly stop?: boolean | undefined;
}

const RULE: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.adjustment');

/** A formula, or a game's own function in the shape of one. */
type NewTotal = Formula<Situation> | Pick<Formula<Situation>, 'text' | 'values' | 'evaluate'>;

interface Rule {
  readonly trigger: Trigger;
  readonly to: NewTotal;
  readonly stops: boolean;
}

/** Replaces the running total with `to`, or 0 if that is negative: a multiplier, a split, a cap. */
export class AdjustHandler<
  Player extends Character = Character,
  Fight extends FightResult = FightResult,
> extends XpBonusHandler<Player, Fight> {
  /** @internal */
  declare readonly [RULE]: () => Rule;

  constructor(options: HandlerOptions & WhenOptions & ChanceOptions & Change<Player, Fight>) {
    super(
      ...idAndLabel(options, 'adjust', 'Adjust', ['when', 'chance', 'to', 'stop', ...SCOPE_KEYS]),
    );
    const { to, stop = false } = options;
    if (typeof stop !== 'boolean') {
      throw new TypeError(`stop must be true or false, not ${show(stop)}.`);
    }
    if (typeof to !== 'function' && typeof to !== 'string' && !Number.isFinite(to)) {
      throw new TypeError(`to must be a formula, a number or a function, not ${show(to)}.`);
    }
    hide(this, RULE, {
      trigger: triggerOf(options),
      to: typeof to === 'function' ? fromCode(to) : formulaOption('to', to, options, 'total'),
      stops: stop,
    } satisfies Rule);
  }

  /** What it would add as the first link. A chain asks it with the running total instead. */
  decide(player: Player, fightResult: Fight, dice: Dice): Verdict {
    const answer = this[ADJUST](0, player, fightResult, dice);
    return answer === 'pass' ? answer : asVerdict(bonusOf(answer.total));
  }

  /** `verdict` is the change that it made, and `bonusBefore` the bonus that it found. */
  override reason(
    player: Player,
    fightResult: Fight,
    verdict: Verdict,
    rolls: readonly number[],
    bonusBefore = 0,
  ): string {
    const { trigger, to, stops } = this[RULE]();
    const situation = { player, fight: fightResult, dice: loadedDice(...rolls), total: 0 };
    const findings = trigger.report(situation, 'needs');
    if (typeof verdict !== 'number') return findings;
    const before = fightResult.baseXp + bonusBefore;
    const subject = isPlain(to) ? (findings ? '' : 'Always ') : `${to.text} `;
    const change = `${subject}takes ${showTotal(before)} to ${showTotal(before + verdict)}${valuesNote(to, situation)}`;
    return `${findings && `${findings}: `}${change}${stops ? ', and stops the chain' : ''}`;
  }

  override describe(): string {
    const { trigger, to, stops } = this[RULE]();
    const fights = trigger.fights === 'any fight' ? '' : ` for ${trigger.fights}`;
    // Brackets keep a formula apart from the words after it.
    const figure = to.text && `to ${isPlain(to) || !fights ? to.text : `(${to.text})`}`;
    const change = `${trigger.odds ? `${trigger.odds}setting` : 'Sets'} the total ${figure || 'anew'}`;
    return `${change}${fights}${stops ? ', then stops' : ''}`;
  }

  /** @internal */
  get [ADJUST](): Adjust {
    const { trigger, to, stops } = this[RULE]();
    return (before, player, fight, dice) => {
      const baseXp = readWholeFact('baseXp', player, fight);
      const total = add(add(baseXp, bonusOf(before)), fractionalPart(before));
      const situation = { player, fight, dice, total };
      if (!trigger.fires(situation)) return 'pass';
      const exact = to.evaluate(situation);
      const whole = wholeXp(exact);
      const [bonus, rest] = [whole - baseXp, signOf(exact) < 0 ? 0 : subtract(exact, whole)];
      return { total: rest === 0 ? bonus : { bonus, rest }, stops };
    };
  }

  /** @internal */
  get [BEHAVIOUR](): Behaviour {
    const { trigger, to, stops } = this[RULE]();
    return { ...trigger.behaviour('pay', 'term' in to ? to : undefined), stopsAfterPaying: stops };
  }
}

/** A number or a function, of which there is no formula to show. */
function isPlain({ text }: NewTotal): boolean {
  return /^[-\d.]*$/.test(text);
}

function fromCode<Player, Fight>(to: To<Player, Fight>): NewTotal {
  const evaluate = ({ total, player, fight, dice }: Situation): Real => {
    const answer: unknown = to(fractionOf(total).clone(), player as Player, fight as Fight, dice);
    if (Number.isFinite(answer)) return fromFloat(answer as number);
    // By its shape, since the game may have a fraction.js of its own.
    const { s, n, d } = isRecord(answer) ? answer : ({} as Record<string, unknown>);
    if (typeof s === 'bigint' && typeof n === 'bigint' && typeof d === 'bigint') {
      return ratio(s * n, d);
    }
    throw new TypeError(`to() must return a Fraction or a finite number, not ${show(answer)}.`);
  };
  return { text: '', values: () => [], evaluate };
}
