// What each step of work costs, and how much work each call may do. A unit is about one
// multiplication of short BigInts. Work on long numbers is priced by their length, where it is done.

/** About as many units as take a second. */
export const SECOND = 12_000_000;

export const PRICE = {
  /** Besides 1 for each term and each die. */
  formula: { shortFraction: 4, fraction: 20, inexact: 6, logarithm: 60, cachedPower: 4 },
  /** Besides 1 for each test of whether two boxes overlap. */
  audit: { box: 60 },
  /** Asking a handler about each sequence of rolls. */
  rolls: { sequence: 5, roll: 0.25, newAnswer: 15 },
  /** The distribution of a formula that rolls. */
  dice: { term: 10, combination: 1.5, sortedValue: 12 },
  /** The distribution of a chain that only adds. */
  awards: { sum: 3 },
  /** The distribution of a chain that adjusts its total. */
  totals: { newState: 15, adjustment: 4, transition: 3, sum: 2, stateInGroup: 10 },
  /** Besides 1 for each link of each fight. */
  careers: { fight: 12, condition: 0.5, level: 2, levelReview: 10, lookUp: 3, caching: 12 },
  diffFights: { comparison: 40, play: 4, odds: 300, tracedLink: 4, tracedTerm: 5, measurement: 20 },
  /** `plan` and `handle` are for each stat, step and buff. */
  diffStats: { plan: 40, handle: 4, error: 400, tracedTerm: 2 },
};

export const ALLOWED = {
  reading: 2.5 * SECOND,
  curve: 25_000_000,
  examples: 2.5 * SECOND,
  audit: 1.1 * SECOND,
  odds: 4 * SECOND,
  orders: 5 * SECOND,
  oneFight: SECOND,
  /** `pace` refuses once the `trial` shows that all its careers would take more than `all`. */
  pace: { trial: SECOND, all: 600 * SECOND, lottery: 4 * SECOND },
  /** Cheap careers are played beyond need, since more of them make a smoother table. */
  levelTable: { workAtMost: 4 * SECOND, workAtLeast: SECOND / 8, workBeyondCareers: SECOND },
  /** Where each stage ends, counted from the start. A search that finds nothing goes on four times as long. */
  diffFights: {
    proof: SECOND,
    search: 0.5 * SECOND,
    laterClimbs: SECOND,
    climb: 3.2 * SECOND,
    all: 4 * SECOND,
    /** The exact odds of a fight that is tried, and of one that is shown. Beyond it the fight is played. */
    oneFight: SECOND / 800,
    oneRow: SECOND / 16,
  },
  diffStats: {
    search: 0.2 * SECOND,
    laterClimbs: 0.4 * SECOND,
    climb: 1.6 * SECOND,
    all: 2 * SECOND,
  },
  /** For each file. */
  diffLevels: {
    careers: 0.3 * SECOND,
    typical: 0.1 * SECOND,
    oneFight: SECOND / 4000,
    all: 3 * SECOND,
  },
};
