import { wholeNumber } from '../checks.js';
import type { Dice } from '../dice/dice.js';
import { handlerFailed, isAward, notAVerdict, type ChainMode, type Verdict } from './verdict.js';

export interface Link<Player, Fight> {
  readonly id: string;
  decide(player: Player, fightResult: Fight, dice: Dice): Verdict;
}

/** What a whole chain comes to. An award of 0 is not a pass: it ends a `first` chain around it. */
export type Payout = number | 'pass';

/** The one loop behind the linked form, `handle`, `explain` and groups. */
export function walk<Player, Fight>(
  links: readonly Link<Player, Fight>[],
  mode: ChainMode,
  player: Player,
  fightResult: Fight,
  dice: Dice,
): Payout {
  let payout: Payout = 'pass';
  for (let index = 0; index < links.length; index++) {
    const link = links[index] as Link<Player, Fight>;
    let verdict: Verdict;
    try {
      verdict = link.decide(player, fightResult, dice);
    } catch (error) {
      throw handlerFailed(link.id, error);
    }
    // Sorting out text first lets V8 compare it by identity.
    if (typeof verdict === 'string') {
      if (verdict === 'pass') continue;
      if (verdict === 'stop') break;
    }
    if (!isAward(verdict)) throw notAVerdict(link.id, verdict);
    if (mode === 'first') return verdict;
    payout = wholeNumber('The stacked XP', xpOf(payout) + verdict);
  }
  return payout;
}

export function xpOf(verdict: Verdict): number {
  return typeof verdict === 'number' ? verdict : 0;
}
