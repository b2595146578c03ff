let spent = 0;
let limit = Infinity;

/** Notes work done, in units of about a tenth of a microsecond. */
export function noteEffort(units: number): void {
  if ((spent += units) > limit) throw new RangeError('This takes too much work.');
}

/** A clock that runs the same on every machine. A budget takes the difference of two readings. */
export function effortSoFar(): number {
  return spent;
}

/** Breaks off `work` in the middle of a formula, once formulas have taken `units`, and refuses. */
export function withinEffort<Result>(
  units: number,
  work: () => Result,
  refuse: () => never,
): Result {
  const outer = limit;
  limit = Math.min(outer, spent + units);
  try {
    return work();
  } catch (error) {
    if (spent > limit) refuse();
    throw error;
  } finally {
    limit = outer;
  }
}
