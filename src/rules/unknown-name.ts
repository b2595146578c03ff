import leven from 'leven';
import { show } from './checks.js';

const MAX_LISTED = 40;

/** Says that `given` is not a valid `noun`, and names the nearest that is. */
export function unknownName(noun: string, given: string, valid: readonly string[]): string {
  const typed = given.slice(0, 60).trim().toLowerCase();
  const nearest = valid
    .map((name) => ({ name, distance: distance(typed, name.toLowerCase()) }))
    .reduce((best, next) => (next.distance < best.distance ? next : best));
  const guess = nearest.distance <= 0.6 ? ` Did you mean ${show(nearest.name)}?` : '';
  const listed = valid.slice(0, MAX_LISTED).join(', ') + (valid.length > MAX_LISTED ? ', …' : '.');
  return `Unknown ${noun} ${show(given)}.${guess} Valid: ${listed}`;
}

/** From 0 (the same) to 1 (nothing alike). */
function distance(a: string, b: string): number {
  return leven(a, b) / Math.max(a.length, b.length);
}
