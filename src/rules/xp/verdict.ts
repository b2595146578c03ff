import { isRecord, messageOf, show } from '../checks.js';
import { hidden, hide } from '../data/hidden.js';

/** A handler's answer: whole XP of 0 or more, `'pass'` (not mine), or `'stop'` (end the chain). */
export type Verdict = number | 'pass' | 'stop';

/** `'first'`: the first award ends the chain. `'stack'`: awards add up. A stop ends it in both. */
export type ChainMode = 'first' | 'stack';

export function isAward(verdict: unknown): verdict is number {
  return Number.isSafeInteger(verdict) && (verdict as number) >= 0;
}

const FAILED: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.failed');

export function handlerFailed(id: string, cause: unknown): Error {
  const error = new Error(`The handler ${show(id)} failed: ${messageOf(cause)}`, { cause });
  hide(error, FAILED, id);
  return error;
}

/** The id of the handler that threw, if that is what `error` is about. */
export function failedHandler(error: unknown): string | undefined {
  return hidden(Object(error) as object, FAILED);
}

/** The arguments are looked at only now, since a chain that reads no fight needs none. */
export function failureOf(id: string, cause: unknown, player: unknown, fight: unknown): Error {
  if (isRecord(player) && isRecord(fight)) return handlerFailed(id, cause);
  const [name, found] = isRecord(player) ? ['fight result', fight] : ['player', player];
  const message = `A chain takes the player, then the fight result. The ${name} is ${show(found)}.`;
  return new TypeError(message, { cause });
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
