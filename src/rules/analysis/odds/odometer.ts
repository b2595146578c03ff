import type { AnalysisError } from '../../budget.js';
import { checkSides } from '../../dice/dice.js';
import { WEIGH, type TermWeighingDice } from '../../formula/formula.js';
import type { Real } from '../../formula/real.js';
import type { Term } from '../../formula/term.js';
import { AT_MOST, type WeighingDice } from '../../xp/chance.js';
import { lcm, type Whole } from './exact.js';
import { refusalOf } from './limits.js';
import { TooWide } from './spread.js';
import { Weigher } from './weigher.js';

const MAX_SEQUENCES = 1_000_000;
const MAX_ROLLS_IN_A_SEQUENCE = 1000;
// Enough for a million sequences of coin tosses, the longest that a million can be on average.
const MAX_ROLLS = 25_000_000;

const TOO_MANY =
  'needs more than 1,000,000 sequences of rolls. Roll fewer or smaller dice, ' +
  'or put them in a formula, such as "8d10 + 5", where equal totals count as one';
const TOO_WIDE =
  'has dice that give too many different values on the way. Give it fewer or smaller dice: ' +
  '1000 * d1000 reaches as far as d1000000';
const TOO_LONG = 'needs more than 25,000,000 rolls over all its sequences. Give it fewer dice';
const ENDLESS = 'never stops rolling (over 1,000 rolls in one call). Give it a limit';
const IMPURE = 'rolled other dice for the same faces. decide() must depend on its arguments alone';

/** A die, a chance, or a formula that rolls. */
interface Wheel {
  /** What was asked for, which must be the same each time: a number of sides, or a formula. */
  readonly asked: number | Term;
  readonly limit: number | undefined;
  readonly faces: number;
  /** The ways of each face, if they differ. */
  readonly weights: readonly bigint[] | undefined;
  /** What each face of a formula stands for. */
  readonly values: readonly Real[] | undefined;
  /** From 0. */
  face: number;
  /** The wheels up to and including this one can fall in this many ways. */
  readonly oneIn: bigint;
  /** How many ways the faces of the wheels before this one stand for. */
  readonly waysBefore: bigint;
}

/** Dice that turn like an odometer through every sequence of faces that a handler asks for. */
export class Odometer implements WeighingDice, TermWeighingDice {
  readonly #id: string;
  readonly #wheels: Wheel[] = [];
  /** Once a formula has rolled: those whose values do not fit in memory. */
  #tooWide: Set<Term> | undefined;
  #position = 0;
  #rolls = 0;
  /** The sequences seen, and those already known to be waiting. */
  #sequences = 1;
  /** Has every prime factor of every `oneIn`. */
  base = 1n;
  /** Kept, because the handler may catch what `roll` throws. */
  refusal: AnalysisError | undefined;

  constructor(id: string) {
    this.#id = id;
  }

  get oneIn(): bigint {
    return this.#wheels.at(-1)?.oneIn ?? 1n;
  }

  /** How many of the `oneIn` ways the present sequence stands for. */
  get ways(): bigint {
    const last = this.#wheels.at(-1);
    if (!last?.weights) return last?.waysBefore ?? 1n;
    return last.waysBefore * (last.weights[last.face] as bigint);
  }

  /** The rolls in the present sequence. */
  get length(): number {
    return this.#wheels.length;
  }

  roll(sides: number): number {
    return this.#face(sides, undefined) + 1;
  }

  [AT_MOST](sides: number, limit: number): boolean {
    return limit > 0 && (limit >= sides || this.#face(sides, limit) === 0);
  }

  /** A whole formula is one wheel, with a face for each of its values. */
  [WEIGH]<Input>(term: Term<Input>, input: Input): Real | undefined {
    if (this.#tooWide?.has(term)) return undefined;
    const wheel = this.#wheels[this.#position] ?? this.#addFormula(term, input);
    return wheel?.values?.[this.#pass(wheel, term, undefined)];
  }

  /** Turns to the next sequence, or answers false after the last. */
  advance(): boolean {
    if (this.#position < this.#wheels.length) this.#refuse(IMPURE);
    this.#position = 0;
    for (let wheel = this.#wheels.at(-1); wheel; wheel = this.#wheels.at(-1)) {
      if (++wheel.face < wheel.faces) return true;
      this.#wheels.pop();
    }
    return false;
  }

  #face(sides: number, limit: number | undefined): number {
    return this.#pass(this.#wheels[this.#position] ?? this.#addDie(sides, limit), sides, limit);
  }

  #pass(wheel: Wheel, asked: Wheel['asked'], limit: number | undefined): number {
    if (wheel.asked !== asked || wheel.limit !== limit) this.#refuse(IMPURE);
    if (++this.#rolls > MAX_ROLLS) this.#refuse(TOO_LONG);
    this.#position += 1;
    return wheel.face;
  }

  #addDie(sides: number, limit: number | undefined): Wheel {
    checkSides(sides);
    const weights = limit === undefined ? undefined : [BigInt(limit), BigInt(sides - limit)];
    const total = BigInt(sides);
    return this.#add(sides, limit, weights?.length ?? sides, { total, base: total, weights });
  }

  #addFormula<Input>(term: Term<Input>, input: Input): Wheel | undefined {
    this.#tooWide ??= new Set();
    try {
      const spread = new Weigher(input).weigh(term);
      return this.#add(term, undefined, spread.values.length, spread);
    } catch (error) {
      if (!(error instanceof TooWide)) throw error;
      if (error.ways > MAX_SEQUENCES) this.#refuse(TOO_WIDE);
      // Die by die takes longer, but no memory: floor(roll(1000000) / 7000) has few answers.
      this.#tooWide.add(term);
      return undefined;
    }
  }

  #add(
    asked: Wheel['asked'],
    limit: number | undefined,
    faces: number,
    { total, base, weights, values }: Whole & Partial<Pick<Wheel, 'weights' | 'values'>>,
  ): Wheel {
    if (this.#wheels.length >= MAX_ROLLS_IN_A_SEQUENCE) this.#refuse(ENDLESS);
    this.#sequences += faces - 1;
    if (this.#sequences > MAX_SEQUENCES) this.#refuse(this.#tooWide ? TOO_WIDE : TOO_MANY);
    this.base = lcm(this.base, base);
    const [oneIn, waysBefore] = [this.oneIn * total, this.ways];
    const wheel = { asked, limit, faces, weights, values, face: 0, oneIn, waysBefore };
    this.#wheels.push(wheel);
    return wheel;
  }

  #refuse(why: string): never {
    throw (this.refusal ??= refusalOf(this.#id, why));
  }
}
