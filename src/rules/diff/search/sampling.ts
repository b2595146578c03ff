/** A sampled difference counts if it is this many standard errors. */
export const SURE = 4;

export function average(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function errorOfMean(values: readonly number[]): number {
  const mean = average(values);
  return Math.sqrt(average(values.map((value) => (value - mean) ** 2)) / values.length);
}

/** Whether paired gains have a mean other than 0. So have four or more that all go one way. */
export function isNoAccident(gains: readonly number[]): boolean {
  const signs = gains.map(Math.sign).filter((sign) => sign !== 0);
  const isOneWay = signs.length >= SURE && new Set(signs).size === 1;
  return isOneWay || Math.abs(average(gains)) > SURE * errorOfMean(gains);
}
