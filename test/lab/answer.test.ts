import { describe, expect, it } from 'vitest';
import { FIRST_WIN } from '../../src/lab/draft/fight.js';
import { keyOf } from '../../src/lab/links.js';
import { answer } from '../../src/lab/work/answer.js';
import { rankOrders } from '../../src/lab/work/orders.js';
import type { Rulebook } from '../../src/rules/index.js';
import { CASINO, coinFlips, LEVEL, rules, STREAK } from './support.js';

const CLASSIC = rules([LEVEL, STREAK, CASINO]);
const ask = (rulebook: Rulebook, baseline = CLASSIC, fight = FIRST_WIN) =>
  answer({ rulebook, baseline, fight });

describe('the answer', () => {
  it('for the casino first is 125/6, which is 25/6 below the classic chain', () => {
    const { expectedXp, baseline, links } = ask(rules([CASINO, LEVEL, STREAK]));
    expect(expectedXp).toEqual({ decimal: '20.83', fraction: '125/6' });
    expect(baseline).toMatchObject({ direction: -1, gap: { decimal: '4.17', fraction: '25/6' } });
    expect(links.get(keyOf(['level']))?.reached).toMatchObject({
      percent: '66.7%',
      fraction: '2/3',
    });
  });

  it('asks the baseline about the same fight', () => {
    expect(ask(CLASSIC).baseline?.expectedXp.fraction).toBe('25');
    const later = ask(CLASSIC, CLASSIC, { ...FIRST_WIN, level: 2 });
    expect(later.baseline).toMatchObject({ direction: 0, expectedXp: { fraction: '25/6' } });
  });

  it('tells a member of a group from a link with the same id', () => {
    const { links } = ask(rules([{ type: 'group', chain: [LEVEL] }, LEVEL]));
    expect(links.get(keyOf(['group', 'level']))?.awarded.percent).toBe('100%');
    expect(links.get(keyOf(['level']))?.awarded.percent).toBe('0%');
  });

  it('never rounds a chance to 0% or 100%', () => {
    const { links } = ask(rules(coinFlips(12)));
    expect(links.get(keyOf(['flip-11']))?.reached.percent).toBe('<0.1%');
    const sure = ask(rules([{ type: 'group', chain: coinFlips(12) }]));
    expect(sure.links.get(keyOf(['group']))?.awarded.percent).toBe('>99.9%');
  });

  it('charts many outcomes as equal ranges', () => {
    const { columns } = ask(rules(coinFlips(6), 'stack'));
    expect(columns.map(({ from, to }) => to - from)).toEqual(Array(7).fill(9));
    expect(columns.map(({ now }) => now.percent)).toEqual([...Array(6).fill('15.6%'), '6.3%']);
    expect(columns[2]?.baseline.percent).toBe('100%');
  });

  it('is still given when only the baseline is too large', () => {
    const { expectedXp, baseline } = ask(CLASSIC, rules(coinFlips(14), 'stack'));
    expect([expectedXp.decimal, baseline]).toEqual(['25', undefined]);
  });
});

describe('the ranking of orders', () => {
  it('folds together those that pay alike', () => {
    const { tiers, complete } = rankOrders({ rulebook: CLASSIC, fight: FIRST_WIN });
    expect(complete).toBe(true);
    expect(tiers.map(({ expectedXp, orders }) => [expectedXp.fraction, orders.length])).toEqual([
      ['25', 3],
      ['125/6', 3],
    ]);
  });

  it('gives only the best beyond 7 links', () => {
    const { tiers, complete } = rankOrders({ rulebook: rules(coinFlips(8)), fight: FIRST_WIN });
    expect(complete).toBe(false);
    expect(tiers.map(({ orders }) => orders)).toEqual([
      [
        coinFlips(8)
          .map(({ id }) => id)
          .reverse(),
      ],
    ]);
  });
});
