import { expect, it } from 'vitest';
import { buildChain, buildModifiers, diffRulebooks } from '../../../src/rules/index.js';
import { fightOf, odds, seededDice, type Dice } from '../../../src/rules/index.js';
import { creatureOf } from '../../../src/rules/internal.js';

const FILES = Number(process.env.REVIEWS ?? 60);

/** A file is made from knobs, and an edit turns one. Each knob is one field of the file. */
type Knobs = Record<string, readonly unknown[]>;
interface Game {
  knobs: Knobs;
  file: (set: Record<string, unknown>) => object;
  /** What a file gives in every case, in one order. */
  figures: (file: never) => number[];
}

const product = (axes: Knobs) =>
  Object.entries(axes).reduce<Record<string, never>[]>(
    (all, [name, values]) =>
      all.flatMap((it) => values.map((value) => ({ ...it, [name]: value as never }))),
    [{}],
  );

const CONDITIONS = [
  ...['boss', 'not boss', 'party > 1', 'party >= 3', 'level >= 4', 'level < 3', 'level >= 6'],
  ...['winStreak >= 3', 'boss and party == 2', 'not won', "zone == 'cave'", 'level > 0'],
];
const AMOUNTS = [5, 10, 25, 60, '2 * level', '10 * party', 'd6', '20 - level'];
const TOTALS = [
  ...['total * 2', 'total * 1.5', 'total * 0.8', 'total / party', 'total + 10', 'min(total, 200)'],
  ...['max(total, 30)', 150, 'total * (1 + level / 10)', 'total * 0.5 + 20'],
];
const FIGHTS = product({
  boss: [false, true],
  party: [1, 2, 3, 4],
  zone: ['field', 'cave'],
  level: [1, 2, 3, 4, 5, 6, 7, 8],
  winStreak: [0, 1, 3],
  baseXp: [0, 10, 100, 1000],
}).map(fightOf);

function fights(dice: Dice): Game {
  const kinds = Array.from({ length: 1 + dice.roll(3) }, () => dice.roll(2) === 1);
  const mode = dice.roll(4) === 1 ? 'first' : 'stack';
  const facts = {
    boss: { kind: 'boolean', default: false },
    party: { kind: 'whole', min: 1, max: 4, default: 1 },
    zone: { kind: 'choice', of: ['field', 'cave'], default: 'field' },
  };
  return {
    knobs: Object.fromEntries(
      kinds.flatMap((adds, at) => [
        [`when${at}`, CONDITIONS],
        [`pay${at}`, adds ? AMOUNTS : TOTALS],
      ]),
    ),
    file: (set) => ({
      ...{ version: 1, mode, facts, curve: { maxLevel: 8, toNext: 100 } },
      chain: kinds.map((adds, at) => ({
        ...{ type: adds ? 'bonus' : 'adjust', id: `l${at}`, when: set[`when${at}`] },
        [adds ? 'xp' : 'to']: set[`pay${at}`],
      })),
    }),
    figures(file) {
      const chain = buildChain(file);
      const rolls = JSON.stringify(file).includes('d6');
      return FIGHTS.map(
        (fight) =>
          fight[1].baseXp + (rolls ? +odds(chain, ...fight).expectedXp : chain.handle(...fight)),
      );
    },
  };
}

const ADDS = [4, 10, -5, '2 + level / 2', 'level > 4 ? 20 : 3', 'night ? 15 : 5', [3, 6, 20]];
const WORN = [
  [],
  ['a'],
  ['a', 'a', 'a'],
  ['b'],
  ['b', 'b'],
  ['c'],
  ['a', 'b'],
  ['a', 'c'],
  ['b', 'c'],
];
const CREATURES = product({ might: [10, 100, 1000], level: [1, 4, 8], night: [false, true] });

