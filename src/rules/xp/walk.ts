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

const NEEDS_TOTAL: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.needs-total');

/** Not a verdict, but a request to be asked again with the running total. */
interface NeedsTotal<Player, Fight> {
  readonly [NEEDS_TOTAL]: Adjust<Player, Fight>;
}

export interface Link<Player, Fight> {
  readonly id: string;
  decide(player: Player, fightResult: Fight, dice: Dice): Verdict | NeedsTotal<Player, Fight>;
}

/** It makes itself known by its answer, so that links which only add pay for no test. */
export function adjustingLink<Player, Fight>(
  id: string,
  adjust: Adjust<Player, Fight>,
): Link<Player, Fight> {
  const request = { [NEEDS_TOTAL]: adjust };
  return { id, decide: () => request };
}

/**
 * The one loop behind the linked form, `handle`, `explain` and groups. It gives the new total, or
 * passes if nobody paid. An award of 0 is not a pass: it ends a `first` chain around it.
 */
export function walk<Player, Fight>(
  links: readonly Link<Player, Fight>[],
  mode: ChainMode,
  start: Total,
  player: Player,
  fightResult: Fight,
  dice: Dice,
): Total | 'pass' {
  let payout: Total | 'pass' = 'pass';
  for (let index = 0; index < links.length; index++) {
    const link = links[index] as Link<Player, Fight>;
    let answer: unknown;
    try {
      answer = link.decide(player, fightResult, dice);
    } catch (error) {
      throw handlerFailed(link.id, error);
    }
    // Sorting out text first lets V8 compare it by identity.
    if (typeof answer === 'string') {
      if (answer === 'pass') continue;
      if (answer === 'stop') break;
    }
    if (mode === 'first' && start === 0 && isAward(answer)) return answer;
    const change: Adjustment | 'pass' = changeOf(
      link,
      answer,
      payout === 'pass' ? start : payout,
      player,
      fightResult,
      dice,
    );
    if (change === 'pass') continue;
    payout = change.total;
    if (change.stops || mode === 'first') break;
  }
  return payout;
}

/** Apart from the loop, which must stay small enough for V8 to inline the links and their dice. */
function changeOf<Player, Fight>(
  { id }: Link<Player, Fight>,
  answer: unknown,
  total: Total,
  player: Player,
  fightResult: Fight,
  dice: Dice,
): Adjustment | 'pass' {
  if (isAward(answer)) return { total: plus(total, answer), stops: false };
  const adjust = (answer as Partial<NeedsTotal<Player, Fight>> | undefined)?.[NEEDS_TOTAL];
  if (!adjust) throw notAVerdict(id, answer);
  try {
    return adjust(total, player, fightResult, dice);
  } catch (error) {
    throw handlerFailed(id, error);
  }
}
