import fc from 'fast-check';

export const listOf = <Item>(length: number, item: (index: number) => Item) =>
  Array.from({ length }, (_, index) => item(index));

/** A small number, or one at or next to `limit`. */
const near = (limit: number, small = 3) =>
  fc.oneof(
    { arbitrary: fc.integer({ min: 1, max: small }), weight: 4 },
    { arbitrary: fc.constantFrom(Math.ceil(limit / 10), limit - 1, limit, limit), weight: 4 },
    { arbitrary: fc.constant(limit + 1), weight: 1 },
  );

const sides = fc.constantFrom(2, 6, 20, 100, 1000, 10_000, 1_000_000, 2 ** 32);
const plain = fc.constantFrom('level', 'baseXp', '7', '0.37', 'rate(level)', 'winStreak');
const dice = fc.oneof(
  sides.map((count) => `roll(${count})`),
  fc.tuple(fc.constantFrom(2, 8, 100, 1000), sides).map(([count, each]) => `${count}d${each}`),
);

function formulas(leaf: fc.Arbitrary<string>, depth = 2): fc.Arbitrary<string> {
  if (depth === 0) return leaf;
  const part = formulas(leaf, depth - 1);
  const shape = fc.constantFrom<(a: string, b: string) => string>(
    (a) => a,
    (a, b) => `(${a} + ${b})`,
    (a, b) => `(${a} * ${b})`,
    (a, b) => `(${a} / (1 + ${b}))`,
    (a, b) => `min(${a}, ${b}, ${a})`,
    (a, b) => `if(${a} > 3, ${b}, 1)`,
    (a) => `sqrt(${a})`,
    (a) => `((${a} + 10) ^ 0.71)`,
    (a) => `(0.99 ^ floor(${a}))`,
    (a) => `(${listOf(8, (index) => `(${a} + ${index}) ^ 0.37`).join(' + ')})`,
  );
  return fc.tuple(shape, part, part).map(([make, a, b]) => make(a, b));
}

const amount = formulas(fc.oneof(plain, dice));
const CHOICES = listOf(12, (index) => `c${index}`);
const KINDS = listOf(6, (index) => `kind${index}`);

/** Conditions that differ from copy to copy, so that they overlap in many ways. */
const conditions = fc.constantFrom<(copy: number) => object | undefined>(
  () => undefined,
  (copy) => ({ level: { max: 1 + (copy % 37) }, rounds: { max: 1 + (copy % 23) } }),
  (copy) =>
    Object.fromEntries(
      KINDS.map((kind, at) => [kind, CHOICES.filter((_, i) => i === 0 || (copy + i) % (at + 2))]),
    ),
);

const link = fc.oneof(
  fc.record({ type: fc.constant('bonus'), xp: amount }),
  fc.record({
    type: fc.constant('bonus'),
    chance: fc.constantFrom(0.01, 0.37, 50),
    xp: fc.constantFrom(1, 1_000_000),
  }),
  fc.record({
    type: fc.constant('adjust'),
    to: formulas(fc.oneof(plain, dice, fc.constant('total'), fc.constant('total'))),
  }),
);

const links = fc
  .tuple(fc.array(fc.tuple(link, conditions), { minLength: 1, maxLength: 3 }), near(1000, 7))
  .map(([kinds, count]) =>
    listOf(count, (copy) => {
      const [fields, when] = kinds[copy % kinds.length]!;
      return { ...fields, id: `l${copy}`, when: when(copy) };
    }),
  );

/** Rulebooks, as text, that are cheap to write and may be dear to answer. Most can be read. */
export const costlyFiles = fc
  .record({
    mode: fc.constantFrom('stack', 'stack', 'first'),
    chain: links,
    rows: near(10_000),
    maxLevel: near(10_000, 50).map((level) => Math.max(2, level)),
    toNext: fc.oneof(
      fc.constantFrom('1', '100', '1000000 * level'),
      formulas(fc.constantFrom('level', 'rate(level)')).map((cost) => `1 + ${cost}`),
    ),
    baseXp: fc.oneof(fc.constantFrom('0', '1', 'roll(100)'), dice),
  })
  .map(({ mode, chain, rows, maxLevel, toNext, baseXp }) =>
    JSON.stringify({
      version: 1,
      mode,
      facts: Object.fromEntries(
        KINDS.map((kind) => [kind, { kind: 'choice', of: CHOICES, default: 'c0' }]),
      ),
      tables: { rate: Object.fromEntries(listOf(rows, (row) => [row, 1 + (row % 7) / 4])) },
      curve: { maxLevel, toNext },
      chain,
      typicalFight: { baseXp },
    }),
  );
