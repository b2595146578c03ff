import type { Range } from '../xp/conditions.js';
import { FACT_NAMES, facts, type Fact } from '../xp/facts.js';
import type { Budget } from './error.js';

/** A set of fights: one inclusive range for each fact, in the order of FACT_NAMES. */
export type Box = readonly Range[];

// Making and splitting a box takes about as long as this many overlap tests.
const COST_OF_A_PIECE = 60;

const EVERYTHING: Box = FACT_NAMES.map((fact) => ({
  fact,
  min: facts[fact].min ?? -Infinity,
  max: Infinity,
}));

export function boxOf(ranges: readonly Range[]): Box {
  return EVERYTHING.map((all) => {
    const { min, max } = ranges.find(({ fact }) => fact === all.fact) ?? all;
    return { fact: all.fact, min: Math.max(min, all.min), max };
  });
}

// Streaks count this fight, so the result decides which of them is 0.
const RESULTS: readonly Box[] = [true, false].map((won) =>
  boxOf([
    { fact: 'won', min: Number(won), max: Number(won) },
    { fact: won ? 'winStreak' : 'loseStreak', min: 1, max: Infinity },
    { fact: won ? 'loseStreak' : 'winStreak', min: 0, max: 0 },
  ]),
);

/** The fights that meet these conditions and can really happen. */
export function fightsWhere(ranges: readonly Range[]): Box[] {
  return within(RESULTS, boxOf(ranges));
}

/** The parts of `boxes` that lie inside `bounds`. */
export function within(boxes: readonly Box[], bounds: Box): Box[] {
  return boxes
    .filter((box) => overlap(box, bounds))
    .map((box) => box.map((range, axis) => narrowed(range, bounds[axis] as Range)))
    .filter(isPossible);
}

/** The parts of `box` that lie outside `cut`, which overlaps it. */
function outside(box: Box, cut: Box): Box[] {
  const pieces: Box[] = [];
  let rest = box;
  cut.forEach(({ min, max }, axis) => {
    const range = rest[axis] as Range;
    if (range.min < min) pieces.push(rest.with(axis, { ...range, max: min - 1 }));
    if (range.max > max) pieces.push(rest.with(axis, { ...range, min: max + 1 }));
    rest = rest.with(axis, narrowed(range, { ...range, min, max }));
  });
  return pieces.filter(isPossible);
}

/** Yields the parts of `boxes` that no cut covers, and reports each cut that took a part. */
export function* uncovered<Cut extends { readonly box: Box }>(
  boxes: readonly Box[],
  cuts: readonly Cut[],
  budget: Budget,
  onCut?: (cut: Cut) => void,
): Generator<Box> {
  const pending = boxes.map((box) => ({ box, cuts }));
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    const { box } = piece;
    budget.spend(COST_OF_A_PIECE + piece.cuts.length);
    const touching = piece.cuts.filter((cut) => overlap(box, cut.box));
    // A cut that takes the whole piece saves splitting it.
    const cut = touching.find((each) => contains(each.box, box)) ?? touching[0];
    if (cut) {
      onCut?.(cut);
      for (const rest of outside(box, cut.box)) pending.push({ box: rest, cuts: touching });
    } else {
      yield box;
    }
  }
}

function overlap(a: Box, b: Box): boolean {
  return a.every(({ min, max }, axis) => {
    const other = b[axis] as Range;
    return min <= other.max && other.min <= max;
  });
}

function contains(outer: Box, inner: Box): boolean {
  return outer.every(({ min, max }, axis) => {
    const other = inner[axis] as Range;
    return min <= other.min && other.max <= max;
  });
}

function narrowed(range: Range, bounds: Range): Range {
  const [min, max] = [Math.max(range.min, bounds.min), Math.min(range.max, bounds.max)];
  return { fact: range.fact, min, max };
}

/** An enemy is at least level 1, which ties the level gap to the player's level. */
function isPossible(box: Box): boolean {
  const max = (fact: Fact): number => (box[FACT_NAMES.indexOf(fact)] as Range).max;
  return box.every((range) => range.min <= range.max) && max('level') + max('levelGap') >= 1;
}
