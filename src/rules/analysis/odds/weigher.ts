import { runningBudget, spend } from '../../budget.js';
import { sidesOfDie } from '../../formula/evaluate.js';
import { negate, type Real } from '../../formula/real.js';
import { COMPARISONS, isOperator, type Known, type Term } from '../../formula/term.js';
import { PRICE } from '../../prices.js';
import { diceSum } from './dice-sum.js';
import { CERTAIN, lcm, times, words, type Whole } from './exact.js';
import { byRank, everyChoice, type Apply } from './pairing.js';
import { certain, Gathering, TooWide, type Spread } from './spread.js';

/** The 64-bit words of all the spreads that one formula holds at a time. */
const ROOM = 6_000_000;
const WORDS_OF_A_ROW = 6;
/** Ten times those of 1000d6. All that follows slows with the square of this length. */
const MAX_WORDS_OF_A_WEIGHT = 400;

/** So many of a function's values show what all of them will cost. */
const SAMPLE = 61;

/** A part of a sum, which is added or taken away. */
type Addend<Input> = readonly [term: Term<Input>, isAdded: boolean];

/**
 * Works out every value that a formula can take, from its leaves up. No die stands in two places of
 * a tree, so the operands of a term fall independently. Each method takes the `room` that is left.
 */
export class Weigher<Input> {
  readonly #known: Known = [];
  readonly #input: Input;

  constructor(input: Input) {
    this.#input = input;
  }

  /** @throws TooWide */
  weigh(term: Term<Input>, room = ROOM): Spread {
    if (!term.rolls) return certain(this.#read(term));
    spend(PRICE.dice.term);
    if (term.kind === 'dice') return this.#dice(term, room);
    if (isOperator(term, '+', '-')) return this.#sum(term, room);
    const { kind, name, operands, apply } = term;
    if (!apply) return this.#either(term, room);
    const isExtreme = kind === 'function' && (name === 'min' || name === 'max');
    if (isExtreme || isOperator(term, ...COMPARISONS)) return this.#ranked(term, apply, room);
    const spreads = operands.map((operand) => {
      const spread = this.weigh(operand, room);
      room -= spread.size;
      return spread;
    });
    return this.#applied(spreads, apply, room);
  }

  #read(term: Term<Input>): Real {
    return term.read(this.#input, this.#known);
  }

  #applied(spreads: readonly Spread[], apply: Apply, room: number): Spread {
    let [whole, choices] = [CERTAIN, 1];
    let cost = PRICE.dice.combination;
    for (const spread of spreads) {
      cost += costOfMultiplying(whole, spread);
      whole = times(whole, spread);
      choices *= spread.values.length;
    }
    // All at once, so that a refusal comes before the work.
    spend(choices * cost);
    if (choices > 100 * SAMPLE)
      runningBudget().foresee(choices / SAMPLE, () => trySome(spreads, apply));
    return this.#gathered(whole, room, (into) => everyChoice(spreads, apply, into));
  }

