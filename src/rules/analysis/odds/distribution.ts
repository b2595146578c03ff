import { keyOf, type Real } from '../../formula/real.js';
import { words, type Denominator } from './weights.js';

/** The values that a part of a formula can take, each once, with their weights out of `denominator`. */
export interface Distribution extends Denominator {
  readonly values: readonly Real[];
  readonly weights: readonly bigint[];
  /** About how many 64-bit words of memory it takes. */
  readonly size: number;
}

/** A distribution would not fit in memory. Its dice can fall in `ways` ways. */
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

export function certain(value: Real): Distribution {
  return { denominator: 1n, primes: 1n, values: [value], weights: [1n], size: 0 };
}

/** Builds a distribution in up to `memory` words, and merges equal values as they come. */
export class DistributionBuilder {
  readonly #places = new Map<number | string, number>();
  readonly #values: Real[] = [];
  readonly #weights: bigint[] = [];
  readonly #sizeOfOne: number;
  #size = 0;

  constructor(
    private readonly outOf: Denominator,
    private readonly memory: number,
  ) {
    this.#sizeOfOne = WORDS_OF_A_VALUE + words(outOf.denominator);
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
    if (this.#size > this.memory) throw new TooWide(this.outOf.denominator);
    this.#places.set(key, this.#values.push(value) - 1);
    this.#weights.push(weight);
  }

  addAll({ values, weights }: Distribution, factor: bigint): void {
    values.forEach((value, index) => this.add(value, (weights[index] as bigint) * factor));
  }

  get distribution(): Distribution {
    const [values, { denominator, primes }] = [this.#values, this.outOf];
    if (values.length === 1) return certain(values[0] as Real);
    return { denominator, primes, values, weights: this.#weights, size: this.#size };
  }
}
