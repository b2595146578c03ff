import { isRecord, show } from '../checks.js';

/** What is left over counts as floating-point error, not time, if it is under this share of a tick. */
const TOLERANCE = 1e-8;

export function checkTurns(turns: unknown): number {
  if (typeof turns === 'number' && turns > 0 && turns <= Number.MAX_SAFE_INTEGER) return turns;
  throw new RangeError(`turns must be a number above 0, not ${show(turns)}.`);
}

/** What is left of `turns` after `elapsed`: 0 or less once they have run out. */
export function turnsLeft(turns: number, elapsed: number): number {
  if (elapsed === 0 || (Number.isInteger(turns) && Number.isInteger(elapsed))) {
    return turns - elapsed;
  }
  // Subtracting 1/60 again and again gathers error. Counting the ticks that remain does not.
  const ticks = turns / elapsed;
  const whole = Math.round(ticks);
  const isWhole = Math.abs(ticks - whole) <= TOLERANCE + ticks * 1e-15;
  return tidy(isWhole ? (whole - 1) * elapsed : turns - elapsed, turns);
}

/** 0.3 for 0.30000000000000004, where `size` is the largest number that went into it. */
export function tidy(turns: number, size = turns): number {
  const round = Math.round(turns * 1e6) / 1e6;
  return Math.abs(round - turns) <= size * 4e-16 ? round : turns;
}

export function checkElapsed(elapsed: unknown): void {
  if (typeof elapsed === 'number' && elapsed >= 0 && elapsed <= Number.MAX_SAFE_INTEGER) return;
  const hint = isRecord(elapsed) ? ' As the callback of an event, write () => chain.tick().' : '';
  throw new RangeError(
    `The elapsed time must be a number of 0 or more, not ${show(elapsed)}.${hint}`,
  );
}
