import { expect, it } from 'vitest';
import { buildChain, fightOf, seededDice, type Dice } from '../../../src/rules/index.js';
import { checkedDiff, meanPay } from './support.js';

const FILES = Number(process.env.PLANTED ?? 20);
const NUMBERS = ['gold', 'kills', 'depth', 'level', 'enemyLevel', 'winStreak', 'damageTaken'];
const SWITCHES = ['night', 'rain', 'guild'];
const TIERS = ['trash', 'elite', 'rare', 'boss', 'raid', 'world'];
const facts = {
  ...Object.fromEntries(
    NUMBERS.slice(0, 3).map((name) => [name, { kind: 'whole', min: 0, default: 0 }]),
  ),
  ...Object.fromEntries(SWITCHES.map((name) => [name, { kind: 'boolean', default: false }])),
  tier: { kind: 'choice', of: TIERS, default: 'trash' },
};

/** Two files that are built around one secret fight, to differ by 1 in a threshold on which it stands. */
function planted(dice: Dice) {
  const pick = <Item>(items: readonly Item[]) => items[dice.roll(items.length) - 1]!;
  const secret: Record<string, number | boolean | string> = {
    ...Object.fromEntries(
      [...NUMBERS, 'baseXp'].map((name) => [name, dice.roll(pick([9, 90, 3000]))]),
    ),
    ...Object.fromEntries(SWITCHES.map((name) => [name, dice.roll(2) === 1])),
    tier: pick(TIERS),
  };
  const values: Record<string, string> = {};
  const tables = { step: { 0: 1, 7: 2, 40: 5, 900: 9 } };
  const file = (chain: object[]) => ({
    version: 1,
    mode: 'stack',
    facts,
    values,
    tables,
    chain: chain.map((link, at) => ({ ...link, id: `l${at}` })),
  });
  const worth = (formula: string, before: object[] = []) => {
    const chain = buildChain(
      file([...before, { type: 'adjust', to: `100000 + ${formula}` }]) as never,
    );
    return Number(secret.baseXp) + chain.handle(...fightOf(secret), dice) - 100_000;
  };
  const named = (formula: string) => {
    const name = `v${Object.keys(values).length}`;
    return dice.roll(3) === 1 ? ((values[name] = formula), name) : `(${formula})`;
  };
  const sum = () => {
    const [a, b] = [pick(NUMBERS), pick(NUMBERS)];
    return named(
      pick([
        a,
        a,
        'levelGap',
        `${a} + 2 * ${b}`,
        `floor(${a} / 3)`,
        `${a} * step(${b})`,
        `max(${a}, ${b}) - 4`,
      ]),
    );
  };
  const holds = () => {
    const [name, figure] = [pick(SWITCHES), sum()];
    const value = worth(figure);
    return named(
      pick([
        `${secret[name] ? '' : 'not '}${name}`,
        `tier == '${secret.tier}'`,
        `${figure} == ${value}`,
        `${figure} >= ${value - 2}`,
        `${figure} < ${value + 9}`,
      ]),
    );
  };
  const other = () =>
    pick([
      () => ({
        type: 'adjust',
        when: holds(),
        to: pick(['total * 2', 'total * 1.5', 'floor(total / 3)']),
      }),
      () => ({ type: 'bonus', when: holds(), xp: sum() }),
      () => ({ type: 'bonus', xp: pick([5, 'roll(6)']), chance: 30 }),
      () => ({ type: 'adjust', when: `not ${holds()}`, to: 0, stop: true }),
    ])();
  const [head, tail] = [0, 1].map(() => Array.from({ length: dice.roll(4) - 1 }, other)) as [
    object[],
    object[],
  ];
  const [figure, when] = [pick(['floor(total)', sum(), sum()]), `${holds()} and ${holds()}`];
  const limit = worth(figure, head);
  const files = [limit, limit + 1].map((at) =>
    file([
      ...head,
      { type: 'adjust', when, to: `${figure} >= ${at} ? total + 50 : total` },
      ...tail,
    ]),
  );
  return { secret, files: files as [never, never] };
}

it(
  'finds a threshold that moved by 1 behind other conditions, in files made at random',
  { timeout: FILES * 6000 },
  () => {
    const missed = [];
    for (let seed = 0; seed < FILES; seed++) {
      const { secret, files } = planted(seededDice(seed));
      expect(meanPay(files[0], secret).gt(meanPay(files[1], secret))).toBe(true);
      if (checkedDiff(...files).losers.length === 0)
        missed.push(JSON.stringify([seed, secret, files[0]]));
    }
    expect(missed.length / FILES, missed.join('\n')).toBeLessThanOrEqual(0.05);
  },
);
