import { describe, expect, it } from 'vitest';
import { createFightResult, DoubleAttack, ModifierChain } from '../../../src/rules/index.js';
import { settleBattle, XpBonusChain, type Character } from '../../../src/rules/index.js';
import { throughJson } from '../support/helpers.js';

const win = <Player extends Character>(player: Player) =>
  settleBattle(player, createFightResult({ baseXp: 10 }), {
    chain: new XpBonusChain([]),
    levels: [10, 20],
  }).character;

class Hero {
  name = 'Ada';
  level = 1;
  xp = 0;
  stats = { attack: 10 };
  readonly #gold = 7;
  toJSON(): unknown {
    return { level: this.level, xp: this.xp, gold: this.#gold };
  }
  toString() {
    return `Level ${this.level}, ${this.#gold} gold`;
  }
}

class Packed extends Hero {
  override toJSON() {
    return { saved: super.toJSON(), row: [this.level, this.xp, this.stats.attack] };
  }
}

class Closed {
  name = 'Ada';
  stats = { attack: 10 };
  readonly #progress = { level: 1, xp: 0 };
  get level() {
    return this.#progress.level;
  }
  get xp() {
    return this.#progress.xp;
  }
  toJSON() {
    return { ...this.#progress, gold: 7 };
  }
}

class Underscored {
  name = 'Ada';
  stats = { attack: 10 };
  private readonly _progress = { level: 1, xp: 0 };
  get level() {
    return this._progress.level;
  }
  get xp() {
    return this._progress.xp;
  }
  toJSON() {
    return { ...this._progress, gold: 7 };
  }
}

describe.each<[string, () => Character]>([
  ['reads a #private field', () => new Hero()],
  ['reads a #private field, frozen', () => Object.freeze(new Hero())],
  ['reads a #private field, sealed', () => Object.seal(new Hero())],
  ['reads a #private level', () => new Closed()],
  ['reads the level from behind its getter', () => new Underscored()],
])('a hero whose toJSON %s', (_, create) => {
  it('is saved with the new level and XP, battle after battle', () => {
    const once = win(create());
    expect(throughJson(win(once))).toEqual({ level: 3, xp: 20, gold: 7 });
    expect(throughJson(once)).toEqual({ level: 2, xp: 10, gold: 7 });
  });

  it('is left as it was', () => {
    const hero = create();
    JSON.stringify(win(hero));
    expect(Object.getOwnPropertyDescriptors(hero)).toEqual(
      Object.getOwnPropertyDescriptors(create()),
    );
  });
});

describe('the copy of a hero with #private fields', () => {
  it('is saved in the shape that its class chose, buffs too', () => {
    const copy = new ModifierChain([new DoubleAttack()]).handle(win(new Packed()));
    expect(throughJson(copy)).toEqual({ saved: { level: 2, xp: 10, gold: 7 }, row: [2, 10, 20] });
  });

  it('is saved with what the game has changed since', () => {
    expect(throughJson(Object.assign(win(new Hero()), { xp: 15 }))).toMatchObject({ xp: 15 });
  });

  it('prints with its new level', () => {
    expect(String(win(new Hero()))).toBe('Level 2, 7 gold');
  });

  it("lets toJSON's own error through, and leaves the hero as it was", () => {
    class Broken extends Hero {
      override toJSON() {
        super.toJSON();
        throw new RangeError('Not now');
      }
    }
    const hero = new Broken();
    expect(() => JSON.stringify(win(hero))).toThrow('Not now');
    expect([hero.level, hero.xp]).toEqual([1, 0]);
  });
});
