// Compiles the formulas of stats and buffs, each in an exact form and a quick one (see quick.ts).
import { show, wholeNumber } from '../../checks.js';
import type { Creature } from '../../data/character.js';
import { facts as fightFacts, type FactValue, type FactValues } from '../../data/fight.js';
import { compileFormula } from '../../formula/formula.js';
import type { Real } from '../../formula/real.js';
import type { Formula, Term, ValueCache } from '../../formula/term.js';
import type { Variable } from '../../formula/vocabulary.js';
import { checkValue } from '../../scope/own-facts.js';
import { vocabularyOf, type CompiledScope } from '../../scope/scope.js';
import { statOf } from '../stat-rules.js';
import { quickOf, realOf, toQuick } from './numbers.js';
import { constant, quickFormula, type QuickReader } from './quick-formula.js';
import type { Quick } from './quick.js';

/** What a stat's formula is asked about. */
export interface Subject {
  readonly creature: Creature;
  /** The creature's own values, each of which gives way to the final one once that is known. */
  readonly stats: Record<string, number>;
  /** The facts that are fixed for the copy of a buff whose formula this is. */
  readonly given?: FactValues;
}

/** The same, with what a step's formula reads. `amount` is its pool. */
export interface Frame<Value> extends Subject {
  value: Value;
  base: Value;
  amount: Value;
}

export interface QuickFrame extends Frame<Quick> {
  /** A named value reads only final values, so it is worked out once for all of a creature's stats. */
  readonly known: ValueCache;
}

export interface StatFormula {
  /** As people read it. */
  readonly text: string;
  /** Absent for a plain number. */
  readonly formula?: Formula<Frame<Real>>;
  /** The stats that it reads, through values too. */
  readonly reads: readonly string[];
  /** "level 5" for each stat, fact and value that it names. */
  readonly values: (frame: Frame<Real>) => string[];
  readonly exact: (frame: Frame<Real>) => Real;
  /** A function that gives the same answer or throws. `amount` is the pool, if that is known already. */
  readonly quick: (amount?: Quick) => QuickReader<QuickFrame>;
}

/**
 * `step` is given for the `to` of a step.
 * @throws FormulaError
 */
export type StatCompiler = (
  source: number | string,
  step?: { readonly pool: string | undefined },
) => StatFormula;

type Read<Value> = (subject: Subject) => Value;

export function statCompiler(scope: CompiledScope, stats: readonly string[]): StatCompiler {
  const variables = new Map<string, Variable<Frame<Real>>>();
  const numbers = new Map<string, Read<number>>();
  const numeric = (name: string, read: Read<number>, isFlag = false): void => {
    variables.set(name, { isFlag, read: (frame) => realOf(read(frame)) });
    numbers.set(name, read);
  };
  numeric('level', (subject) => wholeNumber('level', factOf(subject, 'level'), 1));
  for (const [name, fact] of Object.entries(scope.facts ?? {})) {
    const read = (subject: Subject): FactValue =>
      checkValue(name, fact, factOf(subject, name, fact.default));
    if (fact.kind === 'choice')
      variables.set(name, { choices: fact.of, read: read as Read<string> });
    else numeric(name, (subject) => +read(subject), fact.kind === 'boolean');
  }
  for (const name of stats) {
    numeric(name, (of) => {
      const fixed = of.given?.[name];
      return typeof fixed === 'number' ? fixed : statOf(of.creature, of.stats, name, true);
    });
  }
  const isFree = ([name]: [string, string]): boolean =>
    name === 'roll' || (!variables.has(name) && !scope.valueSources.has(name));
  const withheld = new Map(unavailableNames().filter(isFree));
  const names = vocabularyOf(scope, { variables, withheld, advice: DECLARE_IT });

  /** Reads a name that is not a step's own. */
  const named = (term: Term): QuickReader<QuickFrame> => {
    const read = numbers.get(term.name);
    if (read) return (frame) => quickOf(read(frame));
    const fixed = term.definition && names.values.get(term.name)?.().formula.fixed;
    if (fixed !== undefined) return constant(toQuick(fixed));
    return (frame) => toQuick(term.read(frame as never, frame.known));
  };

  return (source, step) => {
    if (typeof source === 'number') {
      const [exact, quick] = [realOf(source), constant(quickOf(source))];
      return {
        text: String(source),
        reads: [],
        values: () => [],
        exact: () => exact,
        quick: () => quick,
      };
    }
    const own = new Map<string, Local>(
      step && [
        ['value', VALUE],
        ['base', BASE],
      ],
    );
    if (step?.pool) own.set(step.pool, AMOUNT);
    const locals = new Map(Array.from(own, ([name, read]) => [name, { read }]));
    const advice = step ? `A step reads no pool but its own. ${DECLARE_IT}` : DECLARE_IT;
    const formula = compileFormula(source, { ...names, locals, advice });
    const quickWith = (amount?: Quick): QuickReader<QuickFrame> =>
      quickFormula(formula.term, (term) =>
        amount && term.name === step?.pool ? constant(amount) : (own.get(term.name) ?? named(term)),
      );
    let general: QuickReader<QuickFrame> | undefined;
    return {
      text: formula.text,
      formula,
      reads: stats.filter((name) => formula.reads.has(name)),
      values: (frame) => formula.values(frame, ...own.keys()),
      exact: formula.evaluate,
      quick: (amount) => (amount ? quickWith(amount) : (general ??= quickWith())),
    };
  };
}

/** The same formula, for a copy of a buff that has some facts fixed. */
export function withGiven(original: StatFormula, given: FactValues | undefined): StatFormula {
  if (!given || !original.formula || original.formula.fixed !== undefined) return original;
  return {
    ...original,
    values: (frame) => original.values({ ...frame, given }),
    exact: (frame) => original.exact({ ...frame, given }),
    // The named values that are known for the creature may read these facts, so they start afresh.
    quick: () => (frame) => original.quick()({ ...frame, given, known: [] }),
  };
}

type Local = <Value>(frame: Frame<Value>) => Value;

const VALUE: Local = (frame) => frame.value;
const BASE: Local = (frame) => frame.base;
const AMOUNT: Local = (frame) => frame.amount;

const DECLARE_IT = 'Declare a game\'s own in "stats" or "facts".';

function unavailableNames(): [name: string, why: string][] {
  const ofFight = (name: string): string =>
    `${name} belongs to a fight, and stats are worked out from the creature alone.`;
  return [
    ['roll', 'Stats and buffs cannot roll dice. Roll in the game, and write the buff in place.'],
    ['value', 'Only a stat\'s steps read value. For a share of the stat, use the pool "percent".'],
    [
      'base',
      'Only a stat\'s steps read base. Give the stat a step such as "value + base * share".',
    ],
    ...Object.keys(fightFacts).map((name): [string, string] => [name, ofFight(name)]),
  ];
}

/** What the copy was given, else the creature's property of this name, else its stat, else `usual`. */
function factOf({ creature, stats, given }: Subject, name: string, usual?: FactValue): unknown {
  if (given?.[name] !== undefined) return given[name];
  // Not `??`: a null is a wrong value, not a missing one.
  const { [name]: stat = usual } = stats;
  const { [name]: value = stat } = creature as unknown as Record<string, unknown>;
  if (value !== undefined) return value;
  const remedy = name === 'level' ? 'Give it one.' : 'Give it one, or give the fact a "default".';
  throw new RangeError(`${show(creature.name)} has no ${show(name)}. ${remedy}`);
}
