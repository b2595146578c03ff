import { describe, expect, it } from 'vitest';
import {
  AddStat,
  CreatureModifier,
  ModifierChain,
  type Creature,
  type ModifierOptions,
} from '../../../src/rules/index.js';
import { fixture, throughJson } from '../support/helpers.js';

const orc = { name: 'Orc', stats: { attack: 10, defence: 20 } };

class Poison extends CreatureModifier {
  readonly #dose: number;
  constructor(dose: number, options?: ModifierOptions) {
    super('poison', options);
    this.#dose = dose;
  }
  modify({ stats }: Creature) {
    return { attack: stats.attack! - this.#dose };
  }
  override toJSON() {
    return { dose: this.#dose };
  }
}

describe('modifier JSON', () => {
  it('applies a buff once however often it is saved, and keeps its turns', () => {
    let chain = new ModifierChain([new AddStat('attack', 5, { turns: 2 })]).tick();
    for (let saves = 0; saves < 3; saves++) chain = ModifierChain.fromJSON(throughJson(chain));
    expect(chain.handle(orc).stats.attack).toBe(15);
    expect(chain.tick().handle(orc).stats.attack).toBe(10);
  });

  it('of version 1 opens whole', () => {
    const saved = JSON.parse(fixture('modifiers-v1.json'));
    const chain = ModifierChain.fromJSON(saved);
    expect(chain.handle(orc).stats).toEqual({ attack: 28, defence: 46 });
    expect(chain.tick().tick().handle(orc).stats).toEqual({ attack: 15, defence: 43 });
    expect(chain.toJSON()).toStrictEqual(saved);
  });

  it('of version 2 opens whole', () => {
    const saved = JSON.parse(fixture('modifiers-v2.json'));
    const chain = ModifierChain.fromJSON(saved);
    const hero = { name: 'Hero', stats: { attack: 10, crit: 0.1, resist: 3 } };
    expect(chain.handle(hero).stats).toEqual({ attack: 17, crit: 0.25, resist: -27 });
    expect(chain.without({ tag: 'curse' }).handle(hero).stats.resist).toBe(3);
    expect(chain.toJSON()).toStrictEqual(saved);
  });

  it('is version 1 unless it holds what a reader of version 1 would drop', () => {
    const versionOf = (options: ModifierOptions, stats = {}) =>
      new ModifierChain([new AddStat('attack', 1, options)], { stats }).toJSON().version;
    expect([
      versionOf({ tags: [], priority: 0 }),
      versionOf({ priority: 1 }),
      versionOf({}, { attack: {} }),
    ]).toEqual([1, 2, 2]);
  });

  it('loads as a chain that a test finds equal to the saved one, and to no other', () => {
    const chain = new ModifierChain([new AddStat('attack', 5, { label: 'Oil', turns: 3 })]).tick();
    const loaded = ModifierChain.fromJSON(throughJson(chain));
    expect(loaded).toStrictEqual(chain);
    expect(loaded).not.toEqual(chain.tick());
  });

  it("takes a game's own types, private fields and all, and restores their options", () => {
    const chain = new ModifierChain([new Poison(3, { label: 'Venom', turns: 4 })]).tick().tick();
    const loaded = ModifierChain.fromJSON(throughJson(chain), {
      poison: ({ dose }) => new Poison(Number(dose)),
    });
    expect(loaded.toJSON().modifiers).toEqual([
      { type: 'poison', id: 'poison', label: 'Venom', turns: 2, dose: 3 },
    ]);
    expect(loaded.tick().handle(orc).stats.attack).toBe(7);
  });

  it('refuses to save a subclass that would load as its built-in parent, until it has a type', () => {
    class Boost extends AddStat {
      override modify = () => ({ attack: 99 });
    }
    class TypedBoost extends Boost {
      override readonly type = 'boost';
    }
    class Whetstone extends AddStat {}
    const saved = (Kind: typeof AddStat) =>
      new ModifierChain([new Kind('attack', 5, { turns: 2 })]).tick().toJSON().modifiers[0]!.type;
    expect(() => saved(Boost)).toThrow('would load as a plain "add-stat"');
    expect([saved(TypedBoost), saved(Whetstone)]).toEqual(['boost', 'add-stat']);
  });

  it('gives the usual id and label where none was saved', () => {
    const { modifiers } = ModifierChain.fromJSON({
      version: 1,
      modifiers: [{ type: 'cap-stat', stat: 'attack', max: 3 }],
    });
    expect(modifiers).toMatchObject([{ id: 'cap-attack', label: 'At most 3 attack' }]);
  });

  const holding = (modifier: unknown) => ({ version: 1, modifiers: [modifier] });
  it.each([
    ['{}', /must be an object, not "{}"/],
    [{ version: 5 }, /newer release/],
    [{ version: 1 }, /"modifiers" list/],
    [holding(null), /Saved modifier 1 cannot be read: It has no "type"/],
    [holding({}), /no "type"/],
    [holding({ type: 'poison' }), /"poison" is unknown/],
    [holding({ type: 'constructor' }), /"constructor" is unknown/],
    [holding({ type: 'add-stat', stat: 'attack' }), /amount must be/],
    [holding({ type: 'no-bonuses', turns: null }), /turns must be/],
    [holding({ type: 'no-bonuses', $options: { tag: 'a' } }), /has no "tag"/],
    [holding({ type: 'no-bonuses', $options: { priority: null } }), /priority must be/],
    [
      { version: 2, stats: { crit: 2 }, modifiers: [] },
      /rule for the stat "crit" must be an object/,
    ],
    [holding({ type: 'broken' }), /"broken" made null, not a modifier/],
  ])('is refused when it is %j', (json, message) => {
    expect(() => ModifierChain.fromJSON(json, { broken: () => null as never })).toThrow(message);
  });
});
