import { onlyKeys, show, SPREAD_HINT, wholeNumber } from '../checks.js';

/** How a battle went. All numbers are whole. */
export interface FightResult {
  readonly won: boolean;
  /** Wins in a row, counting this fight: 0 after a loss. */
  readonly winStreak: number;
  /** Losses in a row, counting this fight: 0 after a win. */
  readonly loseStreak: number;
  readonly rounds: number;
  readonly damageDealt: number;
  readonly damageTaken: number;
  /** 1 or more. */
  readonly enemyLevel: number;
  /** The pay before any bonus. */
  readonly baseXp: number;
}

const FIELDS = [
  'won',
  'winStreak',
  'loseStreak',
  'rounds',
  'damageDealt',
  'damageTaken',
  'enemyLevel',
  'baseXp',
];

/**
 * Checks what is given and fills in the rest to agree with it: `{ loseStreak: 2 }` is a loss. The
 * default is a first win, in 1 round, over a level-1 enemy, with no damage and 0 base XP.
 */
export function createFightResult(given: Partial<FightResult> = {}): FightResult {
  // Spread onto a result, a levelGap would be ignored.
  const hint = Object.hasOwn(given ?? {}, 'levelGap')
    ? ' For a levelGap, set enemyLevel.'
    : SPREAD_HINT;
  onlyKeys('A fight result', given, FIELDS, hint);
  const { won = given.winStreak === undefined ? !given.loseStreak : given.winStreak > 0 } = given;
  if (typeof won !== 'boolean') throw new TypeError(`won must be true or false, not ${show(won)}.`);
  const { winStreak = won ? 1 : 0, loseStreak = won ? 0 : 1, rounds = 1 } = given;
  const { damageDealt = 0, damageTaken = 0, enemyLevel = 1, baseXp = 0 } = given;
  const result = {
    won,
    winStreak: wholeNumber('winStreak', winStreak),
    loseStreak: wholeNumber('loseStreak', loseStreak),
    rounds: wholeNumber('rounds', rounds),
    damageDealt: wholeNumber('damageDealt', damageDealt),
    damageTaken: wholeNumber('damageTaken', damageTaken),
    enemyLevel: wholeNumber('enemyLevel', enemyLevel, 1),
    baseXp: wholeNumber('baseXp', baseXp),
  };
  if (won !== winStreak > 0 || won === loseStreak > 0) {
    throw new RangeError(
      `A ${won ? 'win' : 'loss'} cannot have winStreak ${winStreak} and loseStreak ${loseStreak}: ` +
        'streaks count this fight, so one is 1 or more and the other is 0.',
    );
  }
  return result;
}

export type Streaks = Pick<FightResult, 'winStreak' | 'loseStreak'>;

/**
 * Carries the streaks from the previous fight (`undefined` before the first) into this one:
 * `createFightResult({ ...nextStreaks(lastFight, won), baseXp })`.
 */
export function nextStreaks(
  previous: Streaks | undefined,
  won: boolean,
): Streaks & Pick<FightResult, 'won'> {
  return won
    ? { won, winStreak: (previous?.winStreak ?? 0) + 1, loseStreak: 0 }
    : { won, winStreak: 0, loseStreak: (previous?.loseStreak ?? 0) + 1 };
}
