import { createCharacter, type Rulebook } from '../../rules/index.js';
import { factsOf, type Fight } from './fight.js';
import type { Facts } from '../facts.js';
import { factsNamed } from '../links.js';

const PLAYER = createCharacter();

/**
 * The fight without the facts that need no saying: own facts at their default, and the details of a
 * battle that no link reads. The rules make the same of what is left.
 */
export function tellingFacts(fight: Fight, rulebook: Rulebook): Facts {
  const named = new Set(factsNamed(rulebook));
  if (named.has('levelGap')) named.add('enemyLevel');
  const isTelling = ([name, value]: [string, unknown]): boolean => {
    const declared = rulebook.facts?.[name];
    // Left out, a fact named like a part of the player would be read from the player.
    if (declared) return value !== declared.default || name in PLAYER || name in PLAYER.stats;
    if (name === 'won') return !value;
    if (name === 'winStreak' || name === 'loseStreak') return value !== 1;
    if (name === 'baseXp') return value !== 0;
    return name === 'level' || named.has(name);
  };
  return Object.fromEntries(Object.entries(factsOf(fight, rulebook)).filter(isTelling));
}
