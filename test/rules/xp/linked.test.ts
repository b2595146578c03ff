import { describe, expect, it } from 'vitest';
import { createCharacter, createFightResult, XpBonusChain } from '../../../src/rules/index.js';
import { always } from '../support/helpers.js';

const [player, fight] = [createCharacter(), createFightResult()];
const passing = (id: string) => always(id, 'pass');

describe('handlers linked by setNext', () => {
  it('return the next one, and pay the first award from where you ask', () => {
    const [a, b, c] = [passing('a'), always('b', 5), always('c', 7)];
    expect(a.setNext(b).setNext(c)).toBe(c);
    expect([a, b, c].map((head) => head.handle(player, fight))).toEqual([5, 5, 7]);
    expect(XpBonusChain.from(a, { mode: 'stack' }).handle(player, fight)).toBe(12);
  });

  it('pay 0 when nobody pays', () => {
    expect(passing('a').handle(player, fight)).toBe(0);
  });

  it('refuse a loop, name it, and stay as they were', () => {
    const [a, b, c] = [passing('a'), passing('b'), always('c', 3)];
    expect(() => a.setNext(a)).toThrow('loop: "a" → "a".');
    a.setNext(b).setNext(c);
    expect(() => b.setNext(a)).toThrow('loop: "b" → "a" → "b".');
    expect(a.handle(player, fight)).toBe(3);
  });

  it('may be linked the other way round once the old link is replaced', () => {
    const [a, b] = [passing('a'), passing('b')];
    a.setNext(b);
    a.setNext(always('c', 3));
    b.setNext(a);
    expect(b.handle(player, fight)).toBe(3);
  });

  it('refuse two with one id, a blank id, and what is not a handler', () => {
    const head = passing('twin');
    head.setNext(passing('twin'));
    expect(() => head.handle(player, fight)).toThrow(/both have the id "twin"/);
    expect(() => passing(' ')).toThrow(/id must be text that is not blank/);
    expect(() => head.setNext(undefined as never)).toThrow(/next handler must be/);
  });

  it.each(['head', 'tail'])('work 20,000 long, linked from the %s', (end) => {
    const all = [...Array.from({ length: 19_999 }, (_, i) => passing(`h${i}`)), always('last', 9)];
    const places = [...all.keys()].slice(1);
    for (const i of end === 'head' ? places : places.reverse()) all[i - 1]!.setNext(all[i]!);
    expect(all[0]!.handle(player, fight)).toBe(9);
    expect(XpBonusChain.from(all[0]!).handlers).toHaveLength(20_000);
  });
});
