import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FIRST_WIN } from '../../src/lab/draft/fight.js';
import { numericFacts, usualRange, valuesOf } from '../../src/lab/tools/sweep/range.js';
import { remarksOn, sweepTable } from '../../src/lab/tools/sweep/sweep-view.js';
import { textOf } from '../../src/lab/parts/sheet/table.js';
import { cliffs } from '../../src/lab/work/cliffs.js';
import { sweep } from '../../src/lab/work/sweep.js';
import type { Rulebook } from '../../src/rules/index.js';
import { CASINO, LEVEL, rules, STREAK } from './support.js';
import { adjust, game, GAMES, preset } from './tab-support.js';

const CLASSIC = rules([LEVEL, STREAK, CASINO]);
const PARTY = { facts: { party: { kind: 'whole', min: 1, max: 6, default: 1 } } };

function swept(rulebook: Rulebook, name: string, values: number[], more = {}) {
  const fact = { name, label: name, kind: 'whole' as const };
  return sweep({
    rulebook,
    baseline: CLASSIC,
    fight: FIRST_WIN,
    fact,
    values,
    measure: 'total',
    ...more,
  });
}

const remarks = (report: ReturnType<typeof sweep>) =>
  remarksOn(report).map(({ title, text }) => `${title} ${text}`);

function rangeOf(rulebook: Rulebook, name: string) {
  const fact = numericFacts(rulebook).find((each) => each.name === name)!;
  return usualRange(fact, FIRST_WIN, rulebook);
}

const shown = (report: Parameters<typeof sweepTable>[0]) =>
  sweepTable(report).rows.map((row) => row.map(textOf));

describe('a sweep', () => {
  it('is exact, for these rules and for the baseline', () => {
    const report = swept(rules([CASINO, LEVEL]), 'level', [1, 2], { measure: 'bonus' });
    expect(shown(report)).toEqual([
      ['1', '20.83 (125/6)', '25'],
      ['2', '4.17 (25/6)', '4.17 (25/6)'],
    ]);
  });

  it("varies a game's own fact, and counts the base XP in the total", () => {
    const report = swept(game([adjust('split', 'total / party')], PARTY), 'party', [1, 2, 3]);
    expect(shown(report)).toEqual([
      ['1', '100', '125'],
      ['2', '50', '125'],
      ['3', '33', '125'],
    ]);
  });

  it('names a cliff and the dead zone behind it', () => {
    const rulebook = game([adjust('slow', 0, { when: 'rounds > 3' })]);
    expect(remarks(swept(rulebook, 'rounds', [1, 2, 3, 4, 5, 6]))).toEqual([
      'Cliff 100 → 0 XP between 3 and 4.',
      'Pays nothing from 4 to 6.',
    ]);
  });

  it('finds just where the line breaks, in a range too long to take every value', () => {
    const rulebook = game([
      adjust('half', 'total / 2', { when: 'rounds > 123456' }),
      adjust('none', 0, { when: 'rounds >= 777777' }),
    ]);
    expect(remarks(swept(rulebook, 'rounds', valuesOf({ from: 0, to: 1e6 }, 'whole')))).toEqual([
      'Cliffs 100 → 50 XP between 123,456 and 123,457; 50 → 0 XP between 777,776 and 777,777.',
      'Pays nothing from 777,777 to 1,000,000.',
    ]);
  });

  it('does not take a steep ramp between two values for a cliff', () => {
    const rulebook = game([adjust('ramp', 'total + clamp(rounds - 100, 0, 100)')]);
    expect(remarks(swept(rulebook, 'rounds', [0, 100, 200, 300]))).toEqual([]);
  });

  it('leaves a gap where a formula fails, and says why', () => {
    const report = swept(game([adjust('quick', 'total / rounds')]), 'rounds', [0, 1, 2]);
    expect(shown(report).map(([, now]) => now)).toEqual(['fails', '100', '50']);
    expect(remarks(report)).toEqual([expect.stringMatching(/^Fails at 0\. .*quick.*divides by 0/)]);
  });

  it.each(GAMES)('has a figure at every value that it first offers in %s', (name) => {
    const rulebook = preset(name);
    for (const fact of numericFacts(rulebook)) {
      const values = valuesOf(usualRange(fact, FIRST_WIN, rulebook), fact.kind);
      const { now } = swept(rulebook, fact.name, values);
      expect(now.length).toBeGreaterThan(1);
      expect(now.filter((point) => 'error' in point)).toEqual([]);
    }
  });
});

describe('a cliff', () => {
  const found = (heights: number[]) => cliffs([...heights.keys()], heights);

  it('is a step that stands out from the slope beside it', () => {
    expect(found([10, 20, 30, 200, 210])).toEqual([[2, 3]]);
    expect(found([25, 0, 0])).toEqual([[0, 1]]);
  });

  it('is not a steep slope, a cap, a split among more, or rounding', () => {
    expect(found([0, 500, 1000, 1500])).toEqual([]);
    expect(found([0, 500, 1000, 1000])).toEqual([]);
    expect(found([100, 50, 33, 25, 20])).toEqual([]);
    expect(found([0, 0, 1, 1, 2, 2])).toEqual([]);
  });
});

describe('the first range', () => {
  it.each([
    { type: 'bonus', xp: 1, when: { rounds: { min: 50 } } },
    { type: 'bonus', xp: 1, when: 'rounds >= 50' },
    { type: 'bonus', xp: 1, when: '50 < rounds' },
    { type: 'bonus', xp: 'min(rounds, 50)' },
    { type: 'group', chain: [adjust('staged', 'stage(rounds)')] },
  ])('takes in the threshold of %j', (link) => {
    const rulebook = game([link], { tables: { stage: { 1: 3, 50: 1 } } });
    expect(rangeOf(rulebook, 'rounds')).toEqual({ from: 0, to: 100 });
  });

  it('ignores the thresholds of a fact with a longer name', () => {
    const facts = { surrounds: { kind: 'whole', default: 0 } };
    const rulebook = game([adjust('ring', 0, { when: 'surrounds > 50' })], { facts });
    expect(rangeOf(rulebook, 'rounds')).toEqual({ from: 0, to: 10 });
  });

  it('is all of a bounded fact, and every level', () => {
    expect(rangeOf(preset('mmo'), 'party')).toEqual({ from: 1, to: 5 });
    expect(rangeOf(preset('mmo'), 'level')).toEqual({ from: 1, to: 80 });
  });
});

it('the values of a whole fact rise from end to end, and skip none of a short range', () => {
  const length = fc.oneof(fc.nat(300), fc.nat(1e9));
  fc.assert(
    fc.property(fc.integer({ min: -1e9, max: 1e9 }), length, (from, steps) => {
      const values = valuesOf({ from, to: from + steps }, 'whole');
      expect([values[0], values.at(-1)]).toEqual([from, from + steps]);
      expect(values).toEqual([...new Set(values)].sort((a, b) => a - b));
      expect(values.length).toBeLessThan(400);
      if (steps <= 200) expect(values).toHaveLength(steps + 1);
    }),
  );
});
