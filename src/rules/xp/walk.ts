import type { Dice } from '../dice/dice.js';
import { plus, type Adjustment, type Total } from './total.js';
import { failureOf, isAward, notAVerdict, type ChainMode, type Verdict } from './verdict.js';

/** How a link that needs the running total is asked, in place of `decide`. */
export type Adjust<Player, Fight> = (
  total: Total,
  player: Player,
  fightResult: Fight,
  dice: Dice,
) => Adjustment | 'pass';

export interface Decider<Player, Fight> {
  readonly id: string;
  decide(player: Player, fightResult: Fight, dice: Dice): Verdict;
}

/** A handler, with the way to ask it. */
export interface Entry<Player, Fight> {
  readonly handler: Decider<Player, Fight>;
  readonly adjust: Adjust<Player, Fight> | undefined;
}

/**
 * The one loop behind the linked form, `handle`, `explain` and groups. It gives the new total, or
 * passes if nobody paid. An award of 0 is not a pass: it ends a `first` chain around it.
 */
export function walk<Player, Fight>(
  entries: readonly Entry<Player, Fight>[],
  mode: ChainMode,
  start: Total,
  player: Player,
  fight: Fight,
  dice: Dice,
): Total | 'pass' {
  let total = start;
  let isPaid = false;
  for (let index = 0; index < entries.length; index++) {
    const { handler, adjust } = entries[index] as Entry<Player, Fight>;
    const adds = adjust === undefined;
    let answer: unknown;
    try {
      answer = adds ? handler.decide(player, fight, dice) : adjust(total, player, fight, dice);
    } catch (error) {
      throw failureOf(handler.id, error, player, fight);
    }
    // Sorting out text first lets V8 compare it by identity.
    if (typeof answer === 'string') {
      if (answer === 'pass') continue;
      if (answer === 'stop') break;
    }
    if (mode === 'first' && total === 0 && isAward(answer)) return answer;
    total = adds ? awarded(total, answer, handler) : (answer as Adjustment).total;
    if (mode === 'first' || (!adds && (answer as Adjustment).stops)) return total;
    isPaid = true;
  }
  return isPaid ? total : 'pass';
}

function awarded(total: Total, answer: unknown, { id }: { readonly id: string }): Total {
  if (!isAward(answer)) throw notAVerdict(id, answer);
  return plus(total, answer);
}
