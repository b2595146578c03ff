// A rulebook's named `values`, each compiled when a formula first names it.
import { record, show } from '../checks.js';
import { FormulaError } from '../formula/error.js';
import { compileFormula } from '../formula/formula.js';
import { parse } from '../formula/parse.js';
import { termsOf } from '../formula/term.js';
import type { NamedValue, Vocabulary } from '../formula/vocabulary.js';
import { nameFault, reserved, type FactDeclarations } from './own-facts.js';

export type Values = Readonly<Record<string, number | string>>;

export function valueNameFault(name: string, facts: object = {}): string | undefined {
  if (Object.hasOwn(facts, name)) return `${show(name)} is already a fact. Choose another name.`;
  return name === 'previous' ? reserved(name) : nameFault(name);
}

/** For values given in code. A rulebook's reader reports the same faults at their lines. */
export function valueSources(values: Values, facts: FactDeclarations): Map<string, string> {
  const sources = Object.entries(record('values', values)).map(([name, value]) => {
    const fault = valueNameFault(name, facts);
    if (fault) throw new TypeError(fault);
    if (typeof value === 'string' || Number.isFinite(value)) return [name, String(value)] as const;
    throw new TypeError(
      `The value ${show(name)} must be a number or a formula, not ${show(value)}.`,
    );
  });
  return new Map(sources);
}

/** Each value as a function that compiles it once, and then gives it or its fault again. */
export function compileValues<Input>(
  sources: ReadonlyMap<string, string>,
  names: Omit<Vocabulary<Input>, 'values'>,
): Vocabulary<Input>['values'] {
  const values = new Map<string, () => NamedValue<Input>>();
  const withheld = new Map(names.withheld)
    .set('roll', 'A value cannot roll dice. Roll them in the formula that uses it.')
    .set('total', 'A value cannot read the total. Use it with the total, as in total * rate.');
  const vocabulary = { ...names, values, withheld };
  const open: string[] = [];

  function compile(source: string, slot: number): NamedValue<Input> {
    // Those that it names come first, so that the stack holds only one formula's depth at a time.
    for (const { kind, value } of termsOf(parse(source))) {
      if (kind === 'name' && !names.variables.has(value)) attempt(() => values.get(value)?.());
    }
    const formula = compileFormula(source, vocabulary);
    return { formula, slot, size: termsOf(formula.term).length };
  }

  for (const [name, source] of sources) {
    const slot = values.size;
    let compiled: NamedValue<Input> | FormulaError | undefined;
    values.set(name, () => {
      if (!compiled) {
        if (open.includes(name)) throw circle([...open.slice(open.indexOf(name)), name]);
        open.push(name);
        compiled = attempt(() => compile(source, slot));
        open.pop();
      }
      if (compiled instanceof FormulaError) throw compiled;
      return compiled;
    });
  }
  return values;
}

function attempt<Value>(work: () => Value): Value | FormulaError {
  try {
    return work();
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
}

function circle(names: readonly string[]): FormulaError {
  const message = `These values need each other in a circle: ${names.join(' → ')}.`;
  return new FormulaError({ code: 'circle', message, parts: { names, inValue: names[0] } }, 0);
}
