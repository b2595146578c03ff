import { ENEMY_FACTS, RESULT_FACTS, type FactValue, type Given } from '../../../data/fight.js';
import { compare, fromDecimal, numberOf, type Real } from '../../../formula/real.js';
import { fits, type FactDeclaration } from '../../../scope/own-facts.js';
import type { Cuts } from '../cuts.js';
import { landmarks, type Numeric, type Space } from '../space.js';

const MOST_FIGHTS = 20_000;
const LEVEL_FACTS = ['level', ...ENEMY_FACTS];

/**
 * One fight of every kind that the two files can tell apart, if there are few enough. A fact that is
 * only compared with constants has a value in each stretch between them; any other needs every value
 * that it can have. So whatever holds for these fights holds for all.
 */
export function everyKindOfFight(space: Space, { at, summed }: Cuts): Given[] | undefined {
  if (summed.has('total') || at.has('total')) return undefined;
  const values = new Map<string, readonly (FactValue | undefined)[]>();
  for (const name of space.names) {
    const cuts = at.get(name) ?? [];
    const all = space.declared(name);
    const ends = all.length > 1 ? all.flatMap(endsOf) : [];
    const lists = all.map((it) => casesOf(it, summed.has(name) ? undefined : [...cuts, ...ends]));
    if (lists.includes(undefined)) return undefined;
    const absent = space.hasTwoDefaults(name) ? [undefined] : [];
    values.set(name, [...new Set([...lists.flat(), ...absent])]);
  }
  const numbers = (name: string): number[] => (values.get(name) ?? []) as number[];
  if (LEVEL_FACTS.reduce((all, name) => all * (numbers(name).length + 1), 1) > MOST_FIGHTS)
    return undefined;

  const others = space.names.filter(
    (name) => ![...RESULT_FACTS, ...LEVEL_FACTS, 'baseXp'].includes(name),
  );
  const axes = [
    RESULT_FACTS.some((name) => values.has(name))
      ? results(numbers('winStreak'), numbers('loseStreak'))
      : [{}],
    pairings(numbers('level'), numbers('enemyLevel'), numbers('levelGap')),
    baseXps(numbers('baseXp'), at.has('baseXp')),
    ...others.map((name) =>
      (values.get(name) ?? []).map((it) => (it === undefined ? {} : { [name]: it })),
    ),
  ];
  if (axes.reduce((all, axis) => all * axis.length, 1) > MOST_FIGHTS) return undefined;
  return axes.reduce<Given[]>(
    (all, axis) => all.flatMap((given) => axis.map((more) => ({ ...given, ...more }))),
    [{}],
  );
}

function endsOf(declared: FactDeclaration): Real[] {
  const { min, max } = declared as Numeric;
  return [min, max].filter((end) => end !== undefined).map(fromDecimal);
}

/** A value for each case of a fact. Without `cuts` each value is a case. */
function casesOf(
  declared: FactDeclaration,
  cuts: readonly Real[] | undefined,
): readonly FactValue[] | undefined {
  if (declared.kind === 'boolean' || declared.kind === 'choice') return landmarks(declared);
  const { kind, min = -Infinity, max = Infinity } = declared;
  if (!cuts) {
    const length = max - min + 1;
    return kind === 'whole' && length <= MOST_FIGHTS
      ? Array.from({ length }, (_, at) => min + at)
      : undefined;
  }
  const marks = [...new Set([...cuts, ...endsOf(declared)].map(numberOf))].sort((a, b) => a - b);
  if (!marks.every((mark) => Math.abs(mark) < 1e12)) return undefined;
  // No decimal is a third, so which side of one a decimal falls on is too fine to tell here.
  if (kind === 'number' && cuts.some((cut) => compare(cut, fromDecimal(numberOf(cut))) !== 0))
    return undefined;
  const around = marks.flatMap((mark, at) =>
    kind === 'whole'
      ? [Math.ceil(mark) - 1, Math.round(mark) + 0, Math.floor(mark) + 1]
      : [mark - 1, mark, (mark + (marks[at + 1] ?? mark + 2)) / 2],
  );
  return [...new Set([landmarks(declared)[0], ...around])].filter((value) => fits(declared, value));
}

function results(winStreaks: readonly number[], loseStreaks: readonly number[]): Given[] {
  return [
    {},
    ...winStreaks.filter((streak) => streak > 1).map((winStreak) => ({ winStreak })),
    { won: false },
    ...loseStreaks.filter((streak) => streak > 1).map((loseStreak) => ({ loseStreak })),
  ];
}

/**
 * The three facts are two numbers, so their stretches cut the plane into polygons. Each has a corner
 * where two of the three are at the end of a stretch.
 */
function pairings(
  levels: readonly number[],
  enemies: readonly number[],
  gaps: readonly number[],
): Given[] {
  const [ours, theirs] = [levels, enemies].map((list) => [...new Set([1, ...list])]) as [
    number[],
    number[],
  ];
  if (enemies.length + gaps.length === 0) return ours.map((level) => ({ level }));
  const pairs = [
    ...ours.flatMap((level) =>
      [...theirs, ...gaps.map((gap) => level + gap)].map((enemy) => [level, enemy]),
    ),
    ...theirs.flatMap((enemy) => gaps.map((gap) => [enemy - gap, enemy])),
  ] as [number, number][];
  return pairs
    .filter((pair) => pair.every((it) => it >= 1))
    .map(([level, enemyLevel]) => ({ level, enemyLevel }));
}

/**
 * What a fight pays is here either a sum that does not depend on the base XP, or the base XP plus
 * one. Two files that agree at two base XPs in a stretch agree all along it. Where they do not, the
 * climb goes on to the ends of the range.
 */
function baseXps(cases: readonly number[], isCut: boolean): Given[] {
  const values = isCut ? cases.flatMap((value) => [value, value + 1]) : [100, 0];
  return [...new Set(values)].map((baseXp) => ({ baseXp }));
}
