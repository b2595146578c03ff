import leven from 'leven';
import { show } from '../checks.js';

export type Path = readonly (string | number)[];

/** A problem that has its path, but no line or column yet. */
export interface Fault {
  readonly path: Path;
  readonly message: string;
  /** The key is wrong, not its value. */
  readonly atKey?: boolean;
}

/** Beyond this a list helps nobody, and a file of rubbish would take long to describe. */
export const MAX_FAULTS = 2000;

export function formatPath(path: Path): string {
  const steps = path.map((step) =>
    typeof step === 'string' && /^[\w$]{1,60}$/.test(step) ? `.${step}` : `[${show(step)}]`,
  );
  return steps.join('').replace(/^\./, '');
}

/** Says that `given` is not a valid `noun`, and names the nearest that is. */
export function unknownName(noun: string, given: string, valid: readonly string[]): string {
  const typed = given.slice(0, 60).trim().toLowerCase();
  const nearest = valid
    .map((name) => ({ name, distance: distance(typed, name.toLowerCase()) }))
    .reduce((best, next) => (next.distance < best.distance ? next : best));
  const guess = nearest.distance <= 0.6 ? ` Did you mean ${show(nearest.name)}?` : '';
  return `Unknown ${noun} ${show(given)}.${guess} Valid: ${valid.join(', ')}.`;
}

/** From 0 (the same) to 1 (nothing alike). */
function distance(a: string, b: string): number {
  return leven(a, b) / Math.max(a.length, b.length);
}
