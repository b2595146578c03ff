import { describe, expect, it } from 'vitest';
import * as xp from '../../src/rules/index.js';

const times = <Item>(length: number, item: (at: number) => Item) =>
  Array.from({ length }, (_, at) => item(at));
const powers = (count: number, base: (at: number) => string | number) =>
  times(count, (at) => `(${base(at)})^1.37`).join('+');

function endOf(work: () => unknown) {
  try {
    work();
    return 'accepted';
  } catch (error) {
    return (error as Error).message;
  }
}

it('answers alike each time for a file whose curve and formulas each take most of a budget', () => {
  const file = (links: number) => ({
    version: 1,
    curve: { maxLevel: 10_000, toNext: powers(11, (at) => `level + ${10_000 * at}`) },
    chain: times(links, (link) => ({
      type: 'bonus',
      id: `b${link}`,
      xp: `${link} * (${powers(80, (at) => at + 2)})`,
    })),
  });
  const ends = times(2, () => endOf(() => xp.checkRulebook(file(700))));
  expect(ends).toEqual(['accepted', 'accepted']);
});

describe('a callback that plays costly fights of its own', () => {
  let level = 0;
  const costly = xp.buildChain({
    version: 1,
    mode: 'stack',
    chain: times(100, (link) => ({
      type: 'bonus',
      id: `b${link}`,
      xp: powers(40, (at) => `level + ${40 * link + at}`),
    })),
  });
  /** The first call does more work than any budget allows. It notes whether that went through. */
  function playsOnce() {
    const ends: string[] = [];
    const play = () => times(100, () => costly.handle(...xp.fightOf({ level: (level += 4000) })));
    return { ends, callback: () => void (ends.length > 0 || ends.push(endOf(play))) };
  }
  const file = (rate: number) => ({
    version: 1,
    levels: [300, 900],
    chain: [{ type: 'adjust', to: `total * ${rate} + d6 * level` }],
    typicalFight: { baseXp: '10 + d20' },
  });
  const careers = { chain: xp.buildChain(file(2)), levels: [300, 900], runs: 20 };

  it.each<[string, (callback: () => void) => unknown]>([
    [
      'onProgress of diffRulebooks',
      (onProgress) => xp.diffRulebooks(file(2), file(3), { onProgress }),
    ],
    ['onProgress of levelTable', (onProgress) => xp.levelTable(file(2), { onProgress })],
    [
      'onProgress of pace',
      (onProgress) => xp.pace({ ...careers, fight: xp.typicalFight(file(2)), onProgress }),
    ],
    [
      'fight of pace',
      (callback) => xp.pace({ ...careers, fight: () => (callback(), { baseXp: 9 }) }),
    ],
  ])('is not broken off, and changes no answer: %s', (_, call) => {
    const { ends, callback } = playsOnce();
    expect(call(callback)).toEqual(call(() => {}));
    expect(ends).toEqual(['accepted']);
  });
});
