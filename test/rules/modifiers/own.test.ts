import { describe, expect, it } from 'vitest';
import { CreatureModifier, ModifierChain, type Creature } from '../../../src/rules/index.js';
import { throughJson } from '../support/helpers.js';

const orc = { name: 'Orc', stats: { attack: 10 } };

class Fade extends CreatureModifier {
  modify({ stats }: Creature) {
    return { attack: stats.attack! + 5 * this.turns! };
  }
}

class ArrowFade extends CreatureModifier {
  modify = ({ stats }: Creature) => ({ attack: stats.attack! + 5 * this.turns! });
}

class SecretFade extends CreatureModifier {
  readonly #power = 5;
  get boost() {
    return this.#power * this.turns!;
  }
  describe(unit: string) {
    return `${this.label}: +${this.boost} ${unit}`;
  }
  modify({ stats }: Creature) {
    return { attack: stats.attack! + this.boost };
  }
}

describe("a game's own modifier", () => {
  it.each<[string, (turns?: number) => CreatureModifier]>([
    ['a method', (turns) => new Fade('fade', { turns })],
    ['an arrow function', (turns) => new ArrowFade('fade', { turns })],
    ['a getter with a private field', (turns) => new SecretFade('fade', { turns })],
    ['a frozen object', (turns) => Object.freeze(new Fade('fade', { turns }))],
  ])('sees the turns it has left, ticked or loaded, in %s', (_, create) => {
    const three = new ModifierChain([create(3)]);
    const loaded = ModifierChain.fromJSON(throughJson(three.tick()), { fade: () => create() });
    const chains = [three.tick(), three.tick().tick(), three, loaded, loaded.tick()];
    expect(chains.map((chain) => chain.handle(orc).stats.attack)).toEqual([20, 15, 25, 20, 15]);
  });

  it('keeps its class, methods and getters through a tick', () => {
    const chain = new ModifierChain([new SecretFade('fade', { label: 'Fade', turns: 3 })]);
    const ticked = chain.tick().modifiers[0] as SecretFade;
    expect(ticked.constructor).toBe(SecretFade);
    expect([ticked.boost, ticked.describe('attack')]).toEqual([10, 'Fade: +10 attack']);
  });

  it('has one value for a field that changes, whoever reads or writes it', () => {
    class Shield extends CreatureModifier {
      charges = 3;
      hit() {
        this.charges--;
      }
      modify = () => ({ attack: this.charges });
    }
    const chain = new ModifierChain([new Shield('shield', { turns: 3 })]).tick();
    const shield = chain.modifiers[0] as Shield;
    shield.hit();
    shield.charges--;
    const saved = chain.toJSON().modifiers[0]!.charges;
    expect([shield.charges, chain.handle(orc).stats.attack, saved]).toEqual([1, 1, 1]);
  });

  it('is left as it was when its ticked copy fails', () => {
    const fade = new Fade('fade', { turns: 3 });
    const ticked = new ModifierChain([fade]).tick();
    expect(() => ticked.modifiers[0]!.modify(undefined as never)).toThrow();
    expect(fade.turns).toBe(3);
  });
});
