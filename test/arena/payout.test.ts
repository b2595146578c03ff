import { describe, expect, it } from 'vitest';
import { earnings, levelsOf, type Run } from '../../src/arena/index.js';
import { CLASSIC, finish, logOf, lose, newRun, onward, phaseOf, preset } from './support.js';
import { rules, seedWhere, win, winAndGoOn } from './support.js';

const outcomes = (run: Run) => phaseOf(run, 'payout').links.map(({ outcome }) => outcome);

describe('the payout', () => {
  it('gives a first win the level-1 bonus, though it brings level 2', () => {
    const run = win(newRun());
    expect(run.character).toMatchObject({ level: 2, xp: 55, stats: { attack: 13, maxHealth: 49 } });
    expect(logOf(run).slice(-6)).toEqual([
      'Victory! Win streak 1. The battle pays 30 XP.',
      "Beginner's Luck pays 25 XP. Level 1 earns 25 XP.",
      'On Fire is not reached.',
      'Casino is not reached.',
      '30 base + 25 bonus = 55 XP. Total: 55 XP.',
      'Level 2! +1 attack, +5 health.',
    ]);
    expect(outcomes(win(winAndGoOn(newRun())))[0]).toBe('passed');
  });

  it('sends a defeat through the chain too, for a fifth of the base XP', () => {
    const run = lose(newRun());
    expect(phaseOf(run, 'payout').result).toMatchObject({ won: false, baseXp: 6, loseStreak: 1 });
    expect(run.character.xp).toBe(6 + 25);
  });

  it('counts a streak of 3 on the third win, then 0 after a loss', () => {
    const third = winAndGoOn(winAndGoOn(newRun()));
    expect(win(third).streaks.winStreak).toBe(3);
    expect(outcomes(win(third))).toEqual(['passed', 'awarded', 'skipped']);
    const lost = lose(winAndGoOn(third));
    expect(lost.streaks.winStreak).toBe(0);
    expect(outcomes(lost)[1]).toBe('passed');
    expect(win(onward(lost)).streaks).toEqual({ winStreak: 1, loseStreak: 0 });
  });

  it('lets a 7 cancel the level-1 bonus when the casino comes first', () => {
    const first = (seed: string) => win(newRun(preset('casino-first'), seed));
    const run = first(seedWhere((seed) => outcomes(first(seed))[0] === 'stopped'));
    const [one, other] = phaseOf(run, 'payout').links[0]!.rolls;
    expect(one! + other!).toBe(7);
    expect(outcomes(run)).toEqual(['stopped', 'skipped', 'skipped']);
    expect(run.character.xp).toBe(30);
  });

  it('rolls afresh after each battle', () => {
    const rolls = new Set<string>();
    let run = newRun(rules([{ type: 'casino' }]));
    for (let battle = 0; battle < 6; battle++, run = winAndGoOn(run)) {
      rolls.add(String(phaseOf(win(run), 'payout').links[0]!.rolls));
    }
    expect(rolls.size).toBeGreaterThan(3);
  });

  it('pops several levels one by one, each with its reward', () => {
    const rulebook = rules([{ type: 'bonus', xp: 220 }], { levels: [100, 200, 300] });
    const { run, beats } = finish(newRun(rulebook), true);
    const levels = beats.filter(({ cue }) => cue.kind === 'level');
    expect(levels.map(({ text, run: then }) => [then.character.level, text])).toEqual([
      [2, 'Level 2! +1 attack, +5 health.'],
      [3, 'Level 3! +1 attack, +1 defence, +5 health.'],
    ]);
    expect(run.character.stats).toEqual({ attack: 14, defence: 3, maxHealth: 54 });
  });

  it('banks nothing beyond the level cap, and says so', () => {
    const run = win(newRun(rules([{ type: 'bonus', xp: 99_999 }], { levels: [100, 200, 300] })));
    expect(run.character).toMatchObject({ level: 4, xp: 300 });
    expect(logOf(run).join('\n')).toMatch('Total: 300 XP, the most there is.');
  });

  it('uses the classic levels for a rulebook that lists none', () => {
    expect(levelsOf({ rulebook: rules([{ type: 'level' }]) })).toEqual(CLASSIC.levels);
  });

  it('tells of each member of a group, and leaves out a link that is switched off', () => {
    const group = {
      type: 'group',
      label: 'Tier',
      chain: [{ type: 'win-streak' }, { type: 'level' }],
    };
    const run = win(newRun(rules([{ type: 'casino', enabled: false }, group])));
    expect(outcomes(run)).toEqual(['awarded']);
    expect(logOf(run)).toContain('Tier › On Fire passes. Win streak 1, needs 3.');
  });

  it('tells of a group that is not reached in one line', () => {
    const group = { type: 'group', label: 'Tier', chain: [{ type: 'casino' }] };
    const log = logOf(win(newRun(rules([{ type: 'level' }, group]))));
    expect(log.filter((line) => line.startsWith('Tier'))).toEqual(['Tier is not reached.']);
  });

  it('adds up what each link has paid over the run', () => {
    const rulebook = rules([{ type: 'level' }, { type: 'bonus', xp: 7 }, { type: 'casino' }]);
    const run = win(winAndGoOn(winAndGoOn(newRun(rulebook))));
    expect(earnings(run)).toMatchObject([
      { xp: 25, times: 1 },
      { xp: 14, times: 2 },
      { xp: 0, times: 0 },
    ]);
  });
});
