import type { Rulebook } from '../../rules/index.js';
import { MAX_FACT, type Fight } from '../draft/fight.js';
import { declaredFacts, knownFacts, type KnownFact } from '../facts.js';
import { allLinks, dealsInTotals, factsNamed, isAnotherGame } from '../links.js';

const OTHERS = ['levelGap', 'enemyLevel', 'rounds', 'damageDealt', 'damageTaken', 'baseXp'];
const RESULT = ['won', 'winStreak', 'loseStreak'];

/** The names of the facts that are worth asking for, when these rules are compared. */
export function factsInUse(rulebook: Rulebook, baseline: Rulebook): Set<string> {
  const chain = [...rulebook.chain, ...baseline.chain];
  const named = [rulebook, baseline].flatMap(factsNamed);
  if (dealsInTotals(rulebook)) named.push('baseXp');
  const own = Object.keys(rulebook.facts ?? {});
  const asksResult =
    (own.length === 0 && !isAnotherGame(rulebook)) ||
    named.some((name) => RESULT.includes(name)) ||
    allLinks(chain).some(({ type }) => type === 'win-streak');
  return new Set(['level', ...named, ...own, ...(asksResult ? RESULT : [])]);
}

/** Every fact but `won` that this fight can be given, in the panel's order: ticks come last. */
export function factsOfPanel(fight: Fight, rulebook: Rulebook, baseline: Rulebook): KnownFact[] {
  const builtIn = ['level', fight.won ? 'winStreak' : 'loseStreak', ...OTHERS].flatMap((name) =>
    knownFacts({}).filter((fact) => fact.name === name),
  );
  const least: Partial<Record<string, number>> = {
    winStreak: 1,
    loseStreak: 1,
    levelGap: 1 - fight.level,
  };
  // These rules' facts keep their order and their declarations; the baseline's others follow.
  const own = declaredFacts({ facts: { ...rulebook.facts, ...baseline.facts, ...rulebook.facts } });
  return [
    ...builtIn.map((fact) => ({
      ...fact,
      max: MAX_FACT,
      ...(fact.name in least && { min: least[fact.name] }),
    })),
    ...own.filter(({ kind }) => kind !== 'boolean'),
    ...own.filter(({ kind }) => kind === 'boolean'),
  ];
}
