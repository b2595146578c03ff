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
  '==': 'is',
  '!=': 'is not',
};

const levelOf = ({ kind, name }: Term): number =>
  kind === 'operator' ? LEVELS.findIndex((level) => level.includes(name)) : LEVELS.length;

/** A formula for people to read, with the brackets that it needs and no others. */
export function printed(term: Term, labelOf = (name: string): string => name): string {
  const { kind, name, operands } = term;
  const parts = operands.map((operand) => printed(operand, labelOf));
  if (kind === 'number') return name;
  if (kind === 'text') return quoted(name);
  if (kind === 'name') return labelOf(name);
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
  if (name === '?') return `${second} if ${first} else ${third}`;
  if (second === undefined) return name === 'not' ? `not ${first}` : `−${first}`;
  // The tree has true and false as 1 and 0.
  if (operands[0]?.isFlag && ['==', '!='].includes(name) && ['0', '1'].includes(second)) {
    return (name === '==') === (second === '1') ? `${first}` : `not ${first}`;
  }
  return `${first} ${SIGNS[name] ?? name} ${second}`;
}
