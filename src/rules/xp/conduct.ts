import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import type { Range } from './conditions.js';
import { traitOf } from './traits.js';
import type { XpBonusHandler } from './handler.js';
import type { ChainMode } from './verdict.js';

/** Handlers in order: a chain, or the inside of a group. */
export interface Members<Player extends Character = never, Fight extends FightResult = never> {
  readonly handlers: readonly XpBonusHandler<Player, Fight>[];
  readonly mode: ChainMode;
}

/** All that a link can do: while `when` holds, any of `may`; otherwise it passes. */
export interface Conduct {
  readonly when: readonly Range[];
  readonly may: readonly ('pay' | 'pass' | 'stop')[];
  readonly stopsAfterPaying?: boolean;
}

export const CONDUCT: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.conduct');
export const MEMBERS: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.members');

export function conductOf(handler: XpBonusHandler<never, never>): Conduct | undefined {
  return traitOf(handler, CONDUCT) as Conduct | undefined;
}

/** The chain inside a group. */
export function membersOf<Player extends Character, Fight extends FightResult>(
  handler: XpBonusHandler<Player, Fight>,
): Members<Player, Fight> | undefined {
  return traitOf(handler, MEMBERS) as Members<Player, Fight> | undefined;
}
