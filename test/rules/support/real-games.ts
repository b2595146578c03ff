import fc from 'fast-check';
import {
  buildChain,
  checkRulebook,
  fightOf,
  loadedDice,
  type FactValues,
  type RulebookDraft,
} from '../../../src/rules/index.js';

export const FACTS = {
  party: { kind: 'whole', min: 1, max: 4, default: 1 },
  rate: { kind: 'number', min: 0, default: 1 },
  egg: { kind: 'boolean', default: false },
  rank: { kind: 'choice', of: ['critter', 'normal', 'elite'], default: 'normal' },
} as const;

/** A stacking rulebook on those facts, whose links need no ids. */
export const book = (links: object[], rest: object = {}): RulebookDraft => ({
  version: 1,
  mode: 'stack',
  facts: FACTS,
  chain: links.map((link, index) => ({ type: 'adjust', id: `link${index}`, ...link })),
  ...rest,
});

/** All that a fight pays, on a base of 100 unless given. */
export function paid(rulebook: RulebookDraft, given: FactValues = {}, ...rolls: number[]) {
  const [player, fight] = fightOf({ baseXp: 100, ...given });
  return fight.baseXp + buildChain(rulebook).handle(player, fight, loadedDice(...rolls));
}

const optional = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const mode = fc.constantFrom('stack', 'stack', 'first');

const when = fc.constantFrom<unknown>(
  { party: { min: 2 } },
  { party: { max: 2 } },
  { party: 3, egg: true },
  { rate: { min: 0.5 } },
  { rate: { max: 0.5 } },
  { rate: { min: 1 } },
  { egg: true },
  { egg: false },
  { rank: 'critter' },
  { rank: ['normal', 'elite'] },
  'party > 1 or egg',
  "rank != 'elite'",
);

const to = fc.constantFrom<unknown>(
  ...[0, 40, 'total', 'total * 1.5', 'total / 3', 'total * 3', 'total - 90', 'min(total, 80)'],
  ...['floor(total * rate)', 'total / party', 'total * roll(3) / 2', 'total + roll(2) / 2'],
);

const leaf = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      type: fc.constant('adjust'),
      when: optional(when),
      chance: optional(fc.constantFrom<unknown>(25, 50, 100, '25 * party')),
      to,
      stop: fc.constantFrom(undefined, undefined, true),
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      type: fc.constant('bonus'),
      when: optional(when),
      xp: fc.constantFrom<unknown>(7, 'roll(3) * party', 'roll(2) - 2'),
    }),
  },
  { weight: 1, arbitrary: fc.record({ type: fc.constant('bonus'), percent: fc.constant(2.5) }) },
  { weight: 1, arbitrary: fc.record({ type: fc.constant('gate'), when }) },
);

const link = fc.oneof(
  { weight: 5, arbitrary: leaf },
  {
    weight: 1,
    arbitrary: fc.record({
      type: fc.constant('group'),
      mode,
      chain: fc.array(leaf, { minLength: 1, maxLength: 2 }),
    }),
  },
);

const withIds = (links: object[], prefix: string): object[] =>
  links.map((each, index) => ({
    ...each,
    id: prefix + index,
    ...('chain' in each && { chain: withIds(each.chain as object[], `${prefix}${index}.`) }),
  }));

/** Checked rulebooks with adjust links, formulas, dice and own facts, and at most one casino. */
export const adjustingRulebooks = (maxLength: number) =>
  fc
    .tuple(fc.array(link, { minLength: 1, maxLength, size: 'max' }), mode, optional(fc.nat()))
    .map(([links, mode, casinoAt]) => {
      const all: object[] = [...links];
      if (casinoAt !== undefined) all[casinoAt % all.length] = { type: 'casino' };
      return checkRulebook(book(withIds(all, 'link-'), { mode }));
    });

/** Has a fight on each side of every bound that those rulebooks use. */
export const OWN_FIGHTS = [1, 2, 3, 4].flatMap((party) =>
  [0.25, 0.5, 0.75, 1.1].flatMap((rate) =>
    [true, false].flatMap((egg) =>
      FACTS.rank.of.map((rank) => fightOf({ baseXp: 70, party, rate, egg, rank })),
    ),
  ),
);

/** Their chances go in quarters, so four faces stand for a d100 or a d10000. */
export const quarterFaces = (sides: number) =>
  sides >= 100
    ? [1, 2, 3, 4].map((quarter) => (quarter * sides) / 4)
    : Array.from({ length: sides }, (_, index) => index + 1);
