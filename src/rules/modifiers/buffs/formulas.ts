import { show, wholeNumber } from '../../checks.js';
import type { Creature } from '../../data/creature.js';
import { compileFormula } from '../../formula/formula.js';
import type { Real } from '../../formula/real.js';
import type { Formula } from '../../formula/term.js';
import type { Variable } from '../../formula/vocabulary.js';
import { checkValue, type FactDeclaration, type FactValue } from '../../scope/own-facts.js';
import { vocabularyOf, type CompiledScope } from '../../scope/scope.js';
import { statOf } from '../stat-values.js';
import { quickOf, realOf } from './numbers.js';
import { constant, quickFormula, type QuickReader } from './quick-formula.js';
import { giveUp, type Quick } from './quick.js';

/** What a stat's formula is asked about. */
export interface Subject {
  readonly creature: Creature;
  /** The creature's own values, each of which gives way to the final one once that is known. */
  readonly stats: Record<string, number>;
}

/** The same, with what a step's formula reads. `amount` is its pool. */
export interface Frame<Value> extends Subject {
  value: Value;
  base: Value;
  amount: Value;
}

export interface StatFormula {
  /** As people read it. */
  readonly text: string;
  /** Absent for a plain number. */
  readonly formula?: Formula<Frame<Real>>;
  /** The stats that it reads. */
  readonly reads: readonly string[];
  readonly exact: (frame: Frame<Real>) => Real;
  /** A function that gives the same answer or throws. `amount` is the pool, if that is known already. */
  readonly quick: (amount?: Quick) => QuickReader<Frame<Quick>>;
}

/**
 * `step` is given for the `to` of a step.
 * @throws FormulaError
 */
export type StatCompiler = (
  source: number | string,
  step?: { readonly pool: string | undefined },
) => StatFormula;

type Read<Value> = (frame: Frame<unknown>) => Value;

export function statCompiler(scope: CompiledScope, stats: readonly string[]): StatCompiler {
  const variables = new Map<string, Variable<Frame<Real>>>();
  const quickly = new Map<string, QuickReader<Frame<Quick>>>();
  const numeric = (name: string, read: Read<number>, isFlag = false): void => {
    variables.set(name, { isFlag, read: (frame) => realOf(read(frame)) });
    quickly.set(name, (frame) => quickOf(read(frame)));
  };
  numeric('level', (frame) =>
    wholeNumber('level', given(frame, 'level') ?? lacks(frame, 'level'), 1),
  );
  for (const [name, declaration] of Object.entries(scope.facts ?? {})) {
    const read = (frame: Frame<unknown>): FactValue => factOf(frame, name, declaration);
    if (declaration.kind !== 'choice')
      numeric(name, (frame) => +read(frame), declaration.kind === 'boolean');
    else variables.set(name, { choices: declaration.of, read: read as Read<string> });
  }
  for (const name of stats)
    numeric(name, (frame) => statOf(frame.creature, frame.stats, name, true));
  const names = vocabularyOf(scope, {
    variables,
    withheld: new Map([['roll', 'Stats and buffs cannot roll dice.']]),
    advice: 'Declare a game\'s own in "stats" or "facts".',
  });

  return (source, step) => {
    if (typeof source === 'number') {
      const [exact, quick] = [realOf(source), constant(quickOf(source))];
      return { text: String(source), reads: [], exact: () => exact, quick: () => quick };
    }
    const [locals, allQuickly] = [new Map<string, Variable<Frame<Real>>>(), new Map(quickly)];
    const own = step
      ? { value: 'value', base: 'base', ...(step.pool && { [step.pool]: 'amount' }) }
      : {};
    for (const [name, key] of Object.entries<'value'>(own as Record<string, 'value'>)) {
      locals.set(name, { read: (frame) => frame[key] });
      allQuickly.set(name, key === 'value' ? (frame) => frame.value : (frame) => frame[key]);
    }
    const formula = compileFormula(source, { ...names, locals });
    const { text, term: tree, evaluate } = formula;
    return {
      text,
      formula,
      reads: stats.filter((name) => formula.reads.has(name)),
      exact: evaluate,
      quick: (amount) =>
        quickFormula(tree, (name) =>
          amount && name === step?.pool ? constant(amount) : allQuickly.get(name),
        ) ?? giveUp,
    };
  };
}

function given({ creature, stats }: Frame<unknown>, name: string): unknown {
  // Not `??`: a null is a wrong value, not a missing one.
  const value = (creature as unknown as Record<string, unknown>)[name];
  return value === undefined ? stats[name] : value;
}

function factOf(frame: Frame<unknown>, name: string, declaration: FactDeclaration): FactValue {
  const value = given(frame, name);
  if (value !== undefined) return checkValue(name, declaration, value);
  return declaration.default ?? lacks(frame, name);
}

function lacks({ creature }: Frame<unknown>, name: string): never {
  throw new RangeError(
    `${show(creature.name)} has no ${show(name)}. Put it beside its name and stats.`,
  );
}
