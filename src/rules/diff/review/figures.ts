import type Fraction from 'fraction.js';

/** "1,234.5": with at most `places` decimals. */
export function figure(value: number, places = 2): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: places });
}

function signed(text: string, value: number): string {
  return `${value < 0 ? '−' : '+'}${text}`;
}

/** Enough digits to show that it is not 0, and no more than a reader takes in. */
function size(value: number, places: number): string {
  const magnitude = Math.abs(value);
  return magnitude < 1
    ? magnitude.toLocaleString('en-US', { maximumSignificantDigits: 2 })
    : figure(magnitude, places);
}

/** "+43%", or nothing where there was nothing before. */
export function percent(before: number, gain: number): string | undefined {
  const value = (100 * gain) / Math.abs(before);
  if (!Number.isFinite(value)) return undefined;
  // Only the loss of everything is −100%.
  const places = Math.abs(value) < 10 || (value < -99 && value > -100) ? 1 : 0;
  return `${signed(size(value > -100 ? Math.max(value, -99.9) : value, places), value)}%`;
}

/** "+43 (+43%)". */
export function gainWords(before: number, gain: number, places = 2): string {
  const share = percent(before, gain);
  return gain === 0 ? '0' : `${signed(size(gain, places), gain)}${share ? ` (${share})` : ''}`;
}

/** `valueOf` gives NaN once the terms pass 308 digits. */
export function numberOf({ s, n, d }: Fraction): number {
  return Number((s * n * 10n ** 30n) / d) / 1e30;
}
