/** The fights from the start of a career to one level, among the careers that got there. */
export interface LevelPace {
  readonly level: number;
  /** The share of all careers that got there, from 0 to 1. */
  readonly reached: number;
  readonly mean: number;
  /** The 10th percentile. */
  readonly low: number;
  readonly median: number;
  /** The 90th percentile. */
  readonly high: number;
}

/** `tally` says how many careers took each number of fights. */
export function levelPace(
  level: number,
  tally: ReadonlyMap<number, number>,
  careers: number,
): LevelPace {
  let [arrived, sum] = [0, 0];
  const rows = [...tally]
    .sort(([a], [b]) => a - b)
    .map(([fights, count]) => {
      sum += fights * count;
      return { fights, within: (arrived += count) };
    });
  const percentile = (percent: number): number =>
    rows.find(({ within }) => within * 100 >= arrived * percent)?.fights ?? 0;
  const [low, median, high] = [percentile(10), percentile(50), percentile(90)];
  return { level, reached: arrived / careers, mean: sum / arrived, low, median, high };
}
