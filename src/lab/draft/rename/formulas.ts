import type { Rulebook } from '../../../rules/index.js';
import { scan, termsOf, type Formula, type Path, type Term } from '../../../rules/internal.js';
import { compiledOf } from '../../compiled.js';
import { asWritten } from '../document.js';

export function mapEntries<Value>(
  entries: Readonly<Record<string, Value>> | undefined,
  map: (value: Value, key: string) => unknown,
): object | undefined {
  return (
    entries &&
    Object.fromEntries(Object.entries(entries).map(([key, value]) => [key, map(value, key)]))
  );
}

function withAt(holder: unknown, [step, ...rest]: Path, value: string): unknown {
  if (step === undefined) return value;
  const inner = withAt((holder as Record<string, unknown>)[step], rest, value);
  return Array.isArray(holder)
    ? holder.with(Number(step), inner)
    : { ...(holder as object), [step]: inner };
}

/** The rules with `text` in place of each word of a formula that is `wanted`. They are not checked again. */
export function rewritten(
  rulebook: Rulebook,
  wanted: (term: Term, formula: Formula<never, unknown>) => boolean,
  text: string,
): Rulebook {
  return compiledOf(rulebook).formulas.reduce((rules, { path, formula }) => {
    const spots = new Set(
      termsOf(formula.term).flatMap((term) => (wanted(term, formula) ? term.offset : [])),
    );
    if (spots.size === 0) return rules;
    const source = scan(formula.source)
      .filter(({ offset }) => spots.has(offset))
      .reduceRight(
        (all, { offset, end }) => all.slice(0, offset) + text + all.slice(end),
        formula.source,
      );
    return withAt(rules, path, source) as Rulebook;
  }, asWritten(rulebook));
}
