import { extent, nice, ticks } from 'd3-array';

export interface Axis {
  ticks: number[];
  /** Where a value stands, from 0 at the start of the axis to 100 at its end. */
  place: (value: number) => number;
}

const TICKS = 4;

function axis(from: number, to: number, whole: boolean): Axis {
  return {
    ticks: ticks(from, to, TICKS).filter((tick) => !whole || Number.isInteger(tick)),
    place: (value) => (from === to ? 50 : (100 * (value - from)) / (to - from)),
  };
}

/** From the first value to the last. */
export function across(values: readonly number[]): Axis {
  return axis(values[0] ?? 0, values.at(-1) ?? 0, values.every(Number.isInteger));
}

/** Between round numbers that take in every value, and 0, so that heights can be compared. */
export function upward(values: readonly (number | undefined)[]): Axis {
  const [least = 0, most = 0] = extent([0, ...values], (value) => value);
  const whole = values.every((value) => Number.isInteger(value ?? 0));
  return axis(...nice(least, least === most ? 1 : most, TICKS), whole);
}
