import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LINK_BOONS, STAT_BOONS } from '../../src/arena/content/boons.js';
import { act, BATTLES, foeAt, HEROES, type Action } from '../../src/arena/index.js';
import { botRun, CLASSIC, logOf, lose, newRun, onward, phaseOf, take } from './support.js';
import { win, winAndGoOn } from './support.js';

describe('a run', () => {
  it('is the same for the same seed, and another for another', () => {
    expect(botRun('a').at(-1)).toEqual(botRun('a').at(-1));
    expect(logOf(botRun('b').at(-1)!)).not.toEqual(logOf(botRun('a').at(-1)!));
  });

  it('is won after 12 victories, with a camp between each two', () => {
    let run = newRun();
    for (let battle = 1; battle < 12; battle++) run = winAndGoOn(run);
    expect(phaseOf(run, 'battle').battle.enemy.id).toBe('pit-boss');
    expect(onward(win(run))).toMatchObject({ phase: { kind: 'over', won: true }, lives: 3 });
  });

  it('fights a lost battle again at full health, and ends with the third life', () => {
    const again = onward(lose(newRun()));
    expect(again).toMatchObject({ stage: 0, lives: 2 });
    expect(phaseOf(again, 'battle').battle.hero.health).toBe(44);
    expect(onward(lose(onward(lose(again))))).toMatchObject({
      phase: { kind: 'over', won: false },
      lives: 0,
    });
  });

  it('ignores a move that is not on offer, so a repeated click does nothing', () => {
    const battle = act(newRun(), { type: 'skill' }).run;
    const payout = win(battle);
    const camp = onward(payout);
    const reorder: Action = { type: 'reorder', chain: 'xp', from: 0, to: 1 };
    const refused: [typeof battle, Action][] = [
      [battle, { type: 'skill' }],
      [battle, { type: 'continue' }],
      [battle, reorder],
      [payout, { type: 'strike' }],
      [payout, { type: 'take', index: 0 }],
      [camp, { type: 'continue' }],
      [camp, { type: 'take', index: 3 }],
      [take(camp), { type: 'take', index: 0 }],
    ];
    for (const [run, action] of refused) expect(act(run, action).run).toBe(run);
  });

  it('never changes an earlier state', () => {
    const run = newRun();
    const before = structuredClone(run);
    winAndGoOn(run);
    expect(run).toEqual(before);
  });

  it('numbers its log lines without a gap', () => {
    const { log } = botRun('a').at(-1)!;
    expect(log.map(({ id }) => id)).toEqual(log.map((_, index) => index + 1));
  });

  it('names the heroes when asked for an unknown one', () => {
    expect(() => newRun(CLASSIC, 'a', 'bard')).toThrow(/"bard".*knight, cardsharp, witch/);
  });
});

describe('the content', () => {
  it('grows an enemy with its level', () => {
    expect(foeAt(0).stats).toEqual({ attack: 7, defence: 1, maxHealth: 36 });
    expect(foeAt(6)).toMatchObject({ level: 9, stats: { attack: 24, defence: 1, maxHealth: 84 } });
  });

  it('has a picture for every hero, enemy, place and boon', () => {
    const pictures = [
      ...HEROES.flatMap(({ id, skill }) => [`heroes/${id}`, `icons/${skill.icon}`]),
      ...BATTLES.flatMap(({ enemy, place }) => [`enemies/${enemy}`, `backdrops/${place}`]),
      ...[...STAT_BOONS, ...LINK_BOONS].map(({ icon }) => `icons/${icon}`),
    ];
    expect(pictures.filter((name) => !existsSync(`assets/${name}.svg`))).toEqual([]);
  });
});
