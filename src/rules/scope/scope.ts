import { record, show, wholeNumber } from '../checks.js';
import { NoAnswer } from '../formula/error.js';
import { FUNCTIONS, SPECIAL_FORMS, type Callable } from '../formula/functions.js';
import { showReal, type Real } from '../formula/real.js';
import { tableOf, type Table, type TableRows } from '../formula/table.js';
import type { Vocabulary } from '../formula/vocabulary.js';
import { checkDeclaration, nameFault, type FactDeclarations } from './own-facts.js';
import { compileValues, valueSources, type Values } from './values.js';

/** What conditions and formulas may name, beyond what is built in. A rulebook has the same keys. */
export interface Scope {
  readonly facts?: FactDeclarations | undefined;
  readonly tables?: Readonly<Record<string, TableRows>> | undefined;
  /** Named numbers and formulas. */
  readonly values?: Values | undefined;
  /** For `xpAtLevel`. */
  readonly levels?: readonly number[] | undefined;
}

export const SCOPE_KEYS = ['facts', 'tables', 'values', 'levels'];

/** A scope that is checked. Each table is sorted once, when a formula first calls it. */
export interface CompiledScope extends Scope {
  readonly lookUps: ReadonlyMap<string, () => Table>;
  readonly valueSources: ReadonlyMap<string, string>;
}

/** The functions of formulas, each with the names of what it takes, for building an editor. */
export const formulaFunctions: Readonly<Record<string, readonly string[]>> =
  /* @__PURE__ */ (() => {
    const plain = Object.entries(FUNCTIONS).map(([name, { takes }]) => [name, takes] as const);
    return { ...Object.fromEntries(plain), xpAtLevel: ['level'], ...SPECIAL_FORMS };
  })();

/** A table may have the name of any other function, since it may be the older of the two. */
const FIRST_FUNCTIONS = /^(floor|ceil|round|abs|sqrt|min|max|clamp|mod|xpAtLevel|roll)$/i;

export function tableNameFault(name: string): string | undefined {
  return FIRST_FUNCTIONS.test(name)
    ? `${show(name)} is a built-in function. Choose another name.`
    : nameFault(name);
}

export function compileScope({ facts, tables, values, levels }: Scope): CompiledScope {
  const declarations = record('facts', facts ?? {}) as FactDeclarations;
  for (const [name, declaration] of Object.entries(declarations)) {
    checkDeclaration(name, declaration);
  }
  const lookUps = Object.entries(record('tables', tables ?? {})).map(([name, rows]) => {
    const fault = tableNameFault(name);
    if (fault) throw new TypeError(fault);
    let table: Table | undefined;
    return [name, (): Table => (table ??= tableOf(checkTable(name, rows)))] as const;
  });
  return {
    ...{ facts, tables, values, levels },
    lookUps: new Map(lookUps),
    valueSources: valueSources(values ?? {}, declarations),
  };
}

function checkTable(name: string, table: unknown): TableRows {
  const values = Object.values(record(`The table ${show(name)}`, table));
  if (values.length > 0 && values.every(Number.isFinite)) return table as TableRows;
  throw new TypeError(
    `The table ${show(name)} must map numbers to numbers: { 1: 3, 9: 2 }, or names: { boss: 10 }.`,
  );
}

const shared = new WeakMap<object, CompiledScope>();
const anchorOf = (scope: Scope): object | undefined =>
  scope.tables ?? scope.facts ?? scope.values ?? scope.levels;

/** The options from which handlers find this scope again, instead of each compiling its own. */
export function shareScope(scope: CompiledScope): Scope {
  const { facts, tables, values, levels } = scope;
  const anchor = anchorOf(scope);
  if (anchor) shared.set(anchor, scope);
  return { facts, tables, levels, ...(values && { values }) };
}

export function scopeOf(options: Scope): CompiledScope {
  const known = shared.get(anchorOf(options) ?? options);
  const isSame = (key: string): boolean =>
    known?.[key as keyof Scope] === options[key as keyof Scope];
  return known && SCOPE_KEYS.every(isSame) ? known : compileScope(options);
}

function levelStart(levels: readonly number[]): Callable {
  return {
    takes: ['level'],
    call(level): Real {
      if (typeof level !== 'number' || level < 1) {
        throw new NoAnswer(`There is no level ${showReal(level)}.`);
      }
      return wholeNumber('Each of levels', levels[Math.min(level - 2, levels.length - 1)] ?? 0);
    },
  };
}

/** All that formulas about one kind of input may name: its variables, and the scope's own. */
export function vocabularyOf<Input>(
  { lookUps, levels, valueSources: sources }: CompiledScope,
  own: Pick<Vocabulary<Input>, 'variables' | 'withheld' | 'advice'>,
): Vocabulary<Input> {
  const functions = new Map(levels && [['xpAtLevel', levelStart(levels)]]);
  const withheld = new Map(own.withheld);
  if (!levels && !withheld.has('xpAtLevel')) {
    withheld.set('xpAtLevel', 'xpAtLevel needs "levels" or a "curve".');
  }
  const names = { ...own, functions, withheld, tables: lookUps };
  return { ...names, values: compileValues(sources, names) };
}
