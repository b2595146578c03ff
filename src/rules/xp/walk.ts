import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import type { Dice } from '../dice/dice.js';
import { plus, type Adjustment, type Total } from './total.js';
import { failureOf, isAward, notAVerdict, type ChainMode, type Verdict } from './verdict.js';

/** How a link that needs the running total is asked, in place of `decide`. */
export type Adjust = (
  total: Total,
  player: Character,
  fightResult: FightResult,
  dice: Dice,
) => Adjustment | 'pass';

/** An `XpBonusHandler` of any game's player and fight result, which the package only hands on. */
export interface Handler {
  readonly id: string;
  readonly label: string;
  decide(player: Character, fightResult: FightResult, dice: Dice): Verdict;
  /** One that adjusts the total is also told the bonus that it found. */
  reason(...args: [Character, FightResult, Verdict, rolls: readonly number[], ...number[]]): string;
}

/** A handler, with the way to ask it. */
export interface Entry {
  readonly handler: Pick<Handler, 'id' | 'decide'>;
  readonly adjust: Adjust | undefined;
}

/**
 * The one loop behind the linked form, `handle`, `explain` and groups. It gives the new total, or
 * passes if nobody paid. An award of 0 is not a pass: it ends a `first` chain around it.
 */
export function walk(
  entries: readonly Entry[],
  mode: ChainMode,
  start: Total,
  player: Character,
  fight: FightResult,
  dice: Dice,
): Total | 'pass' {
  let total = start;
  let isPaid = false;
  for (let index = 0; index < entries.length; index++) {
    const { handler, adjust } = entries[index] as Entry;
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
