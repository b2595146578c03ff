import { show, wholeNumber } from '../../checks.js';
import type { Creature } from '../../data/creature.js';
import { compileFormula } from '../../formula/formula.js';
import { parse } from '../../formula/parse.js';
import type { Real } from '../../formula/real.js';
import type { Callable } from '../../formula/functions.js';
import type { Variable } from '../../formula/vocabulary.js';
import { checkValue, type FactDeclaration, type FactValue } from '../../scope/own-facts.js';
import { tablesOf, type Scope } from '../../scope/scope.js';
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

export function statCompiler(scope: Scope, stats: readonly string[]): StatCompiler {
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
  const functions = new Map<string, Callable<Frame<Real>>>(tablesOf(scope));
  const withheld = new Map([['roll', 'Stats and buffs cannot roll dice.']]);

  return (source, step) => {
    if (typeof source === 'number') {
      const [exact, quick] = [realOf(source), constant(quickOf(source))];
      return { text: String(source), reads: [], exact: () => exact, quick: () => quick };
    }
    const [all, allQuickly] = [new Map(variables), new Map(quickly)];
    const own = step
      ? { value: 'value', base: 'base', ...(step.pool && { [step.pool]: 'amount' }) }
      : {};
    for (const [name, key] of Object.entries(own) as [string, 'value'][]) {
      all.set(name, { read: (frame) => frame[key] });
      allQuickly.set(name, key === 'value' ? (frame) => frame.value : (frame) => frame[key]);
    }
    const { text, evaluate } = compileFormula(source, { variables: all, functions, withheld });
    const reads = new Set<string>();
    const visit = ({ kind, value, operands }: ReturnType<typeof parse>): void => {
      if (kind === 'name' && stats.includes(value) && !Object.hasOwn(own, value)) reads.add(value);
      operands.forEach(visit);
    };
    const tree = parse(source);
    visit(tree);
    return {
      text,
      reads: [...reads],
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