  #gathered(whole: Whole, room: number, fill: (into: Gathering) => void): Spread {
    if (room < 0 || words(whole.total) > MAX_WORDS_OF_A_WEIGHT) throw new TooWide(whole.total);
    const gathering = new Gathering(whole, room);
    fill(gathering);
    const { spread } = gathering;
    spend(spread.size / 4);
    return spread;
  }

  #ranked({ name, operands }: Term<Input>, apply: Apply, room: number): Spread {
    const [first, ...others] = operands as [Term<Input>, ...Term<Input>[]];
    let a = this.weigh(first, room);
    for (const operand of others) {
      const b = this.weigh(operand, room - a.size);
      const left = room - a.size - b.size;
      if (a.values.length === 1 || b.values.length === 1) a = this.#applied([a, b], apply, left);
      else {
        const count = a.values.length + b.values.length;
        // Fractions, which take more room, take longer to compare too.
        spend(a.size + b.size + count * (PRICE.dice.sortedValue + 2 * costOfMultiplying(a, b)));
        const sorted = left - WORDS_OF_A_ROW * count;
        const direction = name === 'min' ? -1 : 1;
        a = this.#gathered(times(a, b), sorted, (into) => byRank(a, b, direction, apply, into));
      }
    }
    return a;
  }

  /** Plain dice are pooled, wherever they stand in the sum. */
  #sum(sum: Term<Input>, room: number): Spread {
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
    let spread = pool.size > 0 ? diceSum(pool, plus, room) : certain(0);
    for (const [term, isAdded] of others) {
      const next = this.weigh(term, room - spread.size);
      const left = room - spread.size - next.size;
      // The sum's own function, which gives a fault its place in the text.
      const apply = sum.apply as Apply;
      const isOwnSign = isAdded === (sum.name === '+');
      spread = this.#applied(
        [spread, next],
        isOwnSign ? apply : (a, b) => apply(a, negate(b)),
        left,
      );
    }
    return spread;
  }

  #dice({ name, offset, operands }: Term<Input>, room: number): Spread {
    const kinds = this.weigh(operands[0] as Term<Input>, room);
    const faces = kinds.values.map((value) => sidesOfDie(value, offset));
    if (faces.length === 1) {
      return diceSum(new Map([[faces[0] as number, Number(name)]]), 0, room);
    }

    // Only roll(x) has sides that roll, so this is one die.
    const allFaces = faces.reduce((sum, sides) => sum + sides, 0);
    spend(allFaces);
    const total = faces.map(BigInt).reduce(lcm);
    const whole = times(kinds, { total, base: total });
    spend(allFaces * (words(whole.total) / 8));
    return this.#gathered(whole, room - kinds.size, (into) => {
      faces.forEach((sides, index) => {
        const weight = (kinds.weights[index] as bigint) * (total / BigInt(sides));
        for (let face = 1; face <= sides; face++) into.add(face, weight);
      });
    });
  }

  /** "?", "and" or "or". As in play, a branch that cannot be taken is not worked out. */
  #either({ name, operands }: Term<Input>, room: number): Spread {
    const [condition, second, third] = operands as [Term<Input>, Term<Input>, Term<Input>];
    const test = this.#truth(condition, room);
    const branches = test.values.map((holds) => {
      const isSettled = name === (holds ? 'or' : 'and');
      const branch =
        name === '?'
          ? this.weigh(holds ? second : third, room)
          : isSettled
            ? certain(holds)
            : this.#truth(second, room);
      room -= branch.size;
      return branch;
    });
    const [a, b] = branches as [Spread, Spread | undefined];
    if (!b) return a;
    const [toA, toB] = test.weights as [bigint, bigint];
    const [whole, count] = [times(test, times(a, b)), a.values.length + b.values.length];
    spend(count * (PRICE.dice.combination + costOfMultiplying(whole, whole) / 4));
    return this.#gathered(whole, room, (into) => {
      into.addAll(a, toA * b.total);
      into.addAll(b, toB * a.total);
    });
  }

  #truth(term: Term<Input>, room: number): Spread {
    const spread = this.weigh(term, room);
    return this.#applied([spread], (value) => Number(value !== 0), room - spread.size);
  }
}

/** Each operand is walked at a stride of its own, since equal values may be unusually cheap. */
function trySome(spreads: readonly Spread[], apply: Apply): void {
  for (let step = 0; step < SAMPLE; step++) {
    const along = (place: number): number => ((step * 11 ** place) % SAMPLE) / SAMPLE;
    apply(
      ...spreads.map(({ values }, at) => values[Math.floor(values.length * along(at))] as Real),
    );
  }
}

function costOfMultiplying(a: Whole, b: Whole): number {
  return ((1 + words(a.total)) * (1 + words(b.total)) - 1) / 16;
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
