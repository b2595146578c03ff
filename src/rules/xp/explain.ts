import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import { hidden, hide } from '../data/hidden.js';
import type { Dice } from '../dice/dice.js';
import { numberOf } from '../formula/real.js';
import { bonusOf, fractionalPart, type Adjustment, type Total } from './total.js';
import { adjustOf, membersOf, type Members } from './traits.js';
import { handlerFailed, type Verdict } from './verdict.js';
import { walk, type Entry, type Handler } from './walk.js';

/** What one handler did on one trip through a chain. */
export interface Step {
  readonly id: string;
  readonly outcome: 'awarded' | 'passed' | 'stopped' | 'skipped';
  /** The change in the rounded-down total, which an `adjust` can make negative. */
  readonly xp: number;
  /** The faces it rolled, in order. A group's are those of all its members. */
  readonly rolls: readonly number[];
  /** A sentence with the real figures, such as "Win streak 2, needs 3". */
  readonly reason: string;
  /** A group's members' steps. */
  readonly steps?: readonly Step[];
}

/** One trip through a chain: its bonus XP, and a step for every handler, in order. */
export interface Explanation {
  readonly xp: number;
  readonly steps: readonly Step[];
}

const CHANGE: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.change');

/** A step's `xp` is rounded. For `exactStep`, this is hidden on the step of a link that adjusts the total. */
interface Change {
  readonly totals: readonly [Total, Total];
  readonly say: (change: number, bonusBefore: number) => string;
}

/** What a link did, as its stand-in noted it. */
interface Note {
  verdict?: Verdict;
  stops?: boolean;
  /** The total before and after a link that adjusts it. */
  totals?: readonly [Total, Total];
  steps?: readonly Step[];
  readonly rolls: number[];
}

/** Walks the chain as `handle` does, through stand-ins that note each answer and roll. */
export function trace(
  { handlers, mode }: Members,
  start: Total,
  player: Character,
  fight: FightResult,
  dice: Dice,
): { payout: Total | 'pass'; steps: Step[] } {
  const notes = handlers.map((): Note => ({ rolls: [] }));
  const standIns = handlers.map((handler, index) => standIn(handler, notes[index] as Note, dice));
  const payout = walk(standIns, mode, start, player, fight, dice);

  let whySkipped = '';
  const steps = handlers.map((handler, index) => {
    const note = notes[index] as Note;
    if (note.verdict === undefined) return skipped(handler, whySkipped);
    const stopped = note.stops || note.verdict === 'stop';
    whySkipped = `Not reached: ${handler.label} ${stopped ? 'stopped the chain' : 'paid first'}`;
    return answered(handler, player, fight, note.verdict, note);
  });
  return { payout, steps };
}

function standIn(handler: Handler, note: Note, dice: Dice): Entry {
  const notingDice: Dice = {
    roll(sides: number): number {
      const face = dice.roll(sides);
      note.rolls.push(face);
      return face;
    },
  };
  const members = membersOf(handler);
  const adjust = adjustOf(handler);

  function noteAdjustment(
    total: Total,
    player: Character,
    fight: FightResult,
  ): Adjustment | 'pass' {
    let answer: Adjustment | 'pass' = 'pass';
    if (members) {
      const { payout, steps } = trace(members, total, player, fight, notingDice);
      note.steps = steps;
      if (payout !== 'pass') answer = { total: payout, stops: false };
    } else if (adjust) answer = adjust(total, player, fight, notingDice);
    note.totals = [total, answer === 'pass' ? total : answer.total];
    note.stops = answer !== 'pass' && answer.stops;
    note.verdict = answer === 'pass' ? answer : bonusOf(answer.total) - bonusOf(total);
    return answer;
  }

  if (members || adjust) return { handler, adjust: noteAdjustment };
  const decide = (player: Character, fight: FightResult): Verdict =>
    (note.verdict = handler.decide(player, fight, notingDice));
  return { handler: { id: handler.id, decide }, adjust: undefined };
}

function answered(
  handler: Handler,
  player: Character,
  fight: FightResult,
  verdict: Verdict,
  { rolls, steps, totals }: Note,
): Step {
  const outcome = verdict === 'pass' ? 'passed' : verdict === 'stop' ? 'stopped' : 'awarded';
  const xp = typeof verdict === 'number' ? verdict : 0;
  const step = { id: handler.id, outcome, xp, rolls } as const;
  if (steps) return { ...step, reason: groupReason(steps, xp), steps };
  try {
    // A user's `reason` is called with just its four arguments, so `before` is one number or none.
    const say = (answer: Verdict, ...before: number[]): string =>
      handler.reason(player, fight, answer, rolls, ...before);
    if (!totals) return { ...step, reason: say(verdict) };
    const told = { ...step, reason: say(verdict, bonusOf(totals[0])) };
    if (outcome === 'awarded') hide(told, CHANGE, { totals, say } satisfies Change);
    return told;
  } catch (error) {
    throw handlerFailed(handler.id, error);
  }
}

function groupReason(steps: readonly Step[], xp: number): string {
  const paid = steps.filter(({ outcome }) => outcome === 'awarded').length;
  const links = `${steps.length} ${steps.length === 1 ? 'link' : 'links'}`;
  return paid > 0 ? `${paid} of ${links} paid: ${xp} XP` : `0 of ${links} paid`;
}

function skipped(handler: Handler, reason: string): Step {
  const step: Step = { id: handler.id, outcome: 'skipped', xp: 0, rolls: [], reason };
  const steps = membersOf(handler)?.handlers.map((member) => skipped(member, reason));
  return steps ? { ...step, steps } : step;
}

/** What a link that adjusted the total did, before any rounding. */
export interface ExactStep {
  /** The bonus that it found: the total less the base XP. */
  readonly before: number;
  readonly after: number;
  /** The step's reason, with these figures. */
  readonly reason: string;
}

/** Only a step straight from `explain` has one, and only if its link adjusted the total. */
export function exactStep(step: Step): ExactStep | undefined {
  const change = hidden<Change>(step, CHANGE);
  if (!change) return undefined;
  const exact = change.totals.map((total) => bonusOf(total) + numberOf(fractionalPart(total)));
  const [before, after] = exact as [number, number];
  return { before, after, reason: change.say(after - before, before) };
}
