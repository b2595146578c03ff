import { ENEMY_FACTS, tiedTo, withEnemyAs, withFact, without } from '../../data/fight.js';
import type { FactValue, Given } from '../../data/fight.js';
import { landmarks, valueIn, type Space } from '../search/space.js';
import type { Finding } from './judge.js';
import { changesAlike, factsOf, gainOf } from './likeness.js';

export type Compare = (given: Given) => Finding | undefined;

const USUAL_BASE_XP = 100;
const MOST_CHOICES = 8;

/** Leaves out each fact without which the change is much the same, and rounds those that stay. */
export function shrink(finding: Finding, compare: Compare, space: Space): Finding {
  let current = finding;
  const attempt = (given: Given, isAnySize = false): boolean => {
    const other = compare(given);
    const isKept = other?.kind === finding.kind && (isAnySize || changesAlike(other, current));
    if (isKept) current = other;
    return isKept;
  };
  const dropFacts = (): void => {
    const dropped = factsOf(current).filter(
      (name) =>
        name in current.given && fightsWithout(current.given, name).some((it) => attempt(it)),
    );
    if (dropped.length > 0 || dropBaseXp()) dropFacts();
  };
  // The base XP is dropped last, and only if the gain stays: "+25 XP" needs none, but "+25%" does.
  // Where the file's own fights have a base XP, the whole pay must stay the same without it.
  const dropBaseXp = (): boolean => {
    if (!('baseXp' in current.given)) return false;
    const bare = without(current.given, ['baseXp']);
    const other = compare(bare);
    if (!other || gainOf(other) < 0.98 * gainOf(current)) return false;
    return (!space.hasBaseXp || other.means.join() === current.means.join()) && attempt(bare);
  };

  // A small base XP shows more of the rounding than of the change.
  if (Number(finding.given.baseXp ?? 0) < USUAL_BASE_XP)
    attempt({ ...finding.given, baseXp: USUAL_BASE_XP }, true);
  dropFacts();
  for (const [name, value] of Object.entries(current.given)) {
    const likely = typeof value === 'number' ? space.likely(name, value) : value;
    if (likely !== value && space.allows(name, likely))
      attempt(withFact(current.given, name, likely), true);
  }
  const enemy = space.names.includes('enemyLevel') ? 'enemyLevel' : 'levelGap';
  if (ENEMY_FACTS.some((name) => name in current.given)) attempt(withEnemyAs(current.given, enemy));
  for (const [name, value] of Object.entries(current.given)) {
    if (typeof value !== 'number') continue;
    const edges = name === 'baseXp' ? [] : space.marksBefore(name, value).slice(0, MOST_CHOICES);
    const plainer = [...edges, ...rounder(name, value)].filter((each) => space.allows(name, each));
    plainer.some((each) => each === value || attempt(withFact(current.given, name, each)));
  }
  dropFacts();
  return current;
}

function fightsWithout(given: Given, name: string): Given[] {
  if (name === 'loseStreak') return [without(given, [name]), withFact(given, 'won', false)];
  if (name !== 'level') return [without(given, [name])];
  if (!ENEMY_FACTS.some((tied) => tied in given)) return [without(given, [name])];
  const enemies = [
    without(given, ENEMY_FACTS),
    withEnemyAs(given, 'levelGap'),
    withEnemyAs(given, 'enemyLevel'),
  ];
  return enemies.map((each) => withFact(each, 'level', undefined));
}

/** Numbers that a person would rather have picked, the plainest first. */
function rounder(name: string, value: number): number[] {
  const near = [1, 2, 3].map((digits) => Number(value.toPrecision(digits)));
  const plain = name === 'baseXp' ? [USUAL_BASE_XP, 1000, 10_000] : [];
  return [...plain, ...(Math.abs(value) < 1 ? [] : [Math.round(near[0] as number)]), ...near];
}

/** Of these facts, those that the fight leaves out, though the change is gone with a number nearby or any other choice. */
export function defaultsThatMatter(
  { given, kind }: Finding,
  names: Iterable<string>,
  compare: Compare,
  space: Space,
): Given {
  const found: Record<string, FactValue> = {};
  for (const name of names) {
    const [declared] = space.declared(name);
    const value = valueIn(given, name, declared);
    const isLeftOut = tiedTo(name).every((tied) => !(tied in given) && !(tied in found));
    if (!declared || value === undefined || !isLeftOut || space.hasTwoDefaults(name)) continue;
    const nearby =
      typeof value === 'number'
        ? [value + 1, value - 1]
        : landmarks(declared).slice(0, MOST_CHOICES);
    const fights = nearby
      .filter((each) => space.allows(name, each))
      .map((each) => withFact(given, name, each));
    const gone = fights.filter((fight) => compare(fight)?.kind !== kind).length;
    // Of the choices, one is the fight itself.
    if (gone >= (typeof value === 'number' ? 1 : Math.max(fights.length - 1, 1)))
      found[name] = value;
  }
  return found;
}
