import { sort } from 'd3-array';
import { parse, tokenize, type Node } from '../../../rules/internal.js';

const ROUNDINGS = ['round', 'floor', 'ceil', 'trunc'];

/** "POWER" and "Math.floor" are the plain names too. */
const nameOf = ({ value }: Node): string => value.toLowerCase().replace(/^math\./, '');
const partsOf = (node: Node): Node[] => [node, ...node.operands.flatMap(partsOf)];
const isPrevious = ({ kind, value }: Node): boolean => kind === 'name' && value === 'previous';
const isOperator = (node: Node, ...signs: string[]): boolean =>
  node.kind === 'operator' && signs.includes(node.value);

/** What is multiplied in a product. A divisor is not. */
function factorsOf(node: Node): Node[] {
  if (isOperator(node, '*')) return node.operands.flatMap(factorsOf);
  return isOperator(node, '/') ? node.operands.slice(0, 1).flatMap(factorsOf) : [node];
}

/** Of `100 * round(x / 100)`, the `x / 100` and the two hundreds. */
function roundedToUnit(factors: readonly Node[]): { inner: Node; units: Node[] } | undefined {
  const unit = factors.find(({ kind }) => kind === 'number');
  const inner = factors.find((each) => ROUNDINGS.includes(nameOf(each)))?.operands[0];
  const divisor = inner && isOperator(inner, '/') ? inner.operands[1] : undefined;
  const fits = factors.length === 2 && inner && unit && divisor?.value === unit.value;
  return fits ? { inner, units: [unit, divisor] } : undefined;
}

/** The parts to multiply so that the whole is: numbers wherever it has suitable ones. */
function partsToScale(node: Node): Node[] {
  const { kind, operands } = node;
  const called = (...names: string[]): boolean => kind === 'call' && names.includes(nameOf(node));
  // The level before has been scaled already.
  if (isPrevious(node)) return [];
  if (isOperator(node, '+', '-', 'negate') || called('min', 'max', 'clamp')) {
    return operands.flatMap(partsToScale);
  }
  if (isOperator(node, '?') || called('if')) return operands.slice(1).flatMap(partsToScale);
  if (called(...ROUNDINGS)) return operands.slice(0, 1).flatMap(partsToScale);
  if (!isOperator(node, '*', '/')) return [node];

  const factors = factorsOf(node);
  const inner =
    factors.find((each) => partsOf(each).some(isPrevious)) ?? roundedToUnit(factors)?.inner;
  if (inner) return partsToScale(inner);
  return [factors.find((each) => each.kind === 'number') ?? node];
}

/** The formula times `factor`, by changing its own numbers, each to that many `digits`. */
export function scaleFormula(formula: string, factor: number, digits: number): string {
  const tokens = tokenize(formula);
  const indexAt = (offset: number): number => tokens.findIndex((token) => token.offset === offset);
  const written = (value: number): string =>
    value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: digits });

  /** A tree has no brackets, so those that the part closes are counted back from its first word. */
  function startOf(part: Node): number {
    const indexes = partsOf(part).map(({ offset }) => indexAt(offset));
    let [depth, unopened] = [0, 0];
    for (const { kind, value } of tokens.slice(Math.min(...indexes), Math.max(...indexes))) {
      if (kind === 'symbol') depth += Number(value === '(') - Number(value === ')');
      unopened = Math.max(unopened, -depth);
    }
    return tokens[Math.min(...indexes) - unopened]?.offset ?? 0;
  }

  const tree = parse(formula);
  // Costs in round hundreds stay so, until they shrink so far that tens suit them.
  const shrink = 10 ** Math.max(0, Math.ceil(Math.log10(0.5 / factor)));
  const units = partsOf(tree).flatMap((node) => roundedToUnit(factorsOf(node))?.units ?? []);
  const parts = [...new Set([...partsToScale(tree), ...units])];
  return sort(parts, startOf).reduceRight((text, part) => {
    const start = startOf(part);
    if (part.kind !== 'number')
      return `${text.slice(0, start)}${written(factor)} * ${text.slice(start)}`;
    const { value, end: tokenEnd = start } = tokens[indexAt(start)] ?? {};
    // "2,500" is one number of three tokens.
    const grouped = value !== part.value && /^\d+(?:,\d{3})+(?:\.\d+)?/.exec(formula.slice(start));
    const end = grouped ? start + grouped[0].length : tokenEnd;
    const scaled = units.includes(part)
      ? String(Math.ceil(Number(part.value) / shrink))
      : written(Number(part.value) * factor);
    return text.slice(0, start) + scaled + text.slice(end);
  }, formula);
}
