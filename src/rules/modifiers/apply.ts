import { isRecord, messageOf, show } from '../checks.js';
import type { Creature, Stats } from '../data/character.js';
import { hide } from '../data/hidden.js';
import { withChanges } from '../data/with-changes.js';
import { basicsOf, type ClassInfo, type Entry } from './entry.js';
import { withOverrides } from './overrides.js';
import { RULED_STATS } from './stat-modifier.js';
import { newValue, statOf } from './stat-rules.js';

type Outcome = 'applied' | 'passed' | 'stopped';

/** Runs one modifier on `stats`, in place. Any fault is an error naming the modifier. */
export function apply(
  entry: Entry<ClassInfo>,
  stats: Record<string, number>,
  base: Creature,
  names: ReadonlySet<string>,
): Outcome {
  const { effect, id } = entry.info;
  try {
    if (!effect) return applyOwn(entry, stats, base, names);
    const { stat, change } = effect;
    const hasRule = names.size > 0 && names.has(stat);
    const value = change(statOf(base, stats, stat, hasRule), hasRule, base);
    stats[stat] = newValue(stat, value, hasRule);
    return 'applied';
  } catch (cause) {
    throw new Error(`The modifier ${show(id)} failed: ${messageOf(cause)}`, { cause });
  }
}

function applyOwn(
  entry: Entry<ClassInfo>,
  stats: Record<string, number>,
  base: Creature,
  names: ReadonlySet<string>,
): Outcome {
  const { modifier } = entry.info;
  // It gets a copy, so that whatever it writes there is checked like any other answer.
  const copy: Stats = { ...stats };
  if (names.size > 0) hide(copy, RULED_STATS, names);
  const creature = withChanges(base, { stats: copy });
  const changes = withOverrides(modifier, basicsOf(entry), () =>
    modifier.modify(creature, { base, turns: entry.turns }),
  );
  if (changes === 'stop') return 'stopped';
  if (changes === 'pass') return 'passed';
  if (!isRecord(changes) || changes instanceof Promise) {
    throw new TypeError(
      `modify() must return the changed stats, 'pass' or 'stop', not ${show(changes)}.`,
    );
  }
  if (isRecord(changes.stats)) {
    throw new TypeError('modify() must return the changed stats, not a whole creature.');
  }
  for (const [stat, value] of Object.entries(changes)) {
    if (Object.hasOwn(stats, stat) && value === stats[stat]) continue;
    statOf(base, stats, stat, names.has(stat));
    stats[stat] = newValue(stat, value, names.has(stat));
  }
  return 'applied';
}
