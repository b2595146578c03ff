// Finds what a link does to the total by handing it a huge one: `total × times + plus` then has
// `times` in its high digits and `plus` in its low ones.
import { AdjustHandler, XpBonusChain, type XpBonusHandler } from '../../rules/index.js';

const TOTAL = 1e7;
/** Added behind the link, so it is missing if the link stops the chain. */
const WENT_ON = 1e12;

const BEFORE = new AdjustHandler({ id: 'before the probed link', to: () => TOTAL });
const AFTER = new AdjustHandler({ id: 'after the probed link', to: (total) => total.add(WENT_ON) });

export interface Effect {
  times: number;
  plus: number;
  stops: boolean;
}

export function probing(handler: XpBonusHandler): XpBonusChain {
  return new XpBonusChain([BEFORE, handler, AFTER], { mode: 'stack' });
}

/** Reads the total at the end of a `probing` chain. */
export function effectOf(probed: number): Effect {
  const total = probed % WENT_ON;
  const hundredths = Math.round((100 * total) / TOTAL);
  return {
    times: hundredths / 100,
    plus: total - (hundredths * TOTAL) / 100,
    stops: probed < WENT_ON,
  };
}
