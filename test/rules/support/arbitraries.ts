import fc from 'fast-check';
import {
  checkRulebook,
  createCharacter,
  createFightResult,
  nextStreaks,
} from '../../../src/rules/index.js';

const mode = fc.constantFrom('first', 'stack');
const xp = fc.constantFrom(0, 5, 10, 25, 60);

/** A value or range with its ends from `least` to `most`. */
function range(least: number, most: number) {
  const end = fc.integer({ min: least, max: most });
  return fc.oneof(
    end,
    end.map((min) => ({ min })),
    end.map((max) => ({ max })),
    fc.tuple(end, end).map(([a, b]) => ({ min: Math.min(a, b), max: Math.max(a, b) })),
  );
}

// Few facts and narrow ranges, so that links often hide each other.
const condition = fc.oneof(
  fc.record({ won: fc.boolean() }),
  fc.record({ level: range(1, 3) }),
  fc.record({ winStreak: range(0, 3) }),
  fc.record({ loseStreak: range(0, 1) }),
  fc.record({ levelGap: range(-1, 1) }),
);
const when = fc.array(condition, { maxLength: 2 }).map((parts) => Object.assign({}, ...parts));
const optional = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });

const leaf = fc.oneof(
  fc.record({ type: fc.constant('level'), level: fc.integer({ min: 1, max: 3 }), xp }),
  fc.record({ type: fc.constant('win-streak'), wins: fc.integer({ min: 1, max: 3 }), xp }),
  fc.record({ type: fc.constant('casino'), xp }),
  fc.record({ type: fc.constant('gate'), when }),
  fc.record({ type: fc.constant('bonus'), when, xp }),
  fc.record({
    type: fc.constant('bonus'),
    when: optional(when),
    chance: optional(fc.constantFrom(0, 10, 50, 100)),
    percent: fc.constantFrom(15, 115),
  }),
);

interface DraftLink {
  type: string;
  chain?: DraftLink[];
}

function links(maxLength: number, depth: number): fc.Arbitrary<DraftLink[]> {
  const common = fc.record({
    label: optional(fc.string({ unit: 'binary', maxLength: 5 })),
    enabled: fc.integer({ min: 0, max: 9 }).map((tenth) => tenth !== 5),
  });
  const kinds: fc.WeightedArbitrary<DraftLink>[] = [{ weight: 4, arbitrary: leaf }];
  if (depth > 0) {
    const group = fc.record({ type: fc.constant('group'), mode, chain: links(3, depth - 1) });
    kinds.push({ weight: 1, arbitrary: group });
  }
  const link = fc.tuple(fc.oneof(...kinds), common).map(([own, rest]) => ({ ...own, ...rest }));
  return fc.array(link, { maxLength, size: 'max' });
}

function withIds(chain: DraftLink[], prefix: string): DraftLink[] {
  return chain.map((link, index) => {
    const id = prefix + index;
    return { ...link, id, ...(link.chain && { chain: withIds(link.chain, `${id}.`) }) };
  });
}

/** Checked rulebooks in which every id, those in groups too, is different. */
export const rulebooks = (maxLinks = 6) =>
  fc
    .record({
      name: optional(fc.string({ unit: 'binary' })),
      mode,
      levels: optional(
        fc.uniqueArray(fc.integer({ min: 1 })).map((all) => all.sort((a, b) => a - b)),
      ),
      chain: links(maxLinks, 2),
    })
    .map((draft) => checkRulebook({ ...draft, version: 1, chain: withIds(draft.chain, 'link-') }));

function fightOf(level: number, enemyLevel: number, streak: number) {
  const before = Math.abs(streak) - 1;
  const streaks = nextStreaks({ winStreak: before, loseStreak: before }, streak > 0);
  return [
    createCharacter({ level }),
    createFightResult({ ...streaks, enemyLevel, baseXp: 70 }),
  ] as const;
}

/** Reaches one step past every bound that the generated conditions use. */
export const FIGHT_GRID = [1, 2, 3, 4].flatMap((level) =>
  [-2, -1, 0, 1, 2]
    .filter((gap) => level + gap >= 1)
    .flatMap((gap) => [-2, -1, 1, 2, 3, 4].map((streak) => fightOf(level, level + gap, streak))),
);

export const fights = fc.constantFrom(...FIGHT_GRID);
