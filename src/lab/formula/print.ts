import { parse, type Node } from '../../rules/internal.js';
import { quoted } from './names.js';

const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];

/** Operators from the loosest to the tightest. */
const LEVELS = [
  ['?'],
  ['or'],
  ['and'],
  ['not'],
  COMPARISONS,
  ['+', '-'],
  ['*', '/'],
  ['negate'],
  ['^'],
];
const SIGNS: Partial<Record<string, string>> = {
  '*': '×',
  '/': '÷',
  '-': '−',
  '<=': '≤',
  '>=': '≥',
  '==': 'is',
  '!=': 'is not',
};

const levelOf = ({ kind, value }: Node): number =>
  kind === 'operator' ? LEVELS.findIndex((level) => level.includes(value)) : LEVELS.length;

/** A sound formula's tree, with each name as `labelOf` gives it. */
export function plainTree(
  formula: string | number,
  labelOf = (name: string): string => name,
): Node {
  const plain = (node: Node): Node => ({
    ...node,
    value: node.kind === 'name' ? labelOf(node.value) : node.value,
    operands: node.operands.map(plain),
  });
  return plain(parse(String(formula)));
}

/** A formula for people to read, with the brackets that it needs and no others. */
export function printed(node: Node): string {
  const { kind, value, operands } = node;
  if (kind === 'text') return quoted(value);
  if (kind === 'call') return `${value}(${operands.map(printed).join(', ')})`;
  if (kind !== 'operator') return value;

  const [first, second, third] = operands.map((operand, at) => {
    // Equals need none on the side from which they are worked out.
    const leans = ['?', '^'].includes(value)
      ? at === operands.length - 1
      : at === 0 && !COMPARISONS.includes(value);
    const isBare =
      levelOf(operand) > levelOf(node) || (levelOf(operand) === levelOf(node) && leans);
    return isBare ? printed(operand) : `(${printed(operand)})`;
  });
  if (value === '?') return `${second} if ${first} else ${third}`;
  if (second === undefined) return value === 'not' ? `not ${first}` : `−${first}`;
  return `${first} ${SIGNS[value] ?? value} ${second}`;
}
