/** `percent`% of a whole number, rounded down. Floats would make 115% of 100 into 114. */
export function percentOf(value: number, percent: number): number {
  const product = value * percent;
  return Number.isSafeInteger(product)
    ? (product - (product % 100)) / 100
    : Number((BigInt(value) * BigInt(percent)) / 100n);
}
