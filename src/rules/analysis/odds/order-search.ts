import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { XpBonusHandler } from '../../xp/handler.js';
import type { ChainMode } from '../../xp/verdict.js';
import { Budget } from '../budget.js';
import type { Share } from './exact.js';
import { Carrier, type Flow } from './flow.js';

export interface Worth {
  readonly order: readonly string[];
  /** The expected bonus. */
  readonly xp: Share;
}

// In multiplications: about ten seconds of work.
const MAX_WORK = 60_000_000;

export function orderCarrier<Player extends Character, Fight extends FightResult>(
  player: Player,
  fight: Fight,
): Carrier<Player, Fight> {
  const refusal =
    'No exact orders: between them, they have too many running totals. Roll fewer or smaller dice.';
  return new Carrier(player, fight, new Budget(MAX_WORK, refusal));
}

/** Every order, the present one first. Orders that start alike share the work on that start. */
export function everyOrder<Player extends Character, Fight extends FightResult>(
  handlers: readonly XpBonusHandler<Player, Fight>[],
  mode: ChainMode,
  carrier: Carrier<Player, Fight>,
): Worth[] {
  const worths: Worth[] = [];
  function search(left: typeof handlers, order: string[], flow: Flow, xp: bigint): void {
    if (left.length === 0) {
      worths.push({ order, xp: { weight: xp, total: flow.total, base: flow.base } });
    }
    left.forEach((handler, index) => {
      const passage = carrier.link(handler, flow, mode);
      const sum = xp * (passage.total / flow.total) + passage.xp;
      search(left.toSpliced(index, 1), [...order, handler.id], passage.on, sum);
    });
  }
  search(handlers, [], carrier.start, 0n);
  return worths;
}

/** For sorting the best first. */
export function byWorth({ xp: a }: Worth, { xp: b }: Worth): number {
  return Number(b.weight * a.total - a.weight * b.total);
}
