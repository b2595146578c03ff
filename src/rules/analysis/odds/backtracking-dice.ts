import type { AnalysisError } from '../../budget.js';
import { AT_MOST, checkSides, type ChanceDice } from '../../dice/dice.js';
import { PICK_VALUE, type FormulaDice } from '../../formula/formula.js';
import type { Real } from '../../formula/real.js';
import type { Term } from '../../formula/term.js';
import { TooWide } from './distribution.js';
import { FormulaOdds } from './formula-odds.js';
import { refusalOf } from './limits.js';
import { lcm, type Denominator } from './weights.js';

const MAX_SEQUENCES = 1_000_000;
const MAX_ROLLS_IN_A_SEQUENCE = 1000;
// A million sequences are longest when each roll is a coin toss, and then have 20 rolls each.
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
interface Roll {
  /** What was asked for, which must be the same each time: a number of sides, or a formula. */
  readonly asked: number | Term;
  readonly limit: number | undefined;
  readonly faces: number;
  /** The ways of each face, if they differ. */
  readonly weights: readonly bigint[] | undefined;
  /** What each face of a formula stands for. */
  readonly values: readonly Real[] | undefined;
  /** The face that it shows now, from 0. */
  face: number;
  /** The rolls up to and including this one can fall in this many ways. */
  readonly denominator: bigint;
  /** How many ways the faces of the rolls before this one stand for. */
  readonly waysBefore: bigint;
}

/**
 * Dice that show a handler every sequence of faces in turn, by backtracking: for two d6, (1, 1) in
 * its first call, then (1, 2), and so on to (6, 6). They learn which dice it rolls as it asks for them.
 */
export class BacktrackingDice implements ChanceDice, FormulaDice {
  readonly #sequence: Roll[] = [];
  /** The formulas with too many values to hold, which are rolled die by die. Unset until one has rolled. */
  #tooWide: Set<Term> | undefined;
  #position = 0;
  #rolls = 0;
  /** The sequences seen, and those already known to be waiting. */
  #sequences = 1;
  /** Has every prime factor of every `denominator`. */
  primes = 1n;
  /** Kept, because the handler may catch what `roll` throws. */
  refusal: AnalysisError | undefined;

  constructor(private readonly id: string) {}

  get denominator(): bigint {
    return this.#sequence.at(-1)?.denominator ?? 1n;
  }

  /** How many of the `denominator` ways the present sequence stands for. */
  get ways(): bigint {
    const last = this.#sequence.at(-1);
    if (!last?.weights) return last?.waysBefore ?? 1n;
    return last.waysBefore * (last.weights[last.face] as bigint);
  }

  /** The rolls in the present sequence. */
  get length(): number {
    return this.#sequence.length;
  }

  roll(sides: number): number {
    return this.#face(sides, undefined) + 1;
  }

  [AT_MOST](sides: number, limit: number): boolean {
    return limit > 0 && (limit >= sides || this.#face(sides, limit) === 0);
  }

  /** A whole formula is one roll, with a face for each of its values. */
  [PICK_VALUE]<Input>(term: Term<Input>, input: Input): Real | undefined {
    if (this.#tooWide?.has(term)) return undefined;
    const roll = this.#sequence[this.#position] ?? this.#addFormula(term, input);
    return roll?.values?.[this.#show(roll, term, undefined)];
  }

  /** Moves on to the next sequence, or answers false after the last. */
  advance(): boolean {
    if (this.#position < this.#sequence.length) this.#refuse(IMPURE);
    this.#position = 0;
    for (let roll = this.#sequence.at(-1); roll; roll = this.#sequence.at(-1)) {
      if (++roll.face < roll.faces) return true;
      this.#sequence.pop();
    }
    return false;
  }

  #face(sides: number, limit: number | undefined): number {
    return this.#show(this.#sequence[this.#position] ?? this.#addDie(sides, limit), sides, limit);
  }

  #show(roll: Roll, asked: Roll['asked'], limit: number | undefined): number {
    if (roll.asked !== asked || roll.limit !== limit) this.#refuse(IMPURE);
    if (++this.#rolls > MAX_ROLLS) this.#refuse(TOO_LONG);
    this.#position += 1;
    return roll.face;
  }

  #addDie(sides: number, limit: number | undefined): Roll {
    checkSides(sides);
    const weights = limit === undefined ? undefined : [BigInt(limit), BigInt(sides - limit)];
    const denominator = BigInt(sides);
    return this.#add(sides, limit, weights?.length ?? sides, {
      denominator,
      primes: denominator,
      weights,
    });
  }

  #addFormula<Input>(term: Term<Input>, input: Input): Roll | undefined {
    this.#tooWide ??= new Set();
    try {
      const distribution = new FormulaOdds(input).distributionOf(term);
      return this.#add(term, undefined, distribution.values.length, distribution);
    } catch (error) {
      if (!(error instanceof TooWide)) throw error;
      if (error.ways > MAX_SEQUENCES) this.#refuse(TOO_WIDE);
      // Die by die takes longer, but no memory: floor(roll(1000000) / 7000) has few answers.
      this.#tooWide.add(term);
      return undefined;
    }
  }

  #add(
    asked: Roll['asked'],
    limit: number | undefined,
    faces: number,
    odds: Denominator & Partial<Pick<Roll, 'weights' | 'values'>>,
  ): Roll {
    if (this.#sequence.length >= MAX_ROLLS_IN_A_SEQUENCE) this.#refuse(ENDLESS);
    this.#sequences += faces - 1;
    if (this.#sequences > MAX_SEQUENCES) this.#refuse(this.#tooWide ? TOO_WIDE : TOO_MANY);
    this.primes = lcm(this.primes, odds.primes);
    const { weights, values } = odds;
    const [denominator, waysBefore] = [this.denominator * odds.denominator, this.ways];
    const roll = { asked, limit, faces, weights, values, face: 0, denominator, waysBefore };
    this.#sequence.push(roll);
    return roll;
  }

  #refuse(why: string): never {
    throw (this.refusal ??= refusalOf(this.id, why));
  }
}
