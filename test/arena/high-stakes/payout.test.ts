import { describe, expect, it } from 'vitest';
import {
  act,
  effectIfWon,
  oddsIfWonBy,
  type Battle,
  type Run,
  type Tactic,
} from '../../../src/arena/index.js';
import { diceFor, duel, fighter, logOf, lose, phaseOf, seedWhere, win } from '../support.js';
import { holding, stakesRun, withBattle } from './support.js';

const cards = (run: Run) => phaseOf(run, 'payout').links;
const rolledSeven = (run: Run, index: number) =>
  cards(run)[index]!.rolls.reduce((a, b) => a + b) === 7;

describe('the payout', () => {
  it('adds and multiplies in order, and the log tells of each step and of the stake', () => {
    const run = win(holding(stakesRun(), "Beginner's Luck", 'Raise', 'On Fire'));
    expect(logOf(run).slice(-7, -2)).toEqual([
      "Beginner's Luck pays 25 XP. Level: 1. That makes 55.",
      'Raise multiplies by 1.4 and pays 22 XP. That makes 77.',
      'On Fire passes. Win streak: 1.',
      'The stake of 50 XP is met! A prize waits at camp.',
      '30 base + 47 bonus = 77 XP. Total: 77 XP.',
    ]);
    expect(cards(run).map(({ factor }) => factor)).toEqual([undefined, 1.4, undefined]);
  });

  it('lets a 7 snap off all that is behind it, and keeps what came before', () => {
    const on = (seed: string) =>
      win(holding(stakesRun(seed), "Beginner's Luck", 'Casino', 'Raise'));
    const run = on(seedWhere((seed) => rolledSeven(on(seed), 1)));
    expect(cards(run).map(({ outcome }) => outcome)).toEqual(['awarded', 'stopped', 'skipped']);
    expect(run.character.xp).toBe(55);
  });

  it('lets a 7 wipe out even the base XP for Let It Ride', () => {
    const on = (seed: string) => win(holding(stakesRun(seed), 'Let It Ride'));
    const run = on(seedWhere((seed) => rolledSeven(on(seed), 0)));
    expect(logOf(run).slice(-2)).toEqual([
      'The stake of 50 XP is missed by 50.',
      '30 base − 30 lost = 0 XP. Total: 0 XP.',
    ]);
  });

  it('is remembered if it is the run’s biggest', () => {
    const after = (bestPayout: number) => win({ ...holding(stakesRun(), 'Raise'), bestPayout });
    expect([after(41).bestPayout, after(43).bestPayout]).toEqual([42, 43]);
  });

  it('meets a stake that it equals, misses one just above, and meets none in defeat', () => {
    const at = (stake: number) => withBattle(holding(stakesRun(), "Beginner's Luck"), { stake });
    expect([win(at(55)), win(at(56)), lose(at(1))].map(({ stakesMet }) => stakesMet)).toEqual([
      [0],
      undefined,
      undefined,
    ]);
  });
});

describe('how the battle was fought', () => {
  const smash = { name: 'Smash', power: 200, heavy: true };
  const fight = (battle: Battle, link: string, ...tactics: Tactic[]) =>
    tactics.reduce(
      (run, type) => act(run, { type }).run,
      withBattle(holding(stakesRun(), link), battle),
    );
  const frail = fighter('Foe', { maxHealth: 1 });

  it('counts heavy blows that were guarded, and no light ones', () => {
    const guarded = (battle: Battle) =>
      phaseOf(fight(battle, 'Cool Head', 'guard', 'guard', 'strike'), 'payout');
    const [heavy, light] = [
      guarded(duel({ enemy: frail }, smash)),
      guarded(duel({ enemy: frail })),
    ];
    expect([heavy.battle.feats!.guards, heavy.links[0]!.outcome]).toEqual([2, 'awarded']);
    expect([light.battle.feats!.guards, light.links[0]!.outcome]).toEqual([0, 'passed']);
  });

  it('counts a lucky six on a strike, and none on a skill', () => {
    const sixes = (tactic: Tactic) =>
      phaseOf(fight(duel({ enemy: frail, dice: diceFor(true) }), 'Hot Hand', tactic), 'payout')
        .battle.feats!.sixes;
    expect([sixes('strike'), sixes('skill')]).toEqual([1, 0]);
  });

  it.each<[string, Tactic[], string]>([
    ['strike', ['strike'], 'passed'],
    ['skill', ['skill'], 'awarded'],
    ['riposte', ['guard', 'strike'], 'awarded'],
  ])('knows a finishing %s', (finisher, tactics, outcome) => {
    const { battle, links } = phaseOf(
      fight(duel({ enemy: frail }, smash), 'Showstopper', ...tactics),
      'payout',
    );
    expect([battle.feats!.finisher, links[0]!.outcome]).toEqual([finisher, outcome]);
  });

  it('pays for the share of health left', () => {
    const hero = { ...fighter('Hero', { maxHealth: 200 }), health: 90 };
    expect(cards(fight(duel({ hero, enemy: frail }), 'Not a Scratch', 'strike'))[0]!.xp).toBe(
      4 * 45,
    );
  });

  it('shows in mid-battle what a link is worth so far', () => {
    const worth = (name: string, feats: Battle['feats']) => {
      const run = withBattle(holding(stakesRun(), name), { feats, rounds: 3 });
      const { times, plus } = effectIfWon(run, phaseOf(run, 'battle').battle, run.links[0]!);
      return [times, plus];
    };
    const feats = { guards: 1, sixes: 1, finisher: 'none' } as const;
    expect([worth('Hot Hand', undefined), worth('Hot Hand', feats)]).toEqual([
      [1.45, 0],
      [2, 0],
    ]);
    expect([worth('Cool Head', undefined), worth('Cool Head', feats)]).toEqual([
      [1, 0],
      [1, 160],
    ]);
    expect(worth('Quick Draw', feats)).toEqual([1.5, 0]);
  });

  it('shows in mid-battle what each winning blow would do for the stake', () => {
    const run = withBattle(holding(stakesRun(), 'Showstopper'), { stake: 31 });
    const chance = (blow: 'strike' | 'skill') =>
      oddsIfWonBy(run, phaseOf(run, 'battle').battle, blow).chance!.toFraction();
    expect([chance('strike'), chance('skill')]).toEqual(['0', '1']);
  });
});
