import { LEVEL, XP } from './words.js';

export type Mark = '.' | ',';

/** As powers of ten. */
const SCALES: Readonly<Record<string, number>> = {
  ...{ '%': -2, k: 3, thousand: 3, tsd: 3, тыс: 3, 万: 4, 만: 4 },
  ...{ million: 6, mio: 6, млн: 6, m: 6, 億: 8, 亿: 8, billion: 9, mrd: 9, bn: 9, b: 9 },
};

/** "Level 3", "3rd", "(5)", "×1.5", "1 200 XP", "250%", "1.2k", "1.2E+03", "1.200,-". */
const NUMBER = new RegExp(
  String.raw`^(?:(?:${LEVEL}|l)[._]?\s*)?(?<sign>[-+±(]?)\s*[x×*$€£'~≈]?\s*` +
    String.raw`(?<digits>[.,]?\d(?:[\d.,'_\s]*\d)?)(?:\.|[.,]-)?(?:e(?<exponent>[-+]?\d+))?\s*` +
    String.raw`(?:(?<scale>${Object.keys(SCALES).join('|')})\.?)?\s*` +
    String.raw`(?:[x×$€£)级級]|${XP}|pts|points|st|nd|rd|th)?$`,
  'iu',
);
const RANGE =
  /^(?:≥|>=)?\s*(.*?\d)\s*(?:(?:[-–—]|to|\.\.)\s*([-−+]?[\d.,]+)|\+|(?:or|and) (?:more|up|above|higher))?$/i;
const MAX_LENGTH = 60;

/** In threes, or in India's twos and a three. */
const GROUPED = /^[1-9]\d{0,2}(?:([.,'_\s])(?:\d{3}\1)*|(,)(?:\d\d,)+)\d{3}$/;

export const isGrouped = (text: string): boolean => GROUPED.test(text);

/** Full-width and Arabic digits, and the marks of typesetters, as a keyboard has them. */
const asTyped = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[−–‒]/g, '-')
    .replace(/[’ʼ٬]/g, "'")
    .replace(/٫/g, '.')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));

const partsOf = (text: string): Partial<Record<string, string>> =>
  (text.length <= MAX_LENGTH && NUMBER.exec(asTyped(text))?.groups) || {};

/** "1,200" and "1.200" are 1200 in one country and 1.2 in the next. "1.200k" is not. */
function isTwoFaced(text: string): boolean {
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(partsOf(text).digits ?? '') && !isShortened(text);
}

/** The decimal mark that this number shows by itself, if it does. */
function markOf(text: string): Mark | undefined {
  const { digits = '' } = partsOf(text);
  const last = /([.,])\d+$/.exec(digits)?.[1] as Mark | undefined;
  if (!last || isTwoFaced(text)) return undefined;
  const repeats = digits.indexOf(last) < digits.lastIndexOf(last);
  return repeats ? (last === '.' ? ',' : '.') : last;
}

/** Undefined for anything but a number. Without a `decimal` mark, "1.200" and "1,200" are 1200. */
export function numberOf(text: string, decimal?: Mark): number | undefined {
  const { sign, digits, exponent = 0, scale = '' } = partsOf(text);
  if (digits === undefined) return undefined;
  const mark = markOf(text) ?? decimal;
  const [whole = '', fraction = '', extra] = mark ? digits.split(mark) : [digits];
  if (extra !== undefined || /\D/.test(fraction) || (/\D/.test(whole) && !isGrouped(whole))) {
    return undefined;
  }
  // Through text, so that 7% is 0.07 to the last digit.
  const power = Number(exponent) + (SCALES[scale.toLowerCase()] ?? 0);
  const value = Number(`0${whole.replace(/\D/g, '')}.${fraction}e${power}`);
  if (!Number.isFinite(value)) return undefined;
  return sign === '-' || sign === '(' ? 0 - value : value;
}

export const isNumber = (text: string): boolean => numberOf(text) !== undefined;

/** The lower end of "10–19", "-1 to -4", "20+" or "≥ 20". Any other text stays as it is. */
export function startOf(text: string): string {
  const [, start = '', end = start] = (text.length <= MAX_LENGTH && RANGE.exec(text)) || [];
  if (!isNumber(start) || isNumber(text)) return text;
  return Number(numberOf(end)) < Number(numberOf(start)) ? end : start;
}

/** Written short, so that a spreadsheet may have hidden some of its digits. */
export function isShortened(text: string): boolean {
  const { exponent, scale = '%' } = partsOf(text);
  return exponent !== undefined || scale !== '%';
}

/**
 * A column's numbers. Those that show their decimal mark speak for those that do not; where none
 * does, the mark is `usual`, and `guessed` is the index of the first number that depends on it.
 */
export function numbersOf(
  cells: readonly string[],
  usual?: Mark,
): { numbers: (number | undefined)[]; guessed: number } {
  const marks = new Set(cells.flatMap((cell) => (!isShortened(cell) && markOf(cell)) || []));
  const [shown] = marks.size === 1 ? marks : [];
  return {
    numbers: cells.map((cell) => numberOf(cell, shown ?? usual)),
    guessed: shown ? -1 : cells.findIndex(isTwoFaced),
  };
}
