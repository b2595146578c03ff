import { statsOf } from '../modifiers.js';
import type { Fighter, Move } from '../state.js';

/** The percent of a blow that gets past a guard. */
const PAST_GUARD = 25;

const percentOf = (value: number, percent: number): number => Math.floor((value * percent) / 100);

/** Every blow does at least 1, so no battle can last for ever. */
export function damageOf(move: Move, attacker: Fighter, target: Fighter, guarded = false): number {
  if (move.power === 0) return 0;
  const force = percentOf(statsOf(attacker).attack, move.power);
  const damage = force - (move.pierce ? 0 : statsOf(target).defence);
  return Math.max(1, guarded ? percentOf(damage, PAST_GUARD) : damage);
}

export function healingOf(move: Move, attacker: Fighter, damage: number): number {
  if (!move.drain) return 0;
  const missing = Math.max(0, statsOf(attacker).maxHealth - attacker.health);
  return Math.min(percentOf(damage, move.drain), missing);
}
