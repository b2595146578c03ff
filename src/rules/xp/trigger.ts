import { show } from '../checks.js';
import { rollsAtMost } from '../dice/dice.js';
import { compare, floor, multiply } from '../formula/real.js';
import type { Formula } from '../formula/term.js';
import type { FactDeclarations } from '../scope/own-facts.js';
import type { Scope } from '../scope/scope.js';
import { formulaOption, valuesNote, type Situation } from '../scope/situation.js';
import { describeFights, reportFacts } from './condition-words.js';
import { holds, toRanges, type Conditions, type OwnConditions } from './conditions.js';
import type { Behaviour } from './traits.js';

/** Conditions, or a formula. Either may name the `facts` that are declared beside it. */
export type WhenOptions = Scope &
  (
    | { readonly when?: Conditions | string | undefined }
    | { readonly when?: OwnConditions | string | undefined; readonly facts: FactDeclarations }
  );

export interface ChanceOptions {
  /** A percent from 0 to 100, or a formula. A whole one rolls a d100, any other a d10000. */
  readonly chance?: number | string | undefined;
}

/** Whether a link applies: its `when`, and then its `chance`. */
export interface Trigger {
  readonly fires: (situation: Situation) => boolean;
  /** Asks again, with dice that show the same faces, and says what it found. */
  readonly report: (situation: Situation, verb: string) => string;
  /** "a win with level 3", or "any fight". */
  readonly fights: string;
  /** "10% chance of ", or nothing. */
  readonly odds: string;
  /** The behaviour of a link that works out `amount` and does `act` when it applies. */
  readonly behaviour: (act: 'pay' | 'stop', amount?: Formula<Situation>) => Behaviour;
}

export function triggerOf(options: WhenOptions & ChanceOptions): Trigger {
  const { when = {}, chance } = options;
  const formula =
    typeof when === 'string' ? formulaOption('when', when, options, 'condition') : undefined;
  const ranges = typeof when === 'string' ? [] : toRanges(when, options.facts);
  const die = chance === undefined ? undefined : chanceDie(chance, options);
  const met = (situation: Situation): boolean =>
    formula
      ? formula.evaluate(situation) !== 0
      : ranges.every((range) => holds(range, situation.player, situation.fight));
  return {
    fires: (situation) =>
      met(situation) && (!die || rollsAtMost(situation.dice, die.sides, die.limit(situation))),
    report(situation, verb): string {
      const isMet = met(situation);
      const findings = formula
        ? [`${formula.text} ${isMet ? 'holds' : 'does not hold'}${valuesNote(formula, situation)}`]
        : reportFacts(ranges, situation.player, situation.fight, verb);
      if (isMet && die) {
        const limit = die.limit(situation);
        const face = situation.dice.roll(die.sides);
        findings.push(`Rolled ${face} on a d${die.sides}, needs ${limit} or less`);
      }
      return findings.join('. ');
    },
    fights: formula ? `a fight where ${formula.text}` : describeFights(ranges),
    odds: die ? `${die.text}% chance of ` : '',
    behaviour(act, amount): Behaviour {
      // A formula is not looked into, so it may go either way.
      const surely = !formula && (chance ?? 100) === 100;
      const may: Behaviour['may'] = chance === 0 ? ['pass'] : surely ? [act] : [act, 'pass'];
      const formulas = [die?.formula, amount].filter((each) => each !== undefined);
      return { when: ranges, test: formula, may, formulas, rolls: die !== undefined };
    },
  };
}

interface Die {
  readonly sides: number;
  readonly text: string;
  /** The highest face on which the chance comes up. */
  readonly limit: (situation: Situation) => number;
  readonly formula?: Formula<Situation>;
}

function chanceDie(chance: number | string, scope: Scope): Die {
  if (typeof chance !== 'string' && !(Number.isFinite(chance) && chance >= 0 && chance <= 100)) {
    throw new RangeError(
      `chance must be a whole number from 0 to 100, a decimal in that range or a formula, not ${show(chance)}.`,
    );
  }
  if (Number.isInteger(chance)) return { sides: 100, text: `${chance}`, limit: () => +chance };
  const formula = formulaOption('chance', chance, scope, 'amount');
  const { text, evaluate } = formula;
  const limit = (situation: Situation): number => {
    const faces = floor(multiply(evaluate(situation), 100));
    return compare(faces, 0) < 0 ? 0 : compare(faces, 10_000) > 0 ? 10_000 : Number(faces);
  };
  return { sides: 10_000, text: typeof chance === 'string' ? `(${text})` : text, limit, formula };
}
