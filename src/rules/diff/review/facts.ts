import { FACT_NAMES } from '../../scope/facts.js';
import type { FactDeclarations, FactValue } from '../../scope/own-facts.js';
import { declarationOf } from '../search/space.js';
import type { Given } from '../result.js';
import { figure } from './figures.js';

/** "Level 10, Elite, Group size 3": by their labels, in the file's order, with the base XP last. */
export function factWords(given: Given, facts: FactDeclarations): string {
  const order = [
    ...FACT_NAMES.filter((name) => name !== 'baseXp'),
    ...Object.keys(facts),
    'baseXp',
  ];
  const words = Object.entries(given)
    .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
    .map(([name, value]) => oneFact(name, declarationOf(facts, name)?.label ?? name, value));
  return words.join(words.some((each) => each.includes(', ')) ? '; ' : ', ');
}

function oneFact(name: string, label: string, value: FactValue): string {
  if (name === 'won') return value ? 'A win' : 'A loss';
  if (typeof value === 'boolean') return value ? label : `not ${label}`;
  if (typeof value === 'string') return `${label}: ${value}`;
  // "Party size 3", but "Players who hit it: 3".
  return `${label}${label.split(' ').length > 2 ? ':' : ''} ${figure(value, 20)}`;
}
