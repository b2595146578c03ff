import type { FactValue, Given } from '../../data/fight.js';
import { declarationOf, factNames, type FactDeclarations } from '../../scope/own-facts.js';
import { figure } from './figures.js';

/** "Level 10, Elite, Group size 3": by their labels, in the file's order, with the base XP last. */
export function factWords(given: Given, facts: FactDeclarations): string {
  const order = [...factNames(facts).filter((name) => name !== 'baseXp'), 'baseXp'];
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
