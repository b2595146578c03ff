import type { Range } from '../../xp/conditions.js';
import { FACT_NAMES, facts } from '../../scope/facts.js';
import type { FactDeclaration } from '../../scope/own-facts.js';
import { within, type Box, type Span } from './boxes.js';
import type { Budget } from '../budget.js';

interface Axis {
  readonly all: Span;
  /** A bound as a whole number, in the same order. */
  readonly place: (bound: number) => number;
}

/** All fights, with an axis for each built-in fact and each of a game's own that `ranges` name. */
export class Space {
  readonly #axes = new Map<string, Axis>();
  readonly #budget: Budget;

  constructor(ranges: readonly Range[], budget: Budget) {
    this.#budget = budget;
    for (const fact of FACT_NAMES) {
      this.#axes.set(fact, wholeAxis(facts[fact].min ?? -Infinity, Infinity));
    }
    const keys = ranges.map(keyOf);
    ranges.forEach(({ declared }, index) => {
      const key = keys[index] as string;
      if (!declared || this.#axes.has(key)) return;
      const ofFact = ranges.filter((_, other) => keys[other] === key);
      this.#axes.set(key, axisOf(declared, ofFact));
    });
  }

  /** The fights that meet these conditions and can really happen. */
  fightsWhere(ranges: readonly Range[]): Box[] {
    // Streaks count this fight, so the result decides which of them is 0.
    const results = [true, false].flatMap((won) =>
      this.boxesOf([
        { fact: 'won', min: Number(won), max: Number(won) },
        { fact: won ? 'winStreak' : 'loseStreak', min: 1, max: Infinity },
        { fact: won ? 'loseStreak' : 'winStreak', min: 0, max: 0 },
      ]),
    );
    return this.boxesOf(ranges).flatMap((box) => within(results, box));
  }

  /** One box, or one for each way to pick from the lists of choices. */
  boxesOf(ranges: readonly Range[]): Box[] {
    const keys = [...this.#axes.keys()];
    let boxes: Box[] = [Array.from(this.#axes.values(), ({ all }) => all)];
    for (const range of ranges) {
      const key = keyOf(range);
      const { all, place } = this.#axes.get(key) as Axis;
      const spans = (range.among?.map((at) => ({ min: at, max: at })) ?? [range]).map((span) => ({
        min: Math.max(place(span.min), all.min),
        max: Math.min(place(span.max), all.max),
      }));
      if (range.among) this.#budget.spend(100 * boxes.length * spans.length);
      boxes = boxes.flatMap((box) => spans.map((span) => box.with(keys.indexOf(key), span)));
    }
    return boxes;
  }
}

/** Handlers made in code may declare one name in two ways, which are then two facts. */
function keyOf({ fact, declared }: Range): string {
  return declared ? JSON.stringify([fact, declared]) : fact;
}

function wholeAxis(min: number, max: number): Axis {
  return { all: { min, max }, place: (bound) => bound };
}

function axisOf(declared: FactDeclaration, ranges: readonly Range[]): Axis {
  if (declared.kind === 'boolean') return wholeAxis(0, 1);
  if (declared.kind === 'choice') return wholeAxis(0, declared.of.length - 1);
  const { min = -Infinity, max = Infinity } = declared;
  if (declared.kind === 'whole') return wholeAxis(Math.ceil(min), Math.floor(max));
  // Each bound gets an even place, which leaves an odd one for the decimals between two bounds.
  const bounds = [...new Set([min, max, ...ranges.flatMap((range) => [range.min, range.max])])];
  bounds.sort((a, b) => a - b);
  const place = (bound: number): number =>
    Number.isFinite(bound) ? 2 * bounds.indexOf(bound) : bound;
  return { all: { min: place(min), max: place(max) }, place };
}
