import { expect, it } from 'vitest';
import { diffRulebooks } from '../../../src/rules/index.js';
import { withWork } from '../support/work.js';

const times = <Item>(length: number, item: (at: number) => Item) =>
  Array.from({ length }, (_, at) => item(at));
/** Each reading of it takes 4,000 fractional powers. */
const HEAVY = times(100, (at) => `v${at}`).join(' + ');
const values = Object.fromEntries(
  times(100, (at) => [`v${at}`, times(40, (each) => `(level+${40 * at + each})^1.37`).join('+')]),
);

function diffWithEffort(file: (edit: number) => object) {
  const [before, after] = [0, 1].map((edit) => ({
    version: 1,
    mode: 'stack',
    values,
    ...file(edit),
  }));
  const { result, work } = withWork(() => diffRulebooks(before as never, after as never));
  return { ...result, effort: work };
}

it(
  'gives up in the middle of a fight that costs too much, and says so',
  { timeout: 120_000 },
  () => {
    const diff = diffWithEffort((edit) => ({
      chain: times(100, (at) => ({ type: 'bonus', id: `l${at}`, xp: `${HEAVY} + ${edit}` })),
    }));
    expect(diff).toMatchObject({ exhaustive: false, failures: [] });
    expect(diff.notes[0]).toContain('too much work');
    expect(diff.effort).toBeLessThan(50_000_000);
  },
);

it('does the same for stats, and does not call that an error', { timeout: 120_000 }, () => {
  const diff = diffWithEffort((edit) => ({
    stats: Object.fromEntries(times(100, (at) => [`s${at}`, { derived: `${HEAVY} + ${edit}` }])),
  }));
  expect(diff.stats.filter(({ error }) => error)).toEqual([]);
  expect(diff.notes[0]).toMatch(/too much work to compare .* and \d+ more/);
  expect([diff.exhaustive, diff.effort < 25_000_000]).toEqual([false, true]);
});
