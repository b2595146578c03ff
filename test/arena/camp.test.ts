import { describe, expect, it } from 'vitest';
import { LINK_BOONS, STAT_BOONS } from '../../src/arena/content/boons.js';
import { act, chainOf, nextOdds, statsOf, type Reorder, type Run } from '../../src/arena/index.js';
import { effects } from '../../src/arena/modifiers.js';
import { AddStat, DoubleAttack } from '../../src/rules/index.js';
import { CLASSIC, newRun, onward, phaseOf, rules, take, win, winAndGoOn } from './support.js';

const campAfter = (run: Run) => onward(win(run));
const offersOf = (run: Run) => phaseOf(run, 'camp').offers;
const move = (run: Run, reorder: Reorder) => act(run, { type: 'reorder', ...reorder }).run;
const ids = (run: Run) => run.links.map(({ id }) => id);

describe('the boons', () => {
  it('are three different ones, one of them a link, and every boon turns up', () => {
    const seen = new Set<string>();
    for (let seed = 0; seed < 60; seed++) {
      const offers = offersOf(campAfter(newRun(CLASSIC, `${seed}`)));
      expect(offers.map(({ kind }) => kind)).toEqual(['modifier', 'modifier', 'link']);
      expect(offers[0]!.name).not.toBe(offers[1]!.name);
      for (const { name } of offers) seen.add(name);
    }
    expect(seen.size).toBe(STAT_BOONS.length + LINK_BOONS.length);
  });

  it('put a link at the front of the XP chain, and offer each link once', () => {
    let run = newRun();
    for (let taken = 0; taken < LINK_BOONS.length; taken++) {
      const camp = campAfter(run);
      run = onward(take(camp, 2));
      expect(run.links[0]!.label).toBe(offersOf(camp)[2]!.name);
    }
    expect(new Set(ids(run)).size).toBe(3 + LINK_BOONS.length);
    expect(offersOf(campAfter(run)).map(({ kind }) => kind)).toEqual(Array(3).fill('modifier'));
  });

  it('stack when a stat boon is taken again, each under its own id', () => {
    let run = newRun();
    for (let battle = 0; battle < 11; battle++) run = winAndGoOn(run);
    expect(new Set(chainOf(run.modifiers).modifiers.map(({ id }) => id)).size).toBe(11);
    expect(phaseOf(run, 'battle').battle.hero.modifiers).toEqual(run.modifiers);
  });

  it('include no link once the chain has the 1,000 that a rulebook allows', () => {
    const offers = (links: number) => {
      const chain = Array.from({ length: links - 1 }, (_, id) => ({ type: 'level', id: `l${id}` }));
      return offersOf(campAfter(newRun(rules([{ type: 'group', chain }])))).at(-1)!.kind;
    };
    expect([offers(999), offers(1000)]).toEqual(['link', 'modifier']);
  });
});

describe('reordering', () => {
  it('changes the exact odds of the next win', () => {
    const camp = campAfter(winAndGoOn(newRun()));
    const expected = (run: Run) => nextOdds(run, phaseOf(run, 'camp')).expectedXp.toFraction();
    const moved = move(camp, { chain: 'xp', from: 2, to: 0 });
    expect(ids(moved)).toEqual(['casino', 'level', 'win-streak']);
    expect([expected(camp), expected(moved)]).toEqual(['25', '125/6']);
  });

  it('changes the stats with which the next battle begins', () => {
    const modifiers = effects(new DoubleAttack(), new AddStat('attack', 5));
    const camp = { ...take(campAfter(newRun()), 2), modifiers };
    const attack = (run: Run) => statsOf(phaseOf(onward(run), 'battle').battle.hero).attack;
    expect([attack(camp), attack(move(camp, { chain: 'stats', from: 1, to: 0 }))]).toEqual([
      31, 36,
    ]);
  });

  it('does nothing for a place that is not in the chain', () => {
    const camp = campAfter(newRun());
    expect(move(camp, { chain: 'xp', from: 0, to: 3 })).toBe(camp);
    expect(move(camp, { chain: 'xp', from: -1, to: 0 })).toBe(camp);
    expect(move(camp, { chain: 'stats', from: 0, to: 1 })).toBe(camp);
  });

  it('and looking at the odds change no later roll', () => {
    const camp = campAfter(newRun());
    const untouched = win(onward(take(camp)));
    const there = move(camp, { chain: 'xp', from: 2, to: 0 });
    nextOdds(there, phaseOf(there, 'camp'));
    expect(win(onward(take(move(there, { chain: 'xp', from: 0, to: 2 }))))).toEqual(untouched);
  });
});
