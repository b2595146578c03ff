import { inspect } from 'node:util';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import {
  AddStat,
  CreatureModifier,
  DoubleAttack,
  ModifierChain,
} from '../../../src/rules/index.js';
import type { Creature, ModifierContext, ModifierOptions } from '../../../src/rules/index.js';
import { throughJson } from '../support/helpers.js';
import { Banner, Chant, types, Whetstone } from './released-classes.js';
import { attackByTurn, attackOf, chainOf, own } from './support.js';

const orc = { name: 'Orc', stats: { attack: 10 } };

describe('modify', () => {
  it('gets the base creature and the turns left, and may pass', () => {
    const seen: (ModifierContext | undefined)[] = [];
    const watcher = own((_, context) => (seen.push(context), 'pass'), { turns: 3 });
    const { steps } = chainOf(new DoubleAttack(), watcher).tick().explain(orc);
    expect(seen).toEqual([{ base: orc, turns: 2 }]);
    expect(steps[1]).toMatchObject({ outcome: 'passed', after: { attack: 20 } });
  });

  it('is checked when it changes the stats in place', () => {
    const inPlace = (changes: object) => chainOf(own(({ stats }) => Object.assign(stats, changes)));
    expect(attackOf(10, inPlace({ attack: 10 - 50 }))).toBe(0);
    expect(() => attackOf(10, inPlace({ attack: 0.5 }))).toThrow('"attack" became 0.5');
    expect(() => attackOf(10, inPlace({ atack: 1 }))).toThrow('no stat "atack"');
  });
});

describe('this.turns counts down', () => {
  class Secret extends CreatureModifier {
    readonly #power = 4;
    modify({ stats }: Creature) {
      return { attack: stats.attack! + this.#power * this.turns! };
    }
  }
  class Arrow extends CreatureModifier {
    modify = ({ stats }: Creature) => ({ attack: stats.attack! + 4 * this.turns! });
  }
  class Field extends Arrow {
    override readonly turns = 3;
  }
  class Assigned extends Arrow {
    constructor() {
      super('fade');
      Object.assign(this, { turns: 3 });
    }
  }

  it.each<[string, CreatureModifier]>([
    ['frozen, with a private field', Object.freeze(new Secret('fade', { turns: 3 }))],
    ['frozen, with an arrow function', Object.freeze(new Arrow('fade', { turns: 3 }))],
    ['whose class sets turns as a field', new Field('fade')],
    ['whose constructor assigns turns', new Assigned()],
  ])('in a modifier %s', (_, modifier) => {
    const chain = chainOf(modifier);
    expect(attackByTurn(5, chain, 4)).toEqual([17, 13, 9, 5]);
    expect(chain.tick().modifiers[0]!.modify(orc)).toEqual({ attack: 18 });
    expect(modifier.turns).toBe(3);
  });

  it('in a clone that skipped the constructor', () => {
    const clone = Object.assign(Object.create(AddStat.prototype), new AddStat('attack', 1), {
      turns: 2,
    });
    expect(attackByTurn(5, chainOf(clone), 3)).toEqual([6, 6, 5]);
  });

  it('and shows in console.log', () => {
    expect(inspect(chainOf(new Secret('fade', { turns: 3 })).tick())).toContain('turns: 2');
  });
});

describe('a class with fields named as the options', () => {
  it('compiles', () => {
    const program = ts.createProgram([`${import.meta.dirname}/released-classes.ts`], {
      strict: true,
      noImplicitOverride: true,
      skipLibCheck: true,
      types: [],
      lib: ['lib.es2023.d.ts'],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
    });
    const file = program.getSourceFile(program.getRootFileNames()[0]!);
    expect(file).toBeDefined();
    expect(program.getSemanticDiagnostics(file).map(({ messageText }) => messageText)).toEqual([]);
  }, 60_000);

  it('works and loads, and its fields are not taken for options', () => {
    const chain = chainOf(
      new DoubleAttack(),
      new Banner('high', { turns: 3 }),
      new Banner('low'),
      new Chant({ tags: ['song'], priority: -2 }),
      new Whetstone('attack', 5),
    ).tick();
    const loaded = ModifierChain.fromJSON(throughJson(chain), types);
    for (const one of [chain, loaded]) {
      expect(attackOf(10, one.without({ tag: 'song' }))).toBe(20 + 3 + 1 - 2 + 5);
      expect(one.toJSON().version).toBe(1);
    }
    expect(loaded.toJSON()).toEqual(chain.toJSON());
  });

  it('may take an argument of that name that would be no valid option', () => {
    const options = { turns: 2, stacking: 3 } as ModifierOptions & { stacking: never };
    expect(attackOf(0, chainOf(new Banner('low', options), new Banner('low', options)))).toBe(2);
  });

  it('can have the options too', () => {
    const chain = chainOf(
      new DoubleAttack(),
      new Banner('high', { tags: ['flag'], priority: -1 }),
      new Whetstone('attack', 5, { priority: -1 }),
    );
    const loaded = ModifierChain.fromJSON(throughJson(chain), types);
    expect(
      [chain, loaded, loaded.without({ tag: 'flag' })].map((one) => attackOf(10, one)),
    ).toEqual([36, 36, 30]);
  });
});

it('keeps the fields of a subclass of AddStat through saving and loading', () => {
  const saved = throughJson(chainOf(new Whetstone('attack', 5, { turns: 3 })));
  const loaded = ModifierChain.fromJSON(saved).tick();
  expect(loaded.modifiers[0]).toMatchObject({ icon: 'stone', turns: 2 });
  expect(loaded.toJSON().modifiers[0]).toMatchObject({ icon: 'stone' });
});
