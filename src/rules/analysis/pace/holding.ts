import { record } from '../../checks.js';
import { CAREER_FACTS, ENEMY_FACTS, type FactValues } from '../../data/fight.js';
import type { AnyDraft } from '../../rulebook/rulebook.js';

/** The rulebook with some facts of its typical fight held at one value. */
export function holding<Book extends AnyDraft>(rulebook: Book, given: FactValues): Book {
  const held = Object.entries(record('given', given)).filter(([, value]) => value !== undefined);
  if (held.length === 0) return rulebook;
  const names = held.flatMap(([name]) => (ENEMY_FACTS.includes(name) ? ENEMY_FACTS : name));
  const kept = CAREER_FACTS.find((name) => names.includes(name));
  if (kept) throw new TypeError(`A career keeps ${kept} by itself, so it cannot be held.`);
  const others = Object.entries(rulebook.typicalFight ?? {}).filter(
    ([name]) => !names.includes(name),
  );
  // The held facts come first, so that every formula sees them.
  return { ...rulebook, typicalFight: Object.fromEntries([...held, ...others]) };
}
