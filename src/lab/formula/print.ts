import type { Term } from '../../rules/internal.js';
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
};

const levelOf = ({ kind, name }: Term): number =>
  kind === 'operator' ? LEVELS.findIndex((level) => level.includes(name)) : LEVELS.length;

/** A formula with the brackets that it needs and no others. A formula box takes it back. */
export function printed(term: Term): string {
  const { kind, name, operands } = term;
  const parts = operands.map(printed);
  if (kind === 'number' || kind === 'name') return name;
  if (kind === 'text') return quoted(name);
  if (kind === 'dice') {
    return operands[0]?.kind === 'number'
      ? `${name === '1' ? '' : name}d${parts[0]}`
      : `roll(${parts[0]})`;
  }
  if (kind !== 'operator') return `${name}(${parts.join(', ')})`;

  const [first, second, third] = operands.map((operand, at) => {
    // Equals need none on the side from which they are worked out.
    const leans = ['?', '^'].includes(name)
      ? at === operands.length - 1
      : at === 0 && !COMPARISONS.includes(name);
    const isBare =
      levelOf(operand) > levelOf(term) || (levelOf(operand) === levelOf(term) && leans);
    return isBare ? parts[at] : `(${parts[at]})`;
  });
  if (name === '?') return `${first} ? ${second} : ${third}`;
  if (second === undefined) return name === 'not' ? `not ${first}` : `−${first}`;
  // The tree has true and false as 1 and 0.
  if (operands[0]?.isFlag && ['==', '!='].includes(name) && ['0', '1'].includes(second)) {
    return (name === '==') === (second === '1') ? `${first}` : `not ${first}`;
  }
  return `${first} ${SIGNS[name] ?? name} ${second}`;
}
