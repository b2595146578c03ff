import { describe, expect, it } from 'vitest';
import {
  act,
  earnings,
  effectIfWon,
  chanceIfWonBy,
  readSave,
  writeSave,
  type Battle,
  type Run,
  type Tactic,
} from '../../../src/arena/index.js';
import {
  diceFor,
  duel,
  fighter,
  logOf,
  lose,
  onward,
  phaseOf,
  seedWhere,
  win,
} from '../support.js';
import { holding, stakesRun, withBattle } from './support.js';

const cards = (run: Run) => phaseOf(run, 'payout').links;
const rolledSeven = (run: Run, index: number) =>
  cards(run)[index]!.rolls.reduce((a, b) => a + b) === 7;

describe('the payout', () => {
  it('adds and multiplies in order, and the log tells of each step and of the stake', () => {
    const run = win(holding(stakesRun(), "Beginner's Luck", 'Raise', 'On Fire'));
    expect(logOf(run).slice(-7, -2)).toEqual([
      "Beginner's Luck pays 25 XP. That makes 55.",
      'Raise multiplies by 1.4 and pays 22 XP. That makes 77.',
      'On Fire passes.',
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

describe('a marked stake', () => {
  const at = (stake: number, lives = 3) =>
    win({ ...withBattle(holding(stakesRun(), 'Tip Jar'), { stake, marked: true }), lives });

  it('costs a life when it is missed, and the run goes on to the next battle', () => {
    expect([at(140).lives, at(141).lives]).toEqual([3, 2]);
    expect(logOf(at(141))).toContain(
      'The stake of 141 XP is missed by 1. That costs a life: 2 lives left.',
    );
    expect(onward(at(141))).toMatchObject({ stage: 1, phase: { kind: 'camp' } });
  });

  it('ends the run with the last life, also after a save', () => {
    expect(onward(readSave(writeSave(at(141, 1)))).phase).toEqual({ kind: 'over', won: false });
  });

  it('costs no second life in defeat', () => {
    expect(lose(withBattle(stakesRun(), { stake: 1e6, marked: true })).lives).toBe(2);
  });

  it('is celebrated from twice over', () => {
    const told = (stake: number) => logOf(at(stake)).find((line) => line.includes(' is met'));
    expect([told(71), told(70)]).toEqual([
      'The stake of 71 XP is met! A prize waits at camp.',
      'The stake of 70 XP is met 2 times over! A prize waits at camp.',
    ]);
  });
});

it('does not count a ×0.9 as a payment', () => {
  const on = (seed: string) => win(holding(stakesRun(seed), 'Even Money'));
  const run = on(seedWhere((seed) => cards(on(seed))[0]!.factor === 0.9));
  expect(earnings(run)).toMatchObject([{ xp: -3, times: 0 }]);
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
    expect([heavy.battle.feats!.guards, heavy.links[0]!.factor]).toEqual([2, 1.6]);
    expect([light.battle.feats!.guards, light.links[0]!.factor]).toEqual([0, 1.35]);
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
      7 * 45,
    );
  });

  it('shows in mid-battle what a link is worth so far', () => {
    const worth = (name: string, feats: Battle['feats']) => {
      const run = withBattle(holding(stakesRun(), name), { feats, rounds: 3 });
      const { factor, xp } = effectIfWon(run, phaseOf(run, 'battle').battle, run.links[0]!);
      return factor ? `×${factor}` : `+${xp}`;
    };
    const feats = { guards: 1, sixes: 1, finisher: 'none' } as const;
    expect([worth('Hot Hand', undefined), worth('Hot Hand', feats)]).toEqual(['×1.3', '×2']);
    expect([worth('Quick Draw', feats), worth('Not a Scratch', feats)]).toEqual(['×1.6', '+700']);
  });

  it('shows in mid-battle what each winning blow would do for the stake', () => {
    const run = withBattle(holding(stakesRun(), 'Showstopper'), { stake: 31 });
    const chance = (blow: 'strike' | 'skill') =>
      chanceIfWonBy(run, phaseOf(run, 'battle').battle, blow)!.toFraction();
    expect([chance('strike'), chance('skill')]).toEqual(['0', '1']);
  });
});
