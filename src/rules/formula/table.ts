import { compare, fromDecimal, type Real } from './real.js';

/** Values by the number from which each holds, as in `{ "1": 3, "9": 2 }`, or by a choice's name. */
export type TableRows = Readonly<Record<string, number>>;

export const TABLE_KEY = /^-?\d{1,15}(\.\d{1,15})?$/;

interface Row {
  readonly from: Real;
  readonly value: Real;
}

/** A table, ready for looking up. */
export interface Table {
  readonly byName: ReadonlyMap<string, Real>;
  /** Rising. A table with a key that is no number has none. */
  readonly rows: readonly Row[] | undefined;
}

export function tableOf(given: TableRows): Table {
  const entries = Object.entries(given).map(([key, value]) => [key, fromDecimal(value)] as const);
  const rows = entries.every(([key]) => TABLE_KEY.test(key))
    ? entries.map(([key, value]) => ({ from: fromDecimal(key), value }))
    : undefined;
  return { byName: new Map(entries), rows: rows?.sort((a, b) => compare(a.from, b.from)) };
}

/** The value at the greatest key that is not above `x`, or else the first value. */
export function lookUp(rows: readonly Row[], x: Real): Real {
  let [low, high] = [0, rows.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (compare((rows[middle] as Row).from, x) <= 0) low = middle;
    else high = middle - 1;
  }
  return (rows[low] as Row).value;
}

/** The key "+1" is stored as "1", and the choice "+1" must still find it. */
export function rowOf({ byName }: Table, choice: string): Real | undefined {
  return byName.get(choice) ?? byName.get(choice.replace(/^\+(?=\d)/, ''));
}
