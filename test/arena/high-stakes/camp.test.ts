import { describe, expect, it } from 'vitest';
import {
  act,
  cardOf,
  foeOf,
  nextOdds,
  statsOf,
  withBoon,
  type Action,
  type Run,
} from '../../../src/arena/index.js';
import { HIGH_STAKES } from '../../../src/arena/content/high-stakes/table.js';
import { logOf, lose, newRun, onward, phaseOf, take, win } from '../support.js';
import {
  campWith,
  holding,
  labelsOf,
  offering,
  plannerRun,
  stakesRun,
  withBattle,
} from './support.js';

const play = (run: Run, action: Action) => act(run, action).run;
const kinds = (run: Run) => phaseOf(run, 'camp').offers.map(({ kind }) => kind);
const FULL = ['Tip Jar', 'Bounty', "Beginner's Luck", 'Dice Cup', 'Raise', 'High Roller'];

describe('the camp', () => {
  it('offers a prize and then links if the stake was met, and only links if not', () => {
    const camp = onward(win(stakesRun()));
    expect([kinds(camp), kinds(take(camp))]).toEqual([
      Array(3).fill('modifier'),
      Array(3).fill('link'),
    ]);
    expect(kinds(campWith('Raise'))).toEqual(Array(3).fill('link'));
  });

  it('offers no prize that would change nothing', () => {
    const stats = (run: Run) => statsOf({ base: run.character, modifiers: run.modifiers });
    const seen = new Set<string>();
    for (let seed = 0; seed < 30; seed++) {
      const camp = onward(
        win(withBattle(holding(stakesRun(`${seed}`, 'witch'), 'Raise'), { stake: 1 })),
      );
      for (const prize of phaseOf(camp, 'camp').offers) {
        expect(stats(withBoon(camp, prize))).not.toEqual(stats(camp));
        if (stats(camp).defence === 1) seen.add(prize.name);
      }
    }
    // Part of a defence of 1 rounds down to nothing.
    expect([seen.has('Chip Mail'), seen.has('Poker Face')]).toEqual([true, false]);
  });

  it('offers Opening Bet only until it is taken', () => {
    const prizes = ['a', 'b', 'c'].flatMap((seed) =>
      plannerRun(seed).flatMap(({ phase, modifiers }) =>
        phase.kind === 'camp' && JSON.stringify(modifiers).includes('Opening Bet')
          ? phase.offers.map(({ name }) => name)
          : [],
      ),
    );
    expect(prizes).toContain('Whetstone');
    expect(prizes).not.toContain('Opening Bet');
  });

  it('offers no link that the chain has, and no Whale early', () => {
    for (const run of ['a', 'b', 'c'].flatMap((seed) => plannerRun(seed))) {
      const offered = run.phase.kind === 'camp' ? run.phase.offers.map(({ name }) => name) : [];
      expect(offered.filter((name) => labelsOf(run).includes(name))).toEqual([]);
      if (run.stage < 4) expect(offered).not.toContain('Whale');
    }
  });

  it('offers links of three families', () => {
    for (let seed = 0; seed < 20; seed++) {
      const run = take(onward(win(stakesRun(`${seed}`))));
      const families = phaseOf(run, 'camp').offers.map(
        (boon) => boon.kind === 'link' && cardOf(run, boon.link)!.family,
      );
      expect(new Set(families).size).toBe(3);
    }
  });

  it('lets a link be turned down, but not a prize, nor a boon at Classic', () => {
    const prize = onward(win(stakesRun()));
    const kept = play(take(prize), { type: 'decline' });
    expect([kinds(kept), kept.links]).toEqual([[], prize.links]);
    for (const run of [prize, kept, onward(win(newRun()))]) {
      expect(play(run, { type: 'decline' })).toBe(run);
    }
  });

  it('needs only Strike, Take and Continue to get through a run', () => {
    let run = stakesRun();
    const moves: Action[] = [{ type: 'strike' }, { type: 'take', index: 0 }, { type: 'continue' }];
    for (let round = 0; round < 500; round++) run = moves.reduce(play, run);
    expect(run.phase.kind).toBe('over');
  });
});

