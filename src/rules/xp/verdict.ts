import { messageOf, show } from '../checks.js';

/** A handler's answer: whole XP of 0 or more, `'pass'` (not mine), or `'stop'` (end the chain). */
export type Verdict = number | 'pass' | 'stop';

/** `'first'`: the first award ends the chain. `'stack'`: awards add up. A stop ends it in both. */
export type ChainMode = 'first' | 'stack';

export function isAward(verdict: unknown): verdict is number {
  return Number.isSafeInteger(verdict) && (verdict as number) >= 0;
}

export function handlerFailed(id: string, cause: unknown): Error {
  return new Error(`The handler ${show(id)} failed: ${messageOf(cause)}`, { cause });
}

export function notAVerdict(id: string, answer: unknown): Error {
  return new TypeError(
    `The handler ${show(id)} answered ${show(answer)}. ` +
      `decide() must return whole XP of 0 or more, 'pass' or 'stop'.`,
    { cause: answer },
  );
}

/** For `decide`, called by itself on a link that sees the running total. */
export function asVerdict(change: number): Verdict {
  if (change >= 0) return change;
  throw new RangeError(`decide() cannot take ${-change} XP away. Put the link in a chain.`);
}
