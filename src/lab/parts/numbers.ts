const FULL = new Intl.NumberFormat('en', { maximumFractionDigits: 9 });
const SHORT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

/** "1,250" or "−0.5". */
export const inFull = (value: number): string => FULL.format(value + 0).replace('-', '−');

/** "1,250" or "12.5K", where there is little room. */
export const inShort = (value: number): string =>
  Math.abs(value) < 10_000 ? inFull(value) : SHORT.format(value).replace('-', '−');

/** "1 fight" or "1,250 fights". */
export const counted = (count: number, noun: string): string =>
  `${inFull(count)} ${noun}${count === 1 ? '' : 's'}`;

/** That of the browser's language, unless another is given. */
export const decimalMark = (locale?: string): '.' | ',' =>
  (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
