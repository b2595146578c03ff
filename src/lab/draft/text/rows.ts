import type { Node } from 'jsonc-parser';

/** An item of a JSON list or object, with the comments that are about it. */
export interface Row {
  /** The comments right above it, or in front of it. */
  readonly lead: string;
  readonly body: string;
  /** Between it and its comma. */
  readonly tail: string;
  /** The comments that end its line. */
  readonly trail: string;
}

/** What stands between a pair of brackets. */
export interface Rows {
  readonly rows: readonly Row[];
  /** Before each row and after the last: space, and comments that a blank line sets apart. */
  readonly gaps: readonly string[];
  readonly endsInComma: boolean;
}

// Between two items there is only space, comments and a comma, so no string can mislead these.
const PIECE = /\/\/[^\r\n]*|\/\*[^]*?\*\/|\s+|,/g;
const isComment = (piece: string): boolean => piece.startsWith('/');
const breaksIn = (piece: string): number =>
  isComment(piece) ? 0 : (piece.match(/\r\n?|\n/g)?.length ?? 0);
const piecesOf = (between: string): string[] => between.match(PIECE) ?? [];

/** Shares out the text between two items. There may be no item `before` it, or none `after`. */
function shareOut(
  between: string,
  before: boolean,
  after: boolean,
): Omit<Row, 'body'> & { gap: string } {
  const pieces = piecesOf(between);
  const take = (count: number): string => pieces.splice(0, count).join('');
  const lineEnd = (): number => pieces.findIndex(breaksIn);

  let tail = '';
  const comma = pieces.indexOf(',');
  if (comma >= 0 && (lineEnd() < 0 || comma < lineEnd())) tail = take(comma + 1).slice(0, -1);
  // A comma that begins a line is written again behind its item.
  else if (comma >= 0) pieces[comma] = ' ';

  const onLine = pieces.slice(0, lineEnd() >= 0 ? lineEnd() : after ? 0 : undefined);
  const trail = before ? take(onLine.findLastIndex(isComment) + 1) : '';

  const apart = Math.max(
    lineEnd(),
    pieces.findLastIndex((piece) => breaksIn(piece) > 1),
  );
  const lead = after ? pieces.findIndex((piece, at) => at > apart && isComment(piece)) : -1;
  return { tail, trail, gap: take(lead < 0 ? Infinity : lead), lead: pieces.join('') };
}

export function readRows(text: string, { offset, length, children = [] }: Node): Rows {
  const ends = [offset + 1, ...children.map((child) => child.offset + child.length)];
  const betweens = ends.map((end, at) =>
    text.slice(end, children[at]?.offset ?? offset + length - 1),
  );
  const shares = betweens.map((between, at) => shareOut(between, at > 0, at < children.length));
  return {
    rows: children.map((child, at) => {
      const { tail = '', trail = '' } = shares[at + 1] ?? {};
      const body = text.slice(child.offset, ends[at + 1]);
      return { lead: shares[at]?.lead ?? '', body, tail, trail };
    }),
    gaps: shares.map(({ gap }) => gap),
    endsInComma: piecesOf(betweens.at(-1) ?? '').includes(','),
  };
}

const hasComment = (gap: string): boolean => gap.trim() !== '';
const lastBreak = (gap: string): string | undefined => /(\r\n?|\n)[ \t]*$/.exec(gap)?.[0];

/** The space that these rows mostly have between them. */
export function usualGap({ gaps }: Rows): string {
  const counts = new Map<string, number>();
  for (const gap of gaps.slice(1, -1).filter((each) => !hasComment(each))) {
    counts.set(gap, (counts.get(gap) ?? 0) + 1);
  }
  const [commonest] = [...counts].sort(([, a], [, b]) => b - a);
  return commonest?.[0] ?? lastBreak(gaps[0] ?? '') ?? ' ';
}

/** One gap in place of the two around a row that goes. `kept` is the one whose space is needed. */
function merged(first: string, second: string, kept: string): string {
  if (!hasComment(second)) {
    if (!hasComment(first)) return kept;
    return kept === second && lastBreak(second) ? first.trimEnd() + second : first;
  }
  return first.trimEnd() + second;
}

/** A row of the new text. Without `from`, its place among the old rows, it is a new one. */
export interface Placed {
  readonly from: number | undefined;
  readonly body: string;
}

/** The rows in a new arrangement. Each takes its own comments along, and the gaps stay put. */
export function writeRows(old: Rows, placed: readonly Placed[], newLine: string): string {
  const gaps = [...old.gaps];
  const kept = new Set(placed.map(({ from }) => from));
  // New rows come in first, so that the gaps next to the brackets outlast the old ones.
  const slots: (number | undefined)[] = old.rows.map((_, at) => at);
  const usual = usualGap(old);
  let slot = 0;
  for (const { from } of placed) {
    while (slot < slots.length && !kept.has(slots[slot])) slot += 1;
    if (from === undefined) {
      slots.splice(slot, 0, undefined);
      gaps.splice(Math.max(slot, 1), 0, usual);
    }
    slot += 1;
  }
  for (let at = slots.length - 1; at >= 0; at--) {
    if (slots[at] === undefined || kept.has(slots[at])) continue;
    const [first = '', second = ''] = gaps.slice(at);
    gaps.splice(at, 2, merged(first, second, at === gaps.length - 2 ? second : first));
  }
  if (placed.length === 0) return gaps.filter(hasComment).join('');

  let written = '';
  let endsInComment = false;
  const addGap = (gap = '', needsLine = false): void => {
    const breaks = endsInComment ? /^[ \t]*[\r\n]/.test(gap) : !needsLine || /[\r\n]/.test(gap);
    written += breaks ? gap : newLine + gap.trimStart();
  };
  placed.forEach(({ from, body }, at) => {
    const { lead = '', tail = '', trail = '' } = old.rows[from ?? -1] ?? {};
    const isLast = at === placed.length - 1;
    addGap(gaps[at], /[\r\n]/.test(lead));
    written += lead + body + tail + (!isLast || old.endsInComma ? ',' : '') + trail;
    endsInComment = piecesOf(trail).some((piece) => !isLast || piece.startsWith('//'));
  });
  addGap(gaps.at(-1));
  return written;
}
