import type { FullRulebook } from '../../rules/internal.js';
import { FACTS } from '../content/facts.js';
import { levelsOf } from './levels.js';

/** The package finds these on the hero. */
const OF_THE_HERO = ['xp', 'attack', 'defence', 'maxHealth'];

/** The declared facts that Seven Out does not supply. It plays them at their `default`. */
export function missingFacts({ facts = {} }: FullRulebook): string[] {
  return Object.keys(facts).filter(
    (name) => !Object.hasOwn(FACTS, name) && !OF_THE_HERO.includes(name),
  );
}

/** Says why no run can be played by these rules, if that is so. */
export function whyUnplayable(rulebook: FullRulebook): string | undefined {
  if (!levelsOf({ rulebook }))
    return 'These rules have no levels, and classic.json has none to lend.';
  const needed = missingFacts(rulebook).filter(
    (name) => rulebook.facts?.[name]?.default === undefined,
  );
  if (needed.length === 0) return undefined;
  return `These rules need facts that Seven Out lacks: ${needed.join(', ')}. Give each a default to play them.`;
}
