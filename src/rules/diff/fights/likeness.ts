import { tiedTo } from '../../data/fight.js';
import type { Finding } from './judge.js';

export function gainOf({ means: [before, after] }: Finding): number {
  return Math.abs(after - before);
}

/** From 0 to 1. A point more on a tiny sum counts for little, being mostly rounding. */
export function sizeOf(finding: Finding): number {
  return gainOf(finding) / (Math.max(...finding.means) + 20);
}

/** Nearly every fight needs its base XP, so that one tells none apart. */
export function factsOf({ given }: Finding): string[] {
  return Object.keys(given).filter((name) => name !== 'baseXp');
}

/** It has each fact of the other, with the same value unless that is a number. */
export function hasFactsOf({ given }: Finding, other: Finding): boolean {
  return factsOf(other).every((name) =>
    typeof other.given[name] === 'number'
      ? tiedTo(name).some((tied) => tied in given)
      : given[name] === other.given[name],
  );
}

/** `a` changes as `b` does: by the same amount, or by the same share, give or take `tolerance` of it and a rounding. */
export function changesAlike(a: Finding, b: Finding, tolerance = 0.1): boolean {
  const [x, y] = [gainOf(a), gainOf(b)];
  if (Math.abs(x - y) <= 0.02 * Math.max(x, y)) return true;
  const [wholeX, wholeY] = [Math.max(...a.means), Math.max(...b.means)];
  const [shareX, shareY] = [x / wholeX, y / wholeY];
  // In a tiny sum anything could be put down to rounding.
  const rounding = Math.min(0.03, Math.min(1, x) / wholeX) + Math.min(1, y) / wholeY;
  return Math.abs(shareX - shareY) <= tolerance * Math.min(shareX, shareY) + rounding;
}

/** Whether a finding tells a reader nothing new after one that is shown. */
export function repeats(finding: Finding, shown: Finding): boolean {
  const [hasTheirs, theyHaveOurs] = [hasFactsOf(finding, shown), hasFactsOf(shown, finding)];
  if (!hasTheirs && !theyHaveOurs) return false;
  if (changesAlike(finding, shown, 0.25)) return true;
  if (
    theyHaveOurs &&
    hasTheirs &&
    factsOf(finding).every((name) => finding.given[name] === shown.given[name])
  )
    return true;
  // Further facts are news if they make the change larger, but not if they only blunt it.
  return hasTheirs && sizeOf(finding) < sizeOf(shown) / (theyHaveOurs ? 4 : 1);
}
