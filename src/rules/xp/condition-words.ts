// Conditions in words, for a link's `describe` and `reason`.
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import { facts, isBuiltIn } from '../data/fight.js';
import { holds, valueOf, type Range } from './conditions.js';

/** "Level gap 1, needs 2 or more" for each condition that fails, or the facts if none does. */
export function reportFacts(
  ranges: readonly Range[],
  player: Character,
  fight: FightResult,
  verb: string,
): string[] {
  const failed: Range[] = [];
  for (const range of ranges) {
    // Deciding ends at the first that fails, so a game's own fact after it may well be missing.
    if (failed.length > 0 && range.declared) break;
    if (!holds(range, player, fight)) failed.push(range);
  }
  if (failed.length === 0) return ranges.map((range) => found(range, player, fight));
  return failed.map((range) => {
    const finding = found(range, player, fight);
    return range.declared?.kind === 'boolean' ? finding : `${finding}, ${verb} ${wanted(range)}`;
  });
}

/** "a win with win streak 3 or more", or "any fight". */
export function describeFights(ranges: readonly Range[]): string {
  const result = ranges.find(({ fact }) => fact === 'won');
  const figures = ranges
    .filter((range) => range !== result)
    .map((range) => {
      const label = labelOf(range).replace(/^.(?!\p{Lu})/u, (first) => first.toLowerCase());
      if (range.declared?.kind !== 'boolean') return `${label} ${wanted(range)}`;
      return `“${labelOf(range)}” ${range.min === 1 ? 'on' : 'off'}`;
    });
  if (figures.length === 0) return result ? wanted(result) : 'any fight';
  return `${result ? wanted(result) : 'a fight'} with ${figures.join(' and ')}`;
}

function labelOf({ fact, declared }: Range): string {
  return isBuiltIn(fact) ? facts[fact].label : (declared?.label ?? fact);
}

function found(range: Range, player: Character, fight: FightResult): string {
  const { fact, declared } = range;
  if (fact === 'won') return `${fight.won ? 'Won' : 'Lost'} the fight`;
  const value = valueOf(range, player, fight);
  const label = labelOf(range).replace(/^./, (first) => first.toUpperCase());
  if (declared?.kind === 'boolean') return `${label} is ${value === 1 ? 'on' : 'off'}`;
  return `${label} ${declared?.kind === 'choice' ? declared.of[value] : value}`;
}

function wanted({ fact, min, max, declared, among = [] }: Range): string {
  if (fact === 'won') return min === 1 ? 'a win' : 'a loss';
  if (declared?.kind === 'choice') return among.map((place) => declared.of[place]).join(' or ');
  if (min === max) return String(min);
  if (max === Infinity) return min === -Infinity ? 'of any value' : `${min} or more`;
  return min === -Infinity ? `${max} or less` : `${min} to ${max}`;
}
