import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { asFormula } from '../../src/lab/chain/conditions.js';
import { completions, termsOf, type Use } from '../../src/lab/formula/complete.js';
import { buildChain, checkRulebook, fightOf, loadedDice } from '../../src/rules/index.js';

const RANKS = ['normal', 'elite', "king's"];
const RULES = checkRulebook({
  version: 1,
  facts: {
    party: { kind: 'whole', label: 'Group size' },
    egg: { kind: 'boolean' },
    rank: { kind: 'choice', of: RANKS },
  },
  tables: { stage: { 1: 3 } },
  values: { steep: 'level * 2', perHead: 'steep / party' },
  chain: [],
});

/** Each way to finish the word at the bar. */
function finished(marked: string, use: Use = 'total') {
  const text = marked.replace('|', '');
  return completions(text, marked.indexOf('|'), termsOf(RULES, use)).map(
    ({ from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
  );
}

describe('completion', () => {
  it.each([
    ['total / pa|', ['total / party']],
    ['2 * sta|', ['2 * stage(']],
    ['fl|x(total)', ['floor(total)']],
    ['size|', ['party']],
    ["rank == 'e|", ["rank == 'elite'"]],
    ["rank == 'k|' and egg", ['rank == "king\'s" and egg']],
    ['egg or|', []],
    ['1e|', []],
    ['2d|', []],
    ['2 * per|', ['2 * perHead']],
    ['15% * pa|', ['15% * party']],
    ['rank = ‘el|', ["rank = 'elite'"]],
  ])('finishes %s', (marked, ways) => expect(finished(marked)).toEqual(ways));

  it('offers a curve its previous, and the values that need only the level', () => {
    expect([
      finished('ste|', 'curve'),
      finished('per|', 'curve'),
      finished('pre|', 'curve'),
    ]).toEqual([['steep'], [], ['previous']]);
  });

  it.each(['condition', 'amount', 'total', 'curve', 'stat'] as const)(
    'offers in a %s only names that may stand there',
    (use) => {
      for (const { name, isCalled, choices, note } of termsOf(RULES, use)) {
        const call = `${name}(${note
          .split(',')
          .map(() => 2)
          .join()})`;
        const formula = isCalled
          ? call.replace(/^(min|max)\(.*/, '$1(1, 2)')
          : name + (choices ? " == 'elite'" : '');
        const uses = {
          condition: { chain: [{ type: 'gate', when: formula }] },
          amount: { chain: [{ type: 'bonus', xp: formula }] },
          total: { chain: [{ type: 'adjust', to: formula }] },
          stat: { stats: { power: { derived: formula } } },
          curve: { curve: { maxLevel: 2, toNext: `1 + ${formula}` } },
        };
        expect(() => checkRulebook({ ...RULES, ...uses[use] })).not.toThrow();
      }
    },
  );
});

it('writes conditions as a formula that holds in the same fights', () => {
  const small = fc.integer({ min: -2, max: 2 });
  const range = fc.record(
    { min: fc.integer({ min: -2, max: 0 }), max: fc.nat(2) },
    { requiredKeys: [] },
  );
  const rank = fc.constantFrom(...RANKS);
  const conditions = fc.record(
    {
      party: fc.oneof(small, range),
      egg: fc.boolean(),
      rank: fc.oneof(rank, fc.subarray(RANKS, { minLength: 1 })),
    },
    { requiredKeys: ['egg'] },
  );
  fc.assert(
    fc.property(conditions, fc.record({ party: small, egg: fc.boolean(), rank }), (when, given) => {
      const [picked, written] = [when, asFormula(when)].map((each) =>
        buildChain({ ...RULES, chain: [{ type: 'bonus', when: each, xp: 1 }] }).handle(
          ...fightOf(given),
          loadedDice(),
        ),
      );
      expect(written).toBe(picked);
    }),
  );
});
