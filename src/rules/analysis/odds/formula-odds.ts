import { runningBudget, spend } from '../../budget.js';
import { sidesOfDie } from '../../formula/evaluate.js';
import { negate, type Real } from '../../formula/real.js';
import { COMPARISONS, isOperator, type ValueCache, type Term } from '../../formula/term.js';
import { PRICE } from '../../prices.js';
import { byRank, everyCombination, type Apply } from './combinations.js';
import { diceSum } from './dice-sum.js';
import { certain, DistributionBuilder, TooWide, type Distribution } from './distribution.js';
import { CERTAIN, lcm, times, words, type Denominator } from './weights.js';

/** The 64-bit words of all the distributions that one formula holds at a time. */
const MEMORY = 6_000_000;
const WORDS_OF_A_ROW = 6;
/** Ten times those of 1000d6. All that follows slows with the square of this length. */
const MAX_WORDS_OF_A_WEIGHT = 400;

/** So many of a function's values show what all of them will cost. */
const SAMPLE = 61;

/** A part of a sum, which is added or taken away. */
type Addend<Input> = readonly [term: Term<Input>, isAdded: boolean];

/**
 * Works out every value that a formula can take, from its leaves up. No die stands in two places of
 * a tree, so the operands of a term fall independently. Each method takes the words of `memory` that are left.
 */
export class FormulaOdds<Input> {
  readonly #known: ValueCache = [];

  constructor(private readonly input: Input) {}

  /** @throws TooWide */
  distributionOf(term: Term<Input>, memory = MEMORY): Distribution {
    if (!term.rolls) return certain(this.#read(term));
    spend(PRICE.dice.term);
    if (term.kind === 'dice') return this.#dice(term, memory);
    if (isOperator(term, '+', '-')) return this.#sum(term, memory);
    const { kind, name, operands, apply } = term;
    if (!apply) return this.#either(term, memory);
    const isExtreme = kind === 'function' && (name === 'min' || name === 'max');
    if (isExtreme || isOperator(term, ...COMPARISONS)) return this.#ranked(term, apply, memory);
    const distributions = operands.map((operand) => {
      const distribution = this.distributionOf(operand, memory);
      memory -= distribution.size;
      return distribution;
    });
    return this.#applied(distributions, apply, memory);
  }

  #read(term: Term<Input>): Real {
    return term.read(this.input, this.#known);
  }

  #applied(distributions: readonly Distribution[], apply: Apply, memory: number): Distribution {
    let [outOf, choices] = [CERTAIN, 1];
    let cost = PRICE.dice.combination;
    for (const distribution of distributions) {
      cost += costOfMultiplying(outOf, distribution);
      outOf = times(outOf, distribution);
      choices *= distribution.values.length;
    }
    // All at once, so that a refusal comes before the work.
    spend(choices * cost);
    if (choices > 100 * SAMPLE)
      runningBudget().foresee(choices / SAMPLE, () => trySome(distributions, apply));
    return this.#built(outOf, memory, (into) => everyCombination(distributions, apply, into));
  }

