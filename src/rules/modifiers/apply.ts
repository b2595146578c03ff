import { isRecord, messageOf, show } from '../checks.js';
import { statOf, type Creature, type Stats } from '../data/creature.js';
import type { CreatureModifier } from './modifier.js';

/** The creature's stats after one modifier, or `'stop'`. Any fault is an error naming the modifier. */
export function applyModifier(modifier: CreatureModifier, creature: Creature): Stats | 'stop' {
  try {
    const changes = modifier.modify(creature);
    if (changes === 'stop') return changes;
    if (!isRecord(changes) || changes instanceof Promise) {
      throw new TypeError(
        `modify() must return the changed stats or 'stop', not ${show(changes)}.`,
      );
    }
    if (isRecord(changes.stats)) {
      throw new TypeError('modify() must return the changed stats, not a whole creature.');
    }
    const checked = Object.entries(changes as Stats).map(([stat, value]) => {
      const unchanged = Object.hasOwn(creature.stats, stat) && value === creature.stats[stat];
      if (unchanged) return [stat, value] as const;
      statOf(creature, stat);
      if (!Number.isSafeInteger(value)) {
        throw new RangeError(
          `The stat ${show(stat)} became ${show(value)}, not a safe whole number.`,
        );
      }
      return [stat, Math.max(0, value)] as const;
    });
    return { ...creature.stats, ...Object.fromEntries(checked) };
  } catch (cause) {
    throw new Error(`The modifier ${show(modifier.id)} failed: ${messageOf(cause)}`, { cause });
  }
}
