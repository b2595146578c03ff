import { NoBonuses, type SavedModifiers } from '../../rules/index.js';
import { describeModifier } from '../describe-modifier.js';
import { chainOf } from '../modifiers.js';
import type { Battle } from '../state.js';
import { damageOf } from './blow.js';
import { ticked } from './fighter.js';

/** The damage of the enemy's next move, unguarded. The hero's modifiers age before it lands. */
export function intentDamage({ intent, enemy, hero }: Battle): number {
  return damageOf(intent, enemy, ticked(hero));
}

/** What the enemy's next move does besides damage, a phrase each. */
export function intentEffects({ intent }: Battle): string[] {
  const phrases = (verb: string, added?: SavedModifiers): string[] =>
    (added ? chainOf(added).modifiers : []).map((one) =>
      one instanceof NoBonuses ? 'cuts your buffs off' : `${verb} ${describeModifier(one)}`,
    );
  return [
    ...(intent.heavy ? ['heavy blow'] : []),
    ...(intent.pierce ? ['ignores defence'] : []),
    ...(intent.drain ? ['drains health'] : []),
    ...phrases('gains', intent.self),
    ...phrases('gives you', intent.foe),
  ];
}

export function describeIntent(battle: Battle): string {
  const damage = intentDamage(battle);
  const parts = [...(damage > 0 ? [`${damage} damage`] : []), ...intentEffects(battle)];
  return `${battle.enemy.base.name} readies ${battle.intent.name}: ${parts.join(', ')}.`;
}
