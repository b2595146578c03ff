let spent = 0;

/** Notes work done, in units of about a tenth of a microsecond. */
export function noteEffort(units: number): void {
  spent += units;
}

/** A clock that runs the same on every machine. A budget takes the difference of two readings. */
export function effortSoFar(): number {
  return spent;
}
