import { describe, expect, it } from 'vitest';
import { playTurn } from '../../src/arena/battle/turn.js';
import { ENEMIES } from '../../src/arena/content/enemies.js';
import { chainOf, forecast, HEROES, statsOf } from '../../src/arena/index.js';
import { intentDamage, intentEffects } from '../../src/arena/index.js';
import type { Battle, Fighter, Tactic } from '../../src/arena/index.js';
import { effects } from '../../src/arena/modifiers.js';
import { AddStat, DoubleAttack, DoubleDefence } from '../../src/rules/index.js';
import { botRun, diceFor, duel, fighter } from './support.js';

const unlucky = diceFor(false);
const play = (battle: Battle, ...tactics: Tactic[]) =>
  tactics.reduce((now, tactic) => playTurn({ ...now, dice: unlucky }, tactic).battle, battle);
const story = (battle: Battle, tactic: Tactic) =>
  playTurn(battle, tactic).beats.map(({ text }) => text);
const labels = ({ modifiers }: Fighter) => chainOf(modifiers).modifiers.map(({ label }) => label);
const skillOf = (id: string) => HEROES.find((hero) => hero.id === id)!.skill;

const SMASH = { name: 'Smash', power: 200, heavy: true };

describe('a blow', () => {
  it('deals attack less defence, on both sides', () => {
    const battle = duel({
      hero: fighter('Hero', { attack: 12, defence: 3 }),
      enemy: fighter('Foe', { defence: 2 }),
    });
    expect(play(battle, 'strike')).toMatchObject({
      hero: { health: 93 },
      enemy: { health: 90 },
      rounds: 1,
      damageDealt: 10,
      damageTaken: 7,
    });
    expect(story(battle, 'strike')).toEqual([
      'Hero’s Strike deals 10. Foe has 90 health.',
      'Foe’s Poke deals 7. Hero has 93 health.',
      'Foe readies Poke: 7 damage.',
    ]);
  });

  it('deals at least 1, unless the move is no blow at all', () => {
    const armoured = duel({ enemy: fighter('Foe', { defence: 50 }) }, { name: 'Roar', power: 0 });
    expect(play(armoured, 'strike')).toMatchObject({ damageDealt: 1, damageTaken: 0 });
  });

  it('deals half as much again on a lucky six, rounded down', () => {
    const battle = duel({ hero: fighter('Hero', { attack: 11 }), dice: diceFor(true) });
    expect(story(battle, 'strike')[0]).toMatch('deals 16, a lucky six');
  });

  it('takes both sides’ stats from their modifier chains', () => {
    const battle = duel({
      hero: fighter('Hero', {}, new AddStat('attack', 5), new DoubleAttack()),
      enemy: fighter('Foe', { defence: 2 }, new DoubleDefence()),
    });
    expect(play(battle, 'strike').damageDealt).toBe(26);
  });

  it('ends the turn when it fells the enemy', () => {
    const battle = duel({ enemy: fighter('Foe', { maxHealth: 4 }) });
    expect(play(battle, 'strike')).toMatchObject({ enemy: { health: 0 }, damageTaken: 0 });
    expect(story(battle, 'strike').at(-1)).toBe('Foe falls.');
  });
});

describe('a guard', () => {
  it('lets a quarter of a blow through, and earns nothing from a light one', () => {
    const after = play(duel(), 'guard');
    expect(after).toMatchObject({ damageDealt: 0, damageTaken: 2 });
    expect(labels(after.hero)).toEqual([]);
  });

  it('doubles exactly the next action after a heavy blow', () => {
    expect(play(duel({}, SMASH), 'guard').damageTaken).toBe(5);
    expect(play(duel({}, SMASH), 'guard', 'strike', 'strike').damageDealt).toBe(20 + 10);
  });
});

describe('a skill', () => {
  it('waits its cooldown, a turn at a time', () => {
    expect(play(duel(), 'skill').cooldown).toBe(4);
    expect(play(duel(), 'skill', 'strike', 'guard').cooldown).toBe(2);
    expect(play(duel(), 'strike').cooldown).toBe(0);
  });

  it('Shield Bash cancels the enemy’s move', () => {
    const after = play(duel({ skill: skillOf('knight') }, SMASH), 'skill');
    expect(after).toMatchObject({ damageDealt: 6, damageTaken: 0 });
  });

  it('Double Down boosts exactly two actions', () => {
    const after = play(
      duel({ skill: skillOf('cardsharp') }),
      'skill',
      'strike',
      'strike',
      'strike',
    );
    expect(after.damageDealt).toBe(5 + 20 + 20 + 10);
  });

  it('Jinx drains through armour, up to full health, and cuts off the enemy’s buffs', () => {
    const enemy = fighter('Foe', { defence: 5 }, new DoubleAttack());
    const wounded = (health: number) =>
      duel({ skill: skillOf('witch'), enemy, hero: { ...fighter('Hero', {}), health } });
    expect(play(wounded(50), 'skill')).toMatchObject({ damageDealt: 9, hero: { health: 44 } });
    expect(play(wounded(99), 'skill').hero.health).toBe(90);
  });
});

