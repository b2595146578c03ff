import type { Dice } from '../../../src/rules/index.js';

// Each game's stat as its own programmer would write it, with no use of the package. Shares are
// scaled to whole numbers, so that these are exact too.

const between = (dice: Dice, low: number, high: number) => low - 1 + dice.roll(high - low + 1);
const some = <T>(dice: Dice, most: number, make: () => T) =>
  Array.from({ length: between(dice, 0, most) }, make);
const sum = (amounts: number[]) => amounts.reduce((a, b) => a + b, 0);
const product = (amounts: number[]) => amounts.reduce((a, b) => a * BigInt(b), 1n);

interface Case {
  given: Record<string, number>;
  stat: string;
  /** The amounts of the buffs, by pool. */
  pools: Record<string, number[]>;
  expected: number;
}

function blockBuilder(dice: Dice): Case {
  const base = between(dice, 1, 200);
  const flat = some(dice, 4, () => between(dice, -20, 90));
  const ofBase = some(dice, 2, () => between(dice, -9, 12) * 5);
  const ofTotal = some(dice, 9, () => between(dice, -60, 80));
  // The base and the flat amounts are in tenths, the shares and the result in hundredths.
  const top = product([base + sum(flat), 100 + sum(ofBase), ...ofTotal.map((one) => 100 + one)]);
  const hundredths = Number(top / (10n * 100n ** BigInt(ofTotal.length)));
  const over = (scale: number) => (amount: number) => amount / scale;
  return {
    given: { attackDamage: base / 10 },
    stat: 'attackDamage',
    pools: {
      add: flat.map(over(10)),
      ofBase: ofBase.map(over(100)),
      ofTotal: ofTotal.map(over(100)),
    },
    expected: Math.min(204_800, Math.max(0, hundredths)) / 100,
  };
}

function actionRpg(dice: Dice): Case {
  const [level, strength] = [dice.roll(100), between(dice, 0, 400)];
  const add = some(dice, 5, () => between(dice, -30, 120));
  const increased = some(dice, 8, () => between(dice, -15, 15));
  const more = some(dice, 3, () => between(dice, -20, 8) * 5);
  const set = dice.roll(20) === 1 ? [1] : [];
  const flat = 38 + 12 * level + (strength >> 1) + sum(add);
  const top = product([flat, 100 + sum(increased), ...more.map((one) => 100 + one)]);
  const bottom = 100n ** BigInt(1 + more.length);
  const life = Math.max(1, Number((2n * top + bottom) / (2n * bottom)));
  const pools = { add, increased, more, set };
  return { given: { level, strength }, stat: 'life', pools, expected: set[0] ?? life };
}

function monsterBattler(dice: Dice): Case {
  const base = between(dice, 4, 400);
  const stages = some(dice, 6, () => between(dice, -3, 3));
  const halves = some(dice, 3, () => [1, 3, 4][dice.roll(3) - 1]!);
  const paralysed = dice.roll(4) === 1;

  const stage = Math.max(-6, Math.min(6, sum(stages)));
  let speed = Math.floor(stage >= 0 ? (base * (2 + stage)) / 2 : (base * 2) / (2 - stage));
  for (const half of halves) speed *= half / 2;
  speed = speed % 1 > 0.5 ? Math.ceil(speed) : Math.floor(speed);
  if (paralysed) speed >>= 1;
  const pools = { stages, times: halves.map((half) => half / 2), status: paralysed ? [0.5] : [] };
  return { given: { speed: base }, stat: 'speed', pools, expected: speed };
}

function moba(dice: Dice): Case {
  const base = between(dice, 300, 355);
  const add = some(dice, 2, () => between(dice, 5, 115));
  const percent = some(dice, 3, () => between(dice, 3, 60));
  const slow = some(dice, 3, () => between(dice, 10, 99));
  // In hundred-thousandths.
  let speed = (base + sum(add)) * (100 + sum(percent)) * (100 - Math.max(0, ...slow)) * 10;
  if (speed > 490e5) speed = speed / 2 + 230e5;
  else if (speed > 415e5) speed = (speed * 4) / 5 + 83e5;
  else if (speed < 220e5) speed = speed / 2 + 110e5;
  const expected = Math.floor(speed / 1000) / 100;
  return { given: { moveSpeed: base }, stat: 'moveSpeed', pools: { add, percent, slow }, expected };
}

export const PLAIN_STATS = {
  'block-builder': blockBuilder,
  'action-rpg': actionRpg,
  'monster-battler': monsterBattler,
  moba,
};
