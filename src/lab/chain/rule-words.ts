import type { FullLink, Term } from '../../rules/internal.js';
import type { FormulaLink, Rulebook } from '../../rules/index.js';
import { formulasIn } from '../compiled.js';
import { knownFacts } from '../facts.js';
import { printed } from '../formula/print.js';
import type { Condition, TypedConditions } from './conditions.js';

const ROUNDINGS = new Map(
  Object.entries({ floor: 'rounded down', ceil: 'rounded up', round: 'rounded' }),
);
const LIMITS = new Map(Object.entries({ min: 'At most', max: 'At least' }));

const isTotal = (term?: Term): boolean => term?.kind === 'name' && term.name === 'total';
const isSum = ({ kind, name }: Term): boolean =>
  kind === 'operator' && ['+', '-', '*', '/'].includes(name);

/** "× 1.5" or "At most 120", for a formula that does one such thing to the total. */
function stepOf(term: Term): string | undefined {
  const { kind, name, operands } = term;
  const [first, second] = operands;
  if (!first || !second || operands.length > 2) return undefined;
  if (kind === 'function' && LIMITS.has(name) && operands.some(isTotal)) {
    return `${LIMITS.get(name)} ${apart(isTotal(first) ? second : first)}`;
  }
  if (!isSum(term)) return undefined;
  const commutes = ['+', '*'].includes(name) && isTotal(second);
  const inOrder = commutes ? { ...term, operands: [second, first] } : term;
  let start = inOrder;
  while (isSum(start)) start = start.operands[0] as Term;
  const text = printed(inOrder);
  return isTotal(start) && !text.startsWith('(') ? text.slice('total '.length) : undefined;
}

/** What becomes of the total, and how it is then rounded. */
function changeOf(to: Term): [change: string, rounding?: string] {
  const [inner] = to.operands;
  const rounding =
    to.kind === 'function' && to.operands.length === 1 ? ROUNDINGS.get(to.name) : undefined;
  if (rounding && isTotal(inner)) return [`The total, ${rounding}`];
  const step = inner && rounding && stepOf(inner);
  return step ? [step, rounding] : [stepOf(to) ?? `= ${apart(to)}`];
}

/** A choice between two things is in brackets, to part it from the card's own words. */
function apart(term: Term): string {
  const text = printed(term);
  return term.kind === 'operator' && term.name === '?' ? `(${text})` : text;
}

const trees = new WeakMap<Rulebook, Map<unknown, Term>>();

/** Undefined for a plain number. */
function treeOf(formula: unknown, rulebook: Rulebook): Term | undefined {
  const bySource =
    trees.get(rulebook) ??
    new Map(formulasIn(rulebook, 'chain').map(({ source, term }) => [source, term]));
  trees.set(rulebook, bySource);
  return bySource.get(formula);
}

function amountOf(amount: number | string, rulebook: Rulebook): string {
  const term = treeOf(amount, rulebook);
  if (!term) return String(amount);
  return term.kind === 'operator' ? `(${printed(term)})` : printed(term);
}

function effectOf(link: FormulaLink, rulebook: Rulebook): [effect: string, rounding?: string] {
  if (link.type === 'gate') return ['Stop'];
  if (link.type === 'adjust') {
    const to = treeOf(link.to, rulebook);
    return to ? changeOf(to) : [link.to === 0 ? 'No XP' : `= ${link.to}`];
  }
  const { xp = 0, percent } = link;
  return [
    `+ ${amountOf(percent ?? xp, rulebook)}${percent === undefined ? ' XP' : '% of the base XP'}`,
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
export function ruleWords(link: FullLink, rulebook: Rulebook): string | undefined {
  if (link.type !== 'adjust' && link.type !== 'bonus' && link.type !== 'gate') return undefined;
  const facts = knownFacts(rulebook);
  const labelOf = (name: string): string => facts.find((fact) => fact.name === name)?.label ?? name;

  const [effect, rounding] = effectOf(link, rulebook);
  const condition = treeOf(link.when, rulebook);
  const when = condition
    ? condition.kind === 'name'
      ? labelOf(condition.name)
      : apart(condition)
    : Object.entries((link.when ?? {}) as TypedConditions)
        .map(([name, test]) => conditionWords(labelOf(name), test as Condition))
        .join(' and ');
  const chance =
    'chance' in link &&
    link.chance !== undefined &&
    `with a ${amountOf(link.chance, rulebook)}% chance`;
  const stop = 'stop' in link && link.stop && 'then stop';
  return [when ? `${effect} if ${when}` : effect, rounding, chance, stop]
    .filter(Boolean)
    .join(', ');
}