describe('the six slots', () => {
  const seventh = take(offering(campWith(...FULL), 'Nest Egg'));

  it('take a new link at the end', () => {
    expect(labelsOf(take(offering(campWith('Raise'), 'Tip Jar')))).toEqual(['Raise', 'Tip Jar']);
  });

  it('put it ahead of Cash Out, where it is still asked', () => {
    const taken = (...names: string[]) => labelsOf(take(offering(campWith(...names), 'Nest Egg')));
    expect(taken('Raise', 'Cash Out')).toEqual(['Raise', 'Nest Egg', 'Cash Out']);
    expect(taken(...FULL.slice(0, 5), 'Cash Out').slice(4, 6)).toEqual(['Nest Egg', 'Cash Out']);
  });

  it('leave behind the link that adds least, and say so', () => {
    expect(labelsOf(seventh).slice(5)).toEqual(['Nest Egg', "Beginner's Luck"]);
    expect(onward(seventh).links).toEqual(seventh.links.slice(0, 6));
    expect(logOf(onward(seventh))).toContain("Beginner's Luck has no slot, and is left behind.");
  });

  it('leave behind whichever link the player puts last, and the odds follow', () => {
    const swapped = play(seventh, { type: 'reorder', chain: 'xp', from: 0, to: 6 });
    const asked = nextOdds(swapped, phaseOf(swapped, 'camp')).links.map(({ id }) => id);
    expect(onward(swapped).links.map(({ id }) => id)).toEqual(asked);
    expect(asked).toHaveLength(6);
    expect(asked).not.toContain('Tip Jar');
  });
});

describe('a defeat', () => {
  const third = onward(take(onward(win(onward(take(campWith('Not a Scratch')))))));
  const camp = onward(lose(third));

  it('returns to camp with nothing on offer, before the same battle under the same rule', () => {
    expect(third.house).toBeDefined();
    expect(camp).toMatchObject({
      stage: 2,
      lives: 2,
      house: third.house,
      phase: { kind: 'camp', offers: [] },
    });
    expect(phaseOf(onward(play(camp, { type: 'face', foe: 1 })), 'battle').battle.baseXp).toBe(120);
  });

  it('does not price a link as if the next win left no health', () => {
    expect(nextOdds(camp, phaseOf(camp, 'camp')).links[0]!.expectedXp.valueOf()).toBeGreaterThan(0);
  });
});

it('gives each hero a link of their own, which no camp offers', () => {
  const own = ['knight', 'cardsharp', 'witch'].map((hero) => labelsOf(stakesRun('a', hero))[0]);
  expect(own).toEqual(['Ransom', 'Spare Ace', 'Black Cat']);
  expect(HIGH_STAKES.linkBoons.filter(({ name }) => own.includes(name))).toEqual([]);
});

describe('the two foes', () => {
  const camp = take(offering(campWith('Raise'), 'Tip Jar'));
  const tough = play(camp, { type: 'face', foe: 1 });

  it('default to the easier, and the tougher pays more', () => {
    const baseXp = (run: Run) => phaseOf(onward(run), 'battle').battle.baseXp;
    expect([baseXp(camp), baseXp(tough)]).toEqual([foeOf(camp).baseXp, foeOf(tough).baseXp]);
    expect(baseXp(tough)).toBeGreaterThan(baseXp(camp));
    expect(play(camp, { type: 'face', foe: 2 })).toBe(camp);
  });

  it('stay as chosen after a defeat, and are chosen afresh at the next camp', () => {
    const again = onward(lose(onward(tough)));
    expect([again.foe, onward(win(onward(again))).foe]).toEqual([1, 0]);
  });
});
