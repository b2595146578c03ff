import { hidden } from '../data/hidden.js';
import { numberOf } from '../formula/real.js';
import { CHANGE, type Change, type Step } from './explain.js';
import { bonusOf, restOf } from './total.js';

/** What a link that replaced the total did, before any rounding. */
export interface ExactStep {
  /** The bonus that it found: the total less the base XP. */
  readonly before: number;
  readonly after: number;
  /** The step's reason, with these figures. */
  readonly reason: string;
}

/** Only a step straight from `explain` has one, and only if its link replaced the total. */
export function exactStep(step: Step): ExactStep | undefined {
  const change = hidden<Change>(step, CHANGE);
  if (!change) return undefined;
  const exact = change.totals.map((total) => bonusOf(total) + numberOf(restOf(total)));
  const [before, after] = exact as [number, number];
  return { before, after, reason: change.say(after - before, before) };
}
