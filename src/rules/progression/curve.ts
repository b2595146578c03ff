import { Budget, runningBudget } from '../budget.js';
import { FormulaError } from '../formula/error.js';
import { compileFormula } from '../formula/formula.js';
import { add, floor, showReal, type Real } from '../formula/real.js';
import type { Formula } from '../formula/term.js';
import { ALLOWED } from '../prices.js';
import { factNames } from '../scope/own-facts.js';
import { vocabularyOf, type CompiledScope } from '../scope/scope.js';

/** The levels as a formula of `level`. Give `total` or `toNext`; either is rounded down. */
export interface Curve {
  readonly maxLevel: number;
  /** The XP at which `level` begins, from level 2. */
  readonly total?: number | string;
  /** The XP from `level` to the next. In a file it may be a list, which needs no `maxLevel`. */
  readonly toNext?: number | string;
}

/** A curve as a file may have it. */
export type FullCurve =
  | Curve
  | { readonly maxLevel?: number; readonly total?: undefined; readonly toNext: readonly number[] };

interface CurveInput {
  readonly level: number;
  /** What the formula gave for the level before. */
  readonly previous: Real;
}

export const MAX_LEVEL = 10_000;

const ADVICE =
  'A curve has no fight: it reads only level and the tables, the values, and previous.';

/** @throws FormulaError */
export function curveFormula(source: string, scope: CompiledScope): Formula<CurveInput> {
  const others = [...factNames(scope.facts), 'roll', 'xpAtLevel', 'total'];
  const names = vocabularyOf<CurveInput>(
    { ...scope, levels: undefined },
    {
      variables: new Map([['level', { read: ({ level }) => level }]]),
      withheld: new Map(others.filter((name) => name !== 'level').map((name) => [name, ADVICE])),
      advice: ADVICE,
    },
  );
  const locals = new Map([['previous', { read: ({ previous }: CurveInput): Real => previous }]]);
  return compileFormula(source, { ...names, locals });
}

// An editor checks the same curve at every keystroke, and 10,000 roots take a while. A curve
// has a budget of its own, so the rest of its file is charged the same whether or not it is cached.
let last: { readonly key: string; readonly levels: readonly number[] } | undefined;

/** @throws FormulaError, naming the level, if the curve has no value there or does not rise. */
export function levelsOfCurve(
  curve: Curve,
  formula: Formula<CurveInput>,
  { tables, values }: CompiledScope,
): number[] {
  const key = JSON.stringify([curve, tables, values]);
  if (last?.key !== key) {
    last = { key, levels: new Budget(ALLOWED.curve).run(() => workOut(curve, formula)) };
  }
  return [...last.levels];
}

function workOut({ maxLevel, total }: Curve, { evaluate }: Formula<CurveInput>): number[] {
  const levels: number[] = [];
  let previous: Real = 0;
  for (let level = 2; level <= maxLevel; level++) {
    const before = levels.at(-1) ?? 0;
    previous = evaluate({ level: total === undefined ? level - 1 : level, previous });
    const start = total === undefined ? add(before, floor(previous)) : floor(previous);
    const begins = (): string => `level ${level} would begin at ${showReal(start)} XP`;
    if (typeof start !== 'number') {
      throw new FormulaError({ code: 'limit', message: `Out of range: ${begins()}.` }, 0);
    }
    if (start <= before) {
      const message = `The curve must rise, but ${begins()}, and level ${level - 1} at ${before}.`;
      throw new FormulaError({ code: 'not-rising', message, parts: { level } }, 0);
    }
    if (runningBudget().isSpent) {
      const message = `This curve takes too long to work out: it got as far as level ${level}. Use fewer powers, or fewer levels.`;
      throw new FormulaError({ code: 'limit', message, parts: { level } }, 0);
    }
    levels.push(start);
  }
  return levels;
}
