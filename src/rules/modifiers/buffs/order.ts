/** Stats that need each other. The first is also the last. */
export class StatCircle extends RangeError {
  readonly stats: readonly string[];

  constructor(stats: readonly string[]) {
    const remedy =
      stats.length > 2
        ? 'Take one of these uses away.'
        : 'In a step, write value or base. For a share of itself, give a buff a percent.';
    super(`These stats need each other in a circle: ${stats.join(' → ')}. ${remedy}`);
    this.stats = stats;
  }
}

/**
 * The stats, each after those that it reads.
 * @throws StatCircle
 */
export function inOrder(reads: ReadonlyMap<string, Iterable<string>>): string[] {
  const done = new Set<string>();
  const open: string[] = [];
  const visit = (stat: string): void => {
    if (done.has(stat)) return;
    if (open.includes(stat)) throw new StatCircle([...open.slice(open.indexOf(stat)), stat]);
    open.push(stat);
    for (const other of reads.get(stat) ?? []) visit(other);
    open.pop();
    done.add(stat);
  };
  for (const stat of reads.keys()) visit(stat);
  return [...done];
}