function stats(): Game {
  return {
    knobs: {
      a: ADDS,
      b: [10, 25, -20, 'level * 3'],
      c: [1.1, 1.5, 0.7],
      power: ['2 * might', 'might + level', '50 + might / 2'],
      max: [5000, 120, 1050],
    },
    file: (set) => ({
      ...{ version: 1, curve: { maxLevel: 8, toNext: 100 } },
      facts: { night: { kind: 'boolean', default: false } },
      stats: { might: { max: set.max }, power: { derived: set.power } },
      buffs: {
        a: { maxStacks: 3, stats: { might: { add: set.a } } },
        b: { maxStacks: 2, stats: { might: { percent: set.b } } },
        c: { maxStacks: 1, stats: { power: { times: set.c } } },
      },
      buffExamples: [{ name: 'Bare', given: { might: 100 }, buffs: [], stats: { might: 100 } }],
    }),
    figures: (file) =>
      WORN.flatMap((worn) => {
        const chain = worn.reduce((all, id) => all.with(id), buildModifiers(file));
        return CREATURES.flatMap((given) =>
          Object.values(chain.handle(creatureOf(file, given)).stats),
        );
      }),
  };
}

/** What the review of one to three random edits fails to show. */
function faultsOf(game: Game, dice: Dice) {
  const pick = <Item>(items: readonly Item[]) => items[dice.roll(items.length) - 1]!;
  const old = Object.fromEntries(
    Object.entries(game.knobs).map(([name, all]) => [name, pick(all)]),
  );
  const now = { ...old };
  for (let edits = dice.roll(3); edits > 0; edits--) {
    const name = pick(Object.keys(old));
    now[name] = pick(game.knobs[name]!.filter((value) => value !== old[name]));
  }
  const figuresOf = (set: typeof old) => game.figures(game.file(set) as never);
  const [before, after] = [figuresOf(old), figuresOf(now)];
  const diff = diffRulebooks(game.file(old) as never, game.file(now) as never);
  const rows = [...diff.winners, ...diff.losers, ...diff.stats].map(({ before, after, edits }) => ({
    ...{ before: Number(before), after: Number(after) },
    edits: edits ?? [0],
  }));
  const way = (a: number, b: number) => (Math.abs(b - a) < 1e-9 ? 0 : Math.sign(b - a));

  const faults = [1, -1].flatMap((sign) => {
    const shown = rows.filter((row) => way(row.before, row.after) === sign);
    const lost = Object.keys(old).filter((name) => {
      if (old[name] === now[name]) return false;
      const undone = { ...now, [name]: old[name] };
      const rest = figuresOf(undone);
      const matters = after.some(
        (it, at) => way(before[at]!, it) === sign && way(rest[at]!, it) === sign,
      );
      const [{ path } = { path: '' }] = diffRulebooks(
        game.file(undone) as never,
        game.file(now) as never,
      ).edits;
      return (
        matters && !shown.some(({ edits }) => edits.some((at) => diff.edits[at]?.path === path))
      );
    });
    const largest = (pairs: number[][]) =>
      Math.max(0, ...pairs.map(([a, b]) => (a! > 0 ? (sign * (b! - a!)) / a! : 0)));
    const truth = largest(before.map((it, at) => [it, after[at]!]));
    const isUnderstated = largest(shown.map((row) => [row.before, row.after])) < 0.8 * truth - 1e-9;
    return [
      ...lost.map((name) => `${sign} by ${name}`),
      ...(isUnderstated ? [`${sign * truth}`] : []),
    ];
  });
  const told = JSON.stringify([faults, old, now]);
  expect(diff.exhaustive && faults.length > 0, `A false proof: ${told}`).toBe(false);
  return faults.length > 0 ? [told] : [];
}

it.each([
  ['fights', fights],
  ['stats', stats],
])(
  'shows each edit in each direction, and the extremes, for %s',
  { timeout: FILES * 5000 },
  (name, gameOf) => {
    const faulty = Array.from({ length: FILES }, (_, seed) => {
      const dice = seededDice(seed);
      return faultsOf(gameOf(dice), dice);
    }).flat();
    if (process.env.REVIEWS) console.log(name, `${faulty.length} of ${FILES}`, faulty);
    expect(faulty.length / FILES, faulty.join('\n')).toBeLessThanOrEqual(0.05);
  },
);
