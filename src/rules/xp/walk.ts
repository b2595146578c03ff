import type { Dice } from '../dice/dice.js';
import { plus, type Adjustment, type Total } from './total.js';
import { handlerFailed, isAward, notAVerdict, type ChainMode, type Verdict } from './verdict.js';

/** How a link that needs the running total is asked, in place of `decide`. */
export type Adjust<Player, Fight> = (
  total: Total,
  player: Player,
  fightResult: Fight,
  dice: Dice,
) => Adjustment | 'pass';

export interface Link<Player, Fight> {
  readonly handler: {
    readonly id: string;
    decide(player: Player, fightResult: Fight, dice: Dice): Verdict;
  };
  readonly adjust: Adjust<Player, Fight> | undefined;
}

/**
 * The one loop behind the linked form, `handle`, `explain` and groups. It gives the new total, or
 * passes if nobody paid. An award of 0 is not a pass: it ends a `first` chain around it.
 */
export function walk<Player, Fight>(
  links: readonly Link<Player, Fight>[],
  mode: ChainMode,
  total: Total,
  player: Player,
  fightResult: Fight,
  dice: Dice,
): Total | 'pass' {
  let paid = false;
  for (let index = 0; index < links.length; index++) {
    const { handler, adjust } = links[index] as Link<Player, Fight>;
    let answer: Verdict | Adjustment;
    try {
      answer = adjust
        ? adjust(total, player, fightResult, dice)
        : handler.decide(player, fightResult, dice);
    } catch (error) {
      throw handlerFailed(handler.id, error);
    }
    // Sorting out text first lets V8 compare it by identity.
    if (typeof answer === 'string') {
      if (answer === 'pass') continue;
      if (answer === 'stop') break;
    }
    if (adjust) {
      ({ total } = answer as Adjustment);
      if ((answer as Adjustment).stops) return total;
    } else {
      if (!isAward(answer)) throw notAVerdict(handler.id, answer);
      total = total === 0 ? answer : plus(total, answer);
    }
    if (mode === 'first') return total;
    paid = true;
  }
  return paid ? total : 'pass';
}