describe('modifiers in battle', () => {
  it('the goblin doubles its attack for two of its moves', () => {
    const [frenzy] = ENEMIES.goblin.pattern[0]!;
    const after = play(duel({ intent: frenzy }), 'strike', 'strike', 'strike', 'strike');
    expect(after.damageTaken).toBe(7 + 20 + 20 + 10);
  });

  it('the hexer’s curse spares only the top of the hero’s chain, for two turns', () => {
    const [hex] = ENEMIES.hexer.pattern[0]!;
    const hero = fighter('Hero', {}, new AddStat('attack', 5), new DoubleAttack());
    const cursed = play(duel({ hero, intent: hex }), 'strike');
    expect(statsOf(cursed.hero).attack).toBe(15);
    expect(play(cursed, 'strike', 'strike', 'strike').damageDealt).toBe(30 + 15 + 15 + 30);
  });

  it('a curse is announced, and the log tells of the health and the riposte that it costs', () => {
    const [hex] = ENEMIES.hexer.pattern[0]!;
    const hero = fighter('Hero', {}, new AddStat('attack', 5), new AddStat('maxHealth', 20));
    const before = duel({ hero, intent: hex }, SMASH);
    expect(intentEffects(before)).toEqual(['cuts your buffs off']);
    expect(story(before, 'strike').slice(1, 4)).toEqual([
      'Foe’s Hex deals 5. Hero has 115 health.',
      'Hero suffers Hex for 2 turns.',
      'Hero’s health falls to its new maximum, 100.',
    ]);

    const cursed = play(before, 'strike');
    expect(story(cursed, 'guard')).toContain(
      'Hero gains Riposte for 1 turn, but a curse cuts it off.',
    );
    const promised = [cursed, duel({}, SMASH), duel()].map(
      (now) => forecast(now, 'guard').ripostes,
    );
    expect(promised).toEqual([false, true, false]);
  });

  it.each([
    [10, 10],
    [115, 100],
  ])('health %i of 120 is %i of 100 when +20 maximum health runs out', (health, left) => {
    const hero = { ...fighter('Hero', {}, new AddStat('maxHealth', 20, { turns: 1 })), health };
    const after = play(duel({ hero }, { name: 'Wait', power: 0 }), 'guard');
    expect([after.hero.health, statsOf(after.hero).maxHealth]).toEqual([left, 100]);
  });

  it('a move that is cast again renews its buff, and never stacks it', () => {
    const self = effects(new DoubleAttack({ id: 'rage', label: 'Rage', turns: 3, maxStacks: 1 }));
    const after = play(duel({}, { name: 'Roar', power: 0, self }), 'guard', 'guard');
    expect(labels(after.enemy)).toEqual(['Rage']);
  });
});

describe('what the player is shown', () => {
  const battles = HEROES.flatMap(({ id }) => botRun('shown', id)).flatMap(({ phase }) =>
    phase.kind === 'battle' ? [phase.battle] : [],
  );

  it('the forecast on each button is what the turn then does', () => {
    expect(battles.length).toBeGreaterThan(100);
    for (const battle of battles) {
      for (const tactic of ['strike', 'guard', 'skill'] as const) {
        const after = play(battle, tactic);
        expect(forecast(battle, tactic)).toEqual({
          dealt: after.damageDealt - battle.damageDealt,
          taken: after.damageTaken - battle.damageTaken,
          wins: after.enemy.health === 0,
          loses: after.hero.health === 0,
          ripostes: expect.any(Boolean),
        });
      }
    }
  });

  it('the enemy’s next move deals the damage that it showed', () => {
    for (const battle of battles) {
      const { wins, taken } = forecast(battle, 'strike');
      if (!wins) expect(taken).toBe(intentDamage(battle));
    }
  });

  it('the enemy’s moves do not depend on how the hero plays', () => {
    const pattern = [['A', 'B', 'C', 'D'].map((name) => ({ name, power: 0 }))];
    const moves = (tactic: Tactic) => {
      let battle = duel({ pattern, enemy: fighter('Foe', { maxHealth: 1000 }) });
      return Array.from(
        { length: 12 },
        () => (battle = playTurn(battle, tactic).battle).intent.name,
      );
    };
    expect(new Set(moves('guard')).size).toBeGreaterThan(1);
    expect(moves('strike')).toEqual(moves('guard'));
  });
});
