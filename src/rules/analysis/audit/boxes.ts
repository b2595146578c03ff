// A set of fights is a list of boxes, each with an interval for every fact. The audit subtracts the
// boxes in which earlier links end the chain from those in which a link applies, and sees what is left.
import { spend } from '../../budget.js';
import { FACT_NAMES, levelsCanMeet, type BuiltInFact, type Interval } from '../../data/fight.js';
import { PRICE } from '../../prices.js';

/** The whole numbers that one fact may be. */
export interface Span extends Interval {
  /** For a choice, which has no order: a bit for each value that is in. */
  readonly among?: bigint;
}

/** A set of fights: a span for each of FACT_NAMES, and then for each of a game's own facts. */
export type Box = readonly Span[];

/** The parts of `boxes` that lie inside `bounds`. */
export function within(boxes: readonly Box[], bounds: Box): Box[] {
  return boxes
    .filter((box) => overlap(box, bounds))
    .map((box) => box.map((range, axis) => narrowed(range, bounds[axis] as Span)))
    .filter(isPossible);
}

/** The parts of `box` that lie outside `cut`, which overlaps it. */
function outside(box: Box, cut: Box): Box[] {
  const pieces: Box[] = [];
  let rest = box;
  cut.forEach((bounds, axis) => {
    const range = rest[axis] as Span;
    if (covers(bounds, range)) return;
    const { min, max, among } = bounds;
    if (range.min < min) pieces.push(rest.with(axis, { ...range, max: min - 1 }));
    if (range.max > max) pieces.push(rest.with(axis, { ...range, min: max + 1 }));
    if (among) pieces.push(rest.with(axis, narrowed(range, { min, max, among: ~among })));
    rest = rest.with(axis, narrowed(range, bounds));
  });
  return pieces.filter(isPossible);
}

/** Yields the parts of `boxes` that no cut covers, and reports each cut that took a part. */
export function* uncovered<Cut extends { readonly box: Box }>(
  boxes: readonly Box[],
  cuts: readonly Cut[],
  onCut?: (cut: Cut) => void,
): Generator<Box> {
  const pending = boxes.map((box) => ({ box, cuts }));
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    const { box } = piece;
    spend(((PRICE.audit.box + piece.cuts.length) * box.length) / FACT_NAMES.length);
    const touching = piece.cuts.filter((cut) => overlap(box, cut.box));
    // A cut that takes the whole piece saves splitting it.
    const cut = touching.find((each) => contains(each.box, box)) ?? touching[0];
    if (cut) {
      onCut?.(cut);
      const rests = outside(box, cut.box);
      spend((rests.length * box.length) / 2);
      for (const rest of rests) pending.push({ box: rest, cuts: touching });
    } else {
      yield box;
    }
  }
}

function overlap(a: Box, b: Box): boolean {
  return a.every(({ min, max, among }, axis) => {
    const other = b[axis] as Span;
    if (among === undefined) return min <= other.max && other.min <= max;
    return (among & (other.among as bigint)) !== 0n;
  });
}

function contains(outer: Box, inner: Box): boolean {
  return outer.every((span, axis) => covers(span, inner[axis] as Span));
}

function covers({ min, max, among }: Span, inner: Span): boolean {
  if (among === undefined) return min <= inner.min && inner.max <= max;
  return (among & (inner.among as bigint)) === inner.among;
}

function narrowed(span: Span, bounds: Span): Span {
  if (span.among !== undefined) return { ...span, among: span.among & (bounds.among as bigint) };
  return { min: Math.max(span.min, bounds.min), max: Math.min(span.max, bounds.max) };
}

function isPossible(box: Box): boolean {
  const spanOf = (fact: BuiltInFact): Span => box[FACT_NAMES.indexOf(fact)] as Span;
  return box.every(({ min, max }) => min <= max) && levelsCanMeet(spanOf);
}
