import { describe, expect, it } from 'vitest';
import {
  createFightResult,
  DoubleAttack,
  settleBattle,
  XpBonusChain,
} from '../../../src/rules/index.js';
import type { Character, Creature } from '../../../src/rules/index.js';
import { chainOf, own } from './support.js';

class Unit {
  name = 'Ada';
  level = 1;
  xp = 0;
  stats = { attack: 10 };
  get power() {
    return this.stats.attack * this.level;
  }
}

class Hero extends Unit {
  greet() {
    return `${this.name} hits for ${this.power}`;
  }
}

/** Its stats, level and XP are accessors over something that a copy shares. */
class Stored {
  name = 'Ada';
  data = { level: 1, xp: 0, stats: { attack: 10 } };
  get stats() {
    return this.data.stats;
  }
  get xp() {
    return this.data.xp;
  }
  get level() {
    return this.data.level;
  }
  set level(level) {
    this.data.level = level;
  }
  get power() {
    return this.stats.attack * this.level;
  }
}

class Secretive {
  level = 1;
  xp = 0;
  readonly #name = 'Ada';
  readonly #stats = { attack: 10 };
  #one() {
    return 1;
  }
  get name() {
    return this.#name;
  }
  get stats() {
    return this.#stats;
  }
  get scale() {
    return this.#one();
  }
  get power() {
    return this.stats.attack * this.level * this.scale;
  }
}

const literal = () => ({
  name: 'Ada',
  level: 1,
  xp: 0,
  stats: { attack: 10 },
  get power() {
    return this.stats.attack * this.level;
  },
});

const double = chainOf(new DoubleAttack());
const levelUp = <Player extends Character>(player: Player) =>
  settleBattle(player, createFightResult({ baseXp: 10 }), {
    chain: new XpBonusChain([]),
    levels: [10],
  }).character;

describe.each<[string, () => Character & { power: number }]>([
  ['of a class with inherited getters', () => new Hero()],
  ['that is frozen', () => Object.freeze(new Hero())],
  ['whose stats and level are accessors', () => new Stored()],
  ['with private fields', () => new Secretive()],
  ['written as a literal with a getter', literal],
])('a hero %s', (_, create) => {
  it('keeps its class through handle, explain and settleBattle, and its getters see the change', () => {
    const hero = create();
    const copies = [double.handle(hero), double.explain(hero).creature, levelUp(hero)];
    for (const copy of copies) {
      expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(hero));
      expect([copy.name, copy.power]).toEqual(['Ada', 20]);
    }
    expect(double.handle(levelUp(hero)).power).toBe(40);
    expect([hero.level, hero.xp, hero.power]).toEqual([1, 0, 10]);
  });

  it('shows its getters to modify', () => {
    const echo = own((hero) => ({ attack: (hero as Creature & { power: number }).power + 1 }));
    expect(double.with(echo).handle(create()).stats.attack).toBe(21);
  });
});

describe('the copy of a hero', () => {
  it('has its methods, and no more fields to save than the hero', () => {
    const copy = double.handle(new Hero());
    expect([copy.greet(), Object.keys(copy)]).toEqual(['Ada hits for 20', Object.keys(new Hero())]);
  });

  it('calls no getter unasked, so one may call handle', () => {
    class Buffed extends Hero {
      get attack(): number {
        return double.handle(this).stats.attack;
      }
    }
    expect(new Buffed().attack).toBe(20);
  });

  it("lets a getter's own error through", () => {
    class Picky extends Hero {
      get calm() {
        if (this.stats.attack > 10) throw new RangeError('Too strong');
        return true;
      }
    }
    expect(() => double.handle(new Picky()).calm).toThrow('Too strong');
  });

  it("does not write through a store's accessor", () => {
    let health = 5;
    const accessor = { get: () => health, set: (to: number) => (health = to), enumerable: true };
    const copy = double.handle(Object.defineProperty({ ...literal(), health }, 'health', accessor));
    copy.health -= 1;
    expect([copy.health, health]).toEqual([4, 5]);
  });

  it('still reads private fields after a long career of copies', () => {
    let hero = new Secretive();
    for (let battle = 0; battle < 10_000; battle++) hero = chainOf().handle(hero);
    expect(hero.name).toBe('Ada');
  });
});
