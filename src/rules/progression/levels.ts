import { list, record, wholeNumber } from '../checks.js';
import { withChanges } from '../data/with-changes.js';

/** How far a character is through its level, for an XP bar. At the cap: 0, 0 and 1. */
export interface LevelProgress {
  readonly xpIntoLevel: number;
  readonly xpForLevel: number;
  /** From 0 to 1. */
  readonly fraction: number;
}

/** Checks `levels`, and gives the last: the XP at which a character stops growing. */
export function xpCap(levels: readonly number[]): number {
  if (list('levels', levels).length === 0) {
    throw new RangeError(
      'levels is empty, so no XP could ever be paid. List one, or leave it out.',
    );
  }
  let last = 0;
  for (const [index, start] of levels.entries()) {
    if (!(Number.isSafeInteger(start) && start > last)) {
      wholeNumber(`Levels must rise, so levels[${index}]`, start, last + 1);
    }
    last = start;
  }
  return last;
}

/** The total XP at which `level` begins: 0 for level 1, and the cap for any beyond the last. */
export function xpAtLevel(level: number, levels: readonly number[]): number {
  const cap = xpCap(levels);
  return wholeNumber('level', level, 1) === 1 ? 0 : (levels[level - 2] ?? cap);
}

/** Where a character stands in its level. XP that does not fit the level counts as its nearer end. */
export function levelProgress(
  character: { readonly level: number; readonly xp: number },
  levels: readonly number[],
): LevelProgress {
  record('The character', character);
  const start = xpAtLevel(character.level, levels);
  const xpForLevel = (levels[character.level - 1] ?? start) - start;
  const xpIntoLevel = Math.min(Math.max(0, wholeNumber('xp', character.xp) - start), xpForLevel);
  return { xpIntoLevel, xpForLevel, fraction: xpForLevel === 0 ? 1 : xpIntoLevel / xpForLevel };
}

/** The level and XP after `pay`. Other levels than a character was saved under take nothing away. */
export function afterPay(
  before: { readonly level: number; readonly xp: number },
  pay: number,
  levels: readonly number[] = [],
): { level: number; xp: number } {
  const capped = Math.min(levels.at(-1) ?? Infinity, before.xp + pay);
  const xp = wholeNumber('Total XP', Math.max(before.xp, capped));
  let { level } = before;
  while ((levels[level - 1] ?? Infinity) <= xp) level += 1;
  return { level, xp };
}

/**
 * The character with the XP that keeps its level and its share of the XP bar, rounded down, under
 * `newLevels`. It first takes any level that its XP has reached under `oldLevels`. One at the old cap
 * starts its level afresh, and one at or above the new cap has the cap's XP.
 */
export function rebaseXp<Player extends { readonly level: number; readonly xp: number }>(
  character: Player,
  oldLevels: readonly number[],
  newLevels: readonly number[],
): Player {
  wholeNumber('level', record('The character', character).level, 1);
  wholeNumber('xp', character.xp);
  xpCap(oldLevels);
  const caughtUp = afterPay(character, 0, oldLevels);
  const { level } = caughtUp;
  const { xpIntoLevel, xpForLevel } = levelProgress(caughtUp, oldLevels);
  const bar = levelProgress(caughtUp, newLevels).xpForLevel;
  const share = xpForLevel && Number((BigInt(xpIntoLevel) * BigInt(bar)) / BigInt(xpForLevel));
  // A full bar would be the next level.
  const xp = xpAtLevel(level, newLevels) + Math.min(share, Math.max(0, bar - 1));
  return withChanges(character, {
    xp,
    ...(level !== character.level && { level }),
  } as Partial<Player>);
}
