import leven from 'leven';
import { show } from './checks.js';
import type { Diagnostic } from './diagnostic.js';

const MAX_LISTED = 40;
const MAX_COMPARED = 60;

/** Says that `name` is not a valid `noun`, and names the nearest that is. */
export function unknownName(noun: string, name: string, valid: readonly string[]): Diagnostic {
  const guess = nearest(name.slice(0, MAX_COMPARED).trim(), valid);
  const hint = guess === undefined ? '' : ` Did you mean ${show(guess)}?`;
  const listed = valid.slice(0, MAX_LISTED).join(', ') + (valid.length > MAX_LISTED ? ', …' : '.');
  return {
    code: 'unknown-name',
    message: `Unknown ${noun} ${show(name)}.${hint}${valid.length > 0 ? ` Valid: ${listed}` : ''}`,
    parts: { noun, name, guess, valid },
  };
}

function nearest(typed: string, valid: readonly string[]): string | undefined {
  let [best, least]: [string | undefined, number] = [undefined, Infinity];
  for (const name of valid.length > MAX_COMPARED ? shortlist(typed, valid) : valid) {
    const [a, b] = [typed.toLowerCase(), name.slice(0, 2 * MAX_COMPARED).toLowerCase()];
    const unlikeness = slipsBetween(a, b) / Math.max(a.length, b.length);
    if (unlikeness < least) [best, least] = [name, unlikeness];
  }
  return least <= 0.6 ? best : undefined;
}

/** The edit distance, in which a swap of two neighbours is one slip: "rde" is nearer to red than to green. */
function slipsBetween(typed: string, name: string): number {
  let at = 0;
  while (at < typed.length && typed[at] === name[at]) at++;
  const swapped =
    typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
  return Math.min(leven(typed, name), 1 + leven(swapped, name));
}

/** Among thousands, the names that start and end most like `typed`: edit distances would be slow. */
function shortlist(typed: string, valid: readonly string[]): string[] {
  // The bit 32 tells a capital from a small letter.
  const alike = (name: string, at: number, typedAt: number): boolean =>
    (name.charCodeAt(at) | 32) === (typed.charCodeAt(typedAt) | 32);
  let [best, most]: [string[], number] = [[], 0];
  for (const name of valid) {
    const length = Math.min(name.length, typed.length);
    let [head, tail] = [0, 0];
    while (head < length && alike(name, head, head)) head++;
    while (head + tail < length && alike(name, name.length - 1 - tail, typed.length - 1 - tail)) {
      tail++;
    }
    if (head + tail > most) [best, most] = [[], head + tail];
    if (head + tail === most && best.length < MAX_LISTED) best.push(name);
  }
  return best;
}
