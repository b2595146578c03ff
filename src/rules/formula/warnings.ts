import type { Diagnostic } from '../diagnostic.js';
import { COMPARISONS, isOperator, termsOf, type Term } from './term.js';

const THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d\d0$/;

/** What is read as it always was, but almost surely does not mean what its writer thinks. */
export function warningsIn(root: Term, source: string, isCondition: boolean): Diagnostic[] {
  const isTruth = (term: Term): boolean =>
    term.isFlag === true ||
    isOperator(term, ...COMPARISONS, 'and', 'or', 'not') ||
    (term.kind === 'number' && !isDigits(term)) ||
    (term.definition !== undefined && isTruth(term.definition));
  // Not `true` or `false`, which are numbers too.
  const isDigits = ({ kind, offset }: Term): boolean =>
    kind === 'number' && /[\d.]/.test(source.charAt(offset));

  const conditions = new Set<Term>(isCondition ? [root] : []);
  const rates = new Set<Term>();
  const warnings: Diagnostic[] = [];
  for (const term of termsOf(root)) {
    const { kind, name, offset, operands } = term;
    if (isOperator(term, 'and', 'or')) {
      const values = name === 'and' ? operands.slice(1) : operands;
      const isMisread = conditions.has(term)
        ? operands.some(isDigits)
        : values.some((each) => !isTruth(each)) ||
          operands.some((each) => isOperator(each, 'and') && isDigits(each.operands[1] as Term));
      if (isMisread && !warnings.some(({ code }) => code === 'truth-as-number')) {
        warnings.push(truthAsNumber(name, offset, conditions.has(term)));
      }
    }
    if (isOperator(term, 'and', 'or', 'not')) for (const each of operands) conditions.add(each);
    if (isOperator(term, '?')) {
      for (const each of conditions.has(term) ? operands : operands.slice(0, 1)) {
        conditions.add(each);
      }
    }
    if (isOperator(term, '*', '^') || (isOperator(term, '?') && rates.has(term))) {
      for (const each of operands) rates.add(each);
    }
    const point = kind === 'number' && !rates.has(term) && thousandsWarning(name);
    if (point) warnings.push({ ...point, offset });
  }
  return [...warnings, ...rangeIn(root, source)];
}

function truthAsNumber(sign: string, offset: number, isCondition: boolean): Diagnostic {
  const message = isCondition
    ? `Beside "${sign}", any number but 0 counts as true. Compare on both sides, as in level == 1 or level == 2.`
    : `"${sign}" gives 1 or 0, never one of its two values. To choose a value, use ? : as in party > 0 ? party : 1.`;
  return { code: 'truth-as-number', message, offset, parts: { sign } };
}

/** For text such as "1.250", which in much of the world is above a thousand. */
export function thousandsWarning(typed: string): Diagnostic | undefined {
  const text = typed.trim();
  if (!THOUSANDS.test(text)) return undefined;
  const [read, meant] = [String(Number(text)), text.replace('.', '')];
  const message = `${text} was read as ${read}. If it means ${meant}, leave out the point. If not, write the number ${read}.`;
  return { code: 'thousands', message, parts: { read, meant } };
}

function rangeIn(root: Term, source: string): Diagnostic[] {
  if (!isOperator(root, '-')) return [];
  const [low, high] = root.operands.map((end) =>
    isOperator(end, 'negate') ? -numberIn(end.operands[0] as Term) : numberIn(end),
  ) as [number, number];
  if (!(low < high)) return [];
  const sides = high - low + 1;
  const dice = low === 1 ? `d${sides}` : `${low - 1} + d${sides}`;
  const remedy = Number.isInteger(low) && Number.isInteger(high) ? dice : 'dice, as in 14 + d11';
  const message = `${source.trim()} is a subtraction. For a random number from ${low} to ${high}, write ${remedy}.`;
  return [{ code: 'range', message, offset: root.offset, parts: { low, high } }];
}

const numberIn = ({ kind, name }: Term): number => (kind === 'number' ? Number(name) : NaN);
