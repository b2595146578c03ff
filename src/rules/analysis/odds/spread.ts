import { keyOf, type Real } from '../../formula/real.js';
import { words, type Whole } from './exact.js';

/** The values that a part of a formula can take, each once, with their weights out of `total`. */
export interface Spread extends Whole {
  readonly values: readonly Real[];
  readonly weights: readonly bigint[];
  /** About how many 64-bit words of memory it takes. */
  readonly size: number;
}

/** A spread would not fit in memory. Its dice can fall in `ways` ways. */
export class TooWide extends Error {
  readonly ways: bigint;

  constructor(ways: bigint) {
    super('Too many values.');
    this.ways = ways;
  }
}

/** Besides the digits of its weight. */
const WORDS_OF_A_VALUE = 10;
const WORDS_OF_A_FRACTION = 16;

export function certain(value: Real): Spread {
  return { total: 1n, base: 1n, values: [value], weights: [1n], size: 0 };
}

/** Gathers a spread in up to `room` words, and merges equal values as they come. */
export class Gathering {
  readonly #places = new Map<number | string, number>();
  readonly #values: Real[] = [];
  readonly #weights: bigint[] = [];
  readonly #whole: Whole;
  readonly #room: number;
  readonly #sizeOfOne: number;
  #size = 0;

  constructor(whole: Whole, room: number) {
    this.#whole = whole;
    this.#room = room;
    this.#sizeOfOne = WORDS_OF_A_VALUE + words(whole.total);
  }

  add(value: Real, weight: bigint): void {
    const key = keyOf(value);
    const place = this.#places.get(key);
    if (place !== undefined) {
      this.#weights[place] = (this.#weights[place] as bigint) + weight;
      return;
    }
    this.#size += this.#sizeOfOne;
    if (typeof key === 'string') this.#size += WORDS_OF_A_FRACTION + key.length / 4;
    if (this.#size > this.#room) throw new TooWide(this.#whole.total);
    this.#places.set(key, this.#values.push(value) - 1);
    this.#weights.push(weight);
  }

  addAll({ values, weights }: Spread, factor: bigint): void {
    values.forEach((value, index) => this.add(value, (weights[index] as bigint) * factor));
  }

  get spread(): Spread {
    const [values, { total, base }] = [this.#values, this.#whole];
    if (values.length === 1) return certain(values[0] as Real);
    return { total, base, values, weights: this.#weights, size: this.#size };
  }
}
