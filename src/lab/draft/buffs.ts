import * as v from 'valibot';
import { AddStat, DoubleAttack, DoubleDefence, ModifierChain } from '../../rules/index.js';
import type { Stats } from '../../rules/index.js';
import { OWN_MODIFIERS } from './raise-stat.js';

/** The creature and the modifiers of the Buffs tool. */
export interface BuffPad {
  readonly stats: Stats;
  readonly chain: ModifierChain;
}

export const BuffPadSchema = v.object({
  stats: v.record(v.string(), v.pipe(v.number(), v.safeInteger(), v.minValue(0))),
  chain: v.pipe(
    v.unknown(),
    v.transform((json) => ModifierChain.fromJSON(json, OWN_MODIFIERS)),
  ),
});

export const FIRST_BUFFS: BuffPad = {
  stats: { attack: 10, defence: 4, maxHealth: 30 },
  chain: new ModifierChain([
    new AddStat('attack', 5),
    new DoubleAttack(),
    new DoubleDefence({ turns: 2 }),
  ]),
};
