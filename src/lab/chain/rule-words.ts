import type { Node } from '../../rules/internal.js';
import type { FormulaLink, Link, Rulebook } from '../../rules/index.js';
import { knownFacts } from '../facts.js';
import { plainTree, printed } from '../formula/print.js';
import type { Condition, TypedConditions } from './conditions.js';

const ROUNDINGS = new Map(
  Object.entries({ floor: 'rounded down', ceil: 'rounded up', round: 'rounded' }),
);
const LIMITS = new Map(Object.entries({ min: 'At most', max: 'At least' }));

const isTotal = (node?: Node): boolean => node?.kind === 'name' && node.value === 'total';
const isSum = ({ kind, value }: Node): boolean =>
  kind === 'operator' && ['+', '-', '*', '/'].includes(value);

/** "× 1.5" or "At most 120", for a formula that does one such thing to the total. */
function stepOf(node: Node): string | undefined {
  const { kind, value, operands } = node;
  const [first, second] = operands;
  if (!first || !second || operands.length > 2) return undefined;
  if (kind === 'call' && LIMITS.has(value) && operands.some(isTotal)) {
    return `${LIMITS.get(value)} ${apart(isTotal(first) ? second : first)}`;
  }
  if (!isSum(node)) return undefined;
  const commutes = ['+', '*'].includes(value) && isTotal(second);
  const inOrder = commutes ? { ...node, operands: [second, first] } : node;
  let start = inOrder;
  while (isSum(start)) start = start.operands[0] as Node;
  const text = printed(inOrder);
  return isTotal(start) && !text.startsWith('(') ? text.slice('total '.length) : undefined;
}

/** What becomes of the total, and how it is then rounded. */
function changeOf(to: Node): [change: string, rounding?: string] {
  if (to.kind === 'number' && Number(to.value) === 0) return ['No XP'];
  const [inner] = to.operands;
  const rounding =
    to.kind === 'call' && to.operands.length === 1 ? ROUNDINGS.get(to.value) : undefined;
  if (rounding && isTotal(inner)) return [`The total, ${rounding}`];
  const step = inner && rounding && stepOf(inner);
  return step ? [step, rounding] : [stepOf(to) ?? `= ${apart(to)}`];
}

/** In brackets where its own "if" would run into the card's. */
const apart = (node: Node): string =>
  node.kind === 'operator' && node.value === '?' ? `(${printed(node)})` : printed(node);

const term = (node: Node): string =>
  node.kind === 'operator' ? `(${printed(node)})` : printed(node);

function effectOf(link: FormulaLink): [effect: string, rounding?: string] {
  if (link.type === 'adjust') return changeOf(plainTree(link.to));
  if (link.type === 'gate') return ['Stop'];
  const { xp = 0, percent } = link;
  return [
    `+ ${term(plainTree(percent ?? xp))}${percent === undefined ? ' XP' : '% of the base XP'}`,
  ];
}

function conditionWords(label: string, condition: Condition): string {
  if (typeof condition === 'boolean') return condition ? label : `not ${label}`;
  if (typeof condition !== 'object' || Array.isArray(condition)) {
    return `${label} is ${[condition].flat().join(' or ')}`;
  }
  const [min, max] = [condition.min, condition.max].map((end) => end?.toString().replace('-', '−'));
  if (max === undefined) return min === undefined ? `${label} is anything` : `${label} ≥ ${min}`;
  return min === undefined ? `${label} ≤ ${max}` : `${label} is ${min} to ${max}`;
}

/** "× 1.5 if Lucky egg". Undefined for a type of link that holds no formula. */
export function ruleWords(link: Link<FormulaLink>, rulebook: Rulebook): string | undefined {
  if (link.type !== 'adjust' && link.type !== 'bonus' && link.type !== 'gate') return undefined;
  const facts = knownFacts(rulebook);
  const labelOf = (name: string): string => facts.find((fact) => fact.name === name)?.label ?? name;

  const [effect, rounding] = effectOf(link);
  const when =
    typeof link.when === 'string'
      ? apart(plainTree(link.when, labelOf))
      : Object.entries((link.when ?? {}) as TypedConditions)
          .map(([name, condition]) => conditionWords(labelOf(name), condition as Condition))
          .join(' and ');
  const chance =
    'chance' in link &&
    link.chance !== undefined &&
    `with a ${term(plainTree(link.chance))}% chance`;
  const stop = 'stop' in link && link.stop && 'then stop';
  return [when ? `${effect} if ${when}` : effect, rounding, chance, stop]
    .filter(Boolean)
    .join(', ');
}
