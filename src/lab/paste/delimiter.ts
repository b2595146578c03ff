import { isGrouped, isNumber } from './numbers.js';

/** What parts a row's cells. `typed` is "9: 2", "9 = 2", "9 2" and their like. */
export type Delimiter = '\t' | '|' | ';' | ',' | 'typed';

/** As in "2: 1,200", "Elite 0,5" and "1,000: 2", but not "Level 2,100". */
const COMMA_IN_NUMBER =
  /^(?!(?:level|lvl?)\.? \d+,)[^,]*[^,\s][\s:=]+[-−]?\d+,\d+\D*$|\d,\d+\s*[:=]/i;
/** As in "100, 1,200" and "1,000 2,000". */
const COMMAS_OF_TWO_KINDS = /, [\d, ]*\d,\d{3}|\d,\d{3}(?:.*, \d| \d+,\d{3})/;

/** A title may begin with a year. */
const isFigure = (line: string, at: number): boolean =>
  /^\d/.test(line) && !(at === 0 && /^\d+ \p{L}{4}\D*$/u.test(line) && !isNumber(line));

const hasDigit = (text: string): boolean => /\d/.test(text);

/** Whether lines such as "1,100" or "2 250", each a number, are rather a level and its XP. */
function areNumbered(lines: readonly string[]): boolean {
  const pairs = lines.map((line) => /^(\d+)[, ](\d+)$/.exec(line) ?? []);
  if (pairs.some(([, , xp = '00']) => /^0./.test(xp))) return false;
  const levels = pairs.map(([, level]) => Number(level));
  const steps = levels.filter((level, at) => level - 1 === levels[at - 1]).length;
  const [startsLow, countsUp] = [(levels[0] ?? 0) <= 2, steps >= 0.75 * (lines.length - 1)];
  return lines.every(isGrouped) ? startsLow && countsUp : startsLow || countsUp;
}

/** A column of numbers, whose commas and spaces part nothing but thousands. */
export function isOneColumn(lines: readonly string[]): boolean {
  const filled = lines.flatMap((line) => line.trim() || []);
  const first = filled.findIndex(isFigure);
  const head = filled[first - 1] ?? '';
  const body = filled.filter(isFigure);
  if (first < 0 || !body.every(isNumber) || filled.some((line) => /[\t;|]/.test(line)))
    return false;
  if (head.includes(',') && body.every((line) => line.includes(','))) return false;
  if (body.length === 1) return !/[, ].*[, ]/.test(body[0] ?? '');
  return /^\S+$/.test(head) || !areNumbered(body);
}

/** Papa Parse's own guess is misled by a title, and by the commas in numbers. */
export function delimiterOf(lines: readonly string[]): Delimiter {
  const isHeaded = lines.some((line) => !hasDigit(line) && /,./.test(line));
  const figures = lines
    .map((line) => line.replace(/"[^"]*"/g, (cell) => (hasDigit(cell) ? '0' : 'a')))
    .map((line) => (isHeaded ? line : line.replace(/,\s*$/, '')))
    .filter(hasDigit);
  const any = (pattern: RegExp): boolean => figures.some((line) => pattern.test(line));
  const mark = (['\t', '|', ';', ','] as const).find(
    (each) =>
      2 * figures.filter((line) => line.trimStart().includes(each)).length >= figures.length,
  );
  if (mark !== ',') return mark ?? (any(/\S *\t/) ? '\t' : 'typed');
  if (lines.some((line) => !hasDigit(line) && /\p{L},\p{L}/u.test(line))) return ',';
  return any(COMMAS_OF_TWO_KINDS) || (!isHeaded && any(COMMA_IN_NUMBER)) ? 'typed' : ',';
}
