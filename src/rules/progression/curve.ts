import { FormulaError } from '../formula/error.js';
import { add, floor, showExact, type Real } from '../formula/real.js';
import { compileFormula } from '../formula/formula.js';
import { tablesOf, type Scope } from '../scope/scope.js';

/** The levels as a formula of `level`. Give `total` or `toNext`; either is rounded down. */
export interface Curve {
  readonly maxLevel: number;
  /** The XP at which `level` begins, from level 2. */
  readonly total?: number | string;
  /** The XP from `level` to the next. */
  readonly toNext?: number | string;
}

export const MAX_LEVEL = 10_000;

const WITHHELD = ['roll', 'xpAtLevel', 'total'];
const ADVICE = 'A curve knows only level and the tables.';

// An editor checks the same curve at every keystroke, and 10,000 roots take a while.
let last: { readonly key: string; readonly levels: readonly number[] } | undefined;

/** @throws FormulaError, naming the level, if the curve has no value there or does not rise. */
export function levelsOfCurve(curve: Curve, { tables }: Scope): number[] {
  const key = JSON.stringify([curve, tables]);
  if (last?.key !== key) last = { key, levels: workOut(curve, tables) };
  return [...last.levels];
}

function workOut({ maxLevel, total, toNext }: Curve, tables: Scope['tables']): number[] {
  const { evaluate } = compileFormula<number>(String(total ?? toNext), {
    variables: new Map([['level', { read: (level) => level }]]),
    functions: tablesOf({ tables }),
    withheld: new Map(WITHHELD.map((name) => [name, ADVICE])),
    advice: ADVICE,
  });
  const levels: number[] = [];
  for (let level = 2; level <= maxLevel; level++) {
    const before = levels.at(-1) ?? 0;
    const start: Real =
      total === undefined ? add(before, floor(evaluate(level - 1))) : floor(evaluate(level));
    const begins = `level ${level} would begin at ${showExact(start)} XP`;
    if (typeof start !== 'number') throw new FormulaError(`Out of range: ${begins}.`, 0);
    if (start <= before) {
      const message = `The curve must rise, but ${begins}, and level ${level - 1} at ${before}.`;
      throw new FormulaError(message, 0);
    }
    levels.push(start);
  }
  return levels;
}
