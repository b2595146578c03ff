import { describe, expect, it } from 'vitest';
import { AddStat, createCharacter, createFightResult } from '../../src/rules/index.js';
import {
  CreatureModifier,
  defaultChain,
  ModifierChain,
  settleBattle,
} from '../../src/rules/index.js';
import { STORES } from './stores.js';

class Hero {
  name = 'Ada';
  level = 1;
  xp = 0;
  stats = { ...createCharacter().stats, attack: 10 };

  get power() {
    return this.stats.attack * 2;
  }

  greet() {
    return `${this.name} has ${this.xp} XP`;
  }
}

class Empower extends CreatureModifier {
  modify({ power }: Hero) {
    return { attack: power };
  }
}

const homes = [
  ['no store', (hero: Hero) => hero],
  ...Object.entries(STORES).map(
    ([name, storeOf]) => [name, (hero: Hero) => storeOf({ hero }).read().hero] as const,
  ),
] as const;

describe.each(homes)('a player of the game’s own class, in %s', (_, kept) => {
  it('keeps its methods through settleBattle', () => {
    const hero = kept(new Hero());
    const { character } = settleBattle(hero, createFightResult(), { chain: defaultChain() });
    expect([character.greet(), hero.greet()]).toEqual(['Ada has 25 XP', 'Ada has 0 XP']);
  });

  it('keeps its getters, inside `modify` and after it', () => {
    const hero = kept(new Hero());
    const buffs = new ModifierChain([new AddStat('attack', 5), new Empower('empower')]);
    expect([buffs.handle(hero).power, hero.power]).toEqual([60, 20]);
  });
});
