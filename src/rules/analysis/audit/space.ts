import { cached } from '../../cached.js';
import { FACT_NAMES, facts, resultIntervals } from '../../data/fight.js';
import type { FactDeclaration } from '../../scope/own-facts.js';
import type { Range } from '../../xp/conditions.js';
import { within, type Box, type Span } from './boxes.js';

interface Axis {
  readonly index: number;
  readonly all: Span;
  readonly spanOf: (range: Range) => Span;
}

/** All fights, with an axis for each built-in fact and each of a game's own that `ranges` name. */
export class Space {
  readonly #axes = new Map<string, Axis>();
  readonly #numbers = new Map<FactDeclaration, number>();
  readonly #numbersByText = new Map<string, number>();

  constructor(ranges: readonly Range[]) {
    for (const fact of FACT_NAMES) {
      this.#addAxis(fact, wholeAxis(facts[fact].min ?? -Infinity, Infinity));
    }
    const own = new Map<string, Range[]>();
    for (const range of ranges) {
      if (range.declared) cached(own, this.#keyOf(range), () => []).push(range);
    }
    for (const [key, ofFact] of own) {
      this.#addAxis(key, axisOf(ofFact[0]?.declared as FactDeclaration, ofFact));
    }
  }

  /** The fights that meet these conditions and can really happen. */
  fightsWhere(ranges: readonly Range[]): Box[] {
    const results = [true, false].map((won) => this.boxOf(resultIntervals(won)));
    return within(results, this.boxOf(ranges));
  }

  boxOf(ranges: readonly Range[]): Box {
    const box = Array.from(this.#axes.values(), ({ all }) => all);
    for (const range of ranges) {
      const { index, spanOf } = this.#axes.get(this.#keyOf(range)) as Axis;
      box[index] = spanOf(range);
    }
    return box;
  }

  #addAxis(key: string, axis: Omit<Axis, 'index'>): void {
    this.#axes.set(key, { ...axis, index: this.#axes.size });
  }

  /** Handlers made in code may declare one name in two ways, which are then two facts. */
  #keyOf({ fact, declared: declaration }: Range): string {
    if (!declaration) return fact;
    const number = cached(this.#numbers, declaration, () =>
      cached(this.#numbersByText, JSON.stringify(declaration), () => this.#numbersByText.size),
    );
    return `${fact} ${number}`;
  }
}

/** `place` gives a bound as a whole number, in the same order. */
function wholeAxis(
  least: number,
  most: number,
  place = (bound: number): number => bound,
): Omit<Axis, 'index'> {
  const all = { min: place(least), max: place(most) };
  return {
    all,
    spanOf: ({ min, max }) => ({
      min: Math.max(place(min), all.min),
      max: Math.min(place(max), all.max),
    }),
  };
}

function axisOf(declaration: FactDeclaration, ranges: readonly Range[]): Omit<Axis, 'index'> {
  if (declaration.kind === 'boolean') return wholeAxis(0, 1);
  if (declaration.kind === 'choice') {
    const bit = (place: number): bigint => 1n << BigInt(place);
    const all = { min: 0, max: 0, among: bit(declaration.of.length) - 1n };
    return {
      all,
      spanOf: ({ among = [] }) => ({
        ...all,
        among: among.reduce((bits, at) => bits | bit(at), 0n),
      }),
    };
  }
  const { min = -Infinity, max = Infinity } = declaration;
  if (declaration.kind === 'whole') return wholeAxis(Math.ceil(min), Math.floor(max));
  // Each bound gets an even place, which leaves an odd one for the decimals between two bounds.
  const bounds = [...new Set([min, max, ...ranges.flatMap((range) => [range.min, range.max])])];
  const places = new Map(bounds.sort((a, b) => a - b).map((bound, index) => [bound, 2 * index]));
  return wholeAxis(min, max, (bound) =>
    Number.isFinite(bound) ? (places.get(bound) as number) : bound,
  );
}
