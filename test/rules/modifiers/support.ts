import { CreatureModifier, ModifierChain } from '../../../src/rules/index.js';
import type { ModifierOptions } from '../../../src/rules/index.js';

export const chainOf = (...modifiers: CreatureModifier[]) => new ModifierChain(modifiers);

export const attackOf = (attack: number, chain: ModifierChain) =>
  chain.handle({ name: 'Orc', stats: { attack } }).stats.attack;

/** The attack now, and after each of the next ticks. */
export function attackByTurn(attack: number, chain: ModifierChain, turns: number) {
  const attacks = [];
  for (let turn = 0; turn < turns; turn++, chain = chain.tick())
    attacks.push(attackOf(attack, chain));
  return attacks;
}

export const idsOf = ({ modifiers }: ModifierChain) => modifiers.map(({ id }) => id).join('');
export const turnsOf = ({ modifiers }: ModifierChain) => modifiers.map(({ turns }) => turns);

/** A game's own modifier, made from its modify(). */
export const own = (modify: CreatureModifier['modify'], options?: ModifierOptions) =>
  new (class extends CreatureModifier {
    modify = modify;
  })('own', options);