  #built(
    outOf: Denominator,
    memory: number,
    fill: (into: DistributionBuilder) => void,
  ): Distribution {
    if (memory < 0 || words(outOf.denominator) > MAX_WORDS_OF_A_WEIGHT)
      throw new TooWide(outOf.denominator);
    const builder = new DistributionBuilder(outOf, memory);
    fill(builder);
    const { distribution } = builder;
    spend(distribution.size / 4);
    return distribution;
  }

  #ranked({ name, operands }: Term<Input>, apply: Apply, memory: number): Distribution {
    const [first, ...others] = operands as [Term<Input>, ...Term<Input>[]];
    let a = this.distributionOf(first, memory);
    for (const operand of others) {
      const b = this.distributionOf(operand, memory - a.size);
      const left = memory - a.size - b.size;
      if (a.values.length === 1 || b.values.length === 1) a = this.#applied([a, b], apply, left);
      else {
        const count = a.values.length + b.values.length;
        // Fractions, which take more memory, take longer to compare too.
        spend(a.size + b.size + count * (PRICE.dice.sortedValue + 2 * costOfMultiplying(a, b)));
        const sorted = left - WORDS_OF_A_ROW * count;
        const direction = name === 'min' ? -1 : 1;
        a = this.#built(times(a, b), sorted, (into) => byRank(a, b, direction, apply, into));
      }
    }
    return a;
  }

  /** Plain dice are pooled, wherever they stand in the sum. */
  #sum(sum: Term<Input>, memory: number): Distribution {
    const pool = new Map<number, number>();
    let plus = 0;
    const others = addendsOf(sum, true, []).filter(([term, isAdded]) => {
      const [sides] = term.operands as [Term<Input>];
      if (term.kind !== 'dice' || sides.rolls) return true;
      const [faces, count] = [sidesOfDie(this.#read(sides), term.offset), Number(term.name)];
      pool.set(faces, (pool.get(faces) ?? 0) + count);
      // Taking a d6 away is adding one, and taking 7 away.
      if (!isAdded) plus -= count * (faces + 1);
      return false;
    });
    let distribution = pool.size > 0 ? diceSum(pool, plus, memory) : certain(0);
    for (const [term, isAdded] of others) {
      const next = this.distributionOf(term, memory - distribution.size);
      const left = memory - distribution.size - next.size;
      // The sum's own function, which gives a fault its place in the text.
      const apply = sum.apply as Apply;
      const isOwnSign = isAdded === (sum.name === '+');
      distribution = this.#applied(
        [distribution, next],
        isOwnSign ? apply : (a, b) => apply(a, negate(b)),
        left,
      );
    }
    return distribution;
  }

  #dice({ name, offset, operands }: Term<Input>, memory: number): Distribution {
    const kinds = this.distributionOf(operands[0] as Term<Input>, memory);
    const faces = kinds.values.map((value) => sidesOfDie(value, offset));
    if (faces.length === 1) {
      return diceSum(new Map([[faces[0] as number, Number(name)]]), 0, memory);
    }

    // Only roll(x) has sides that roll, so this is one die.
    const allFaces = faces.reduce((sum, sides) => sum + sides, 0);
    spend(allFaces);
    const denominator = faces.map(BigInt).reduce(lcm);
    const outOf = times(kinds, { denominator, primes: denominator });
    spend(allFaces * (words(outOf.denominator) / 8));
    return this.#built(outOf, memory - kinds.size, (into) => {
      faces.forEach((sides, index) => {
        const weight = (kinds.weights[index] as bigint) * (denominator / BigInt(sides));
        for (let face = 1; face <= sides; face++) into.add(face, weight);
      });
    });
  }

  /** "?", "and" or "or". As in play, a branch that cannot be taken is not worked out. */
  #either({ name, operands }: Term<Input>, memory: number): Distribution {
    const [condition, second, third] = operands as [Term<Input>, Term<Input>, Term<Input>];
    const test = this.#truth(condition, memory);
    const branches = test.values.map((holds) => {
      const isSettled = name === (holds ? 'or' : 'and');
      const branch =
        name === '?'
          ? this.distributionOf(holds ? second : third, memory)
          : isSettled
            ? certain(holds)
            : this.#truth(second, memory);
      memory -= branch.size;
      return branch;
    });
    const [a, b] = branches as [Distribution, Distribution | undefined];
    if (!b) return a;
    const [toA, toB] = test.weights as [bigint, bigint];
    const [outOf, count] = [times(test, times(a, b)), a.values.length + b.values.length];
    spend(count * (PRICE.dice.combination + costOfMultiplying(outOf, outOf) / 4));
    return this.#built(outOf, memory, (into) => {
      into.addAll(a, toA * b.denominator);
      into.addAll(b, toB * a.denominator);
    });
  }

  #truth(term: Term<Input>, memory: number): Distribution {
    const distribution = this.distributionOf(term, memory);
    return this.#applied(
      [distribution],
      (value) => Number(value !== 0),
      memory - distribution.size,
    );
  }
}

/** Applies a function to a spread of combinations. Pairing the nth with the nth would try x / x, which is cheap. */
function trySome(distributions: readonly Distribution[], apply: Apply): void {
  for (let step = 0; step < SAMPLE; step++) {
    const along = (place: number): number => ((step * 11 ** place) % SAMPLE) / SAMPLE;
    apply(
      ...distributions.map(
        ({ values }, at) => values[Math.floor(values.length * along(at))] as Real,
      ),
    );
  }
}

function costOfMultiplying(a: Denominator, b: Denominator): number {
  return ((1 + words(a.denominator)) * (1 + words(b.denominator)) - 1) / 16;
}

function addendsOf<Input>(
  term: Term<Input>,
  isAdded: boolean,
  found: Addend<Input>[],
): Addend<Input>[] {
  if (!term.rolls || !isOperator(term, '+', '-')) found.push([term, isAdded]);
  else {
    const [a, b] = term.operands as [Term<Input>, Term<Input>];
    addendsOf(a, isAdded, found);
    addendsOf(b, isAdded === (term.name === '+'), found);
  }
  return found;
}
