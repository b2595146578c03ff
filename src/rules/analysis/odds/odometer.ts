import { checkSides } from '../../dice/dice.js';
import { AT_MOST, type WeighingDice } from '../../xp/chance.js';
import type { AnalysisError } from '../error.js';
import { lcm } from './exact.js';
import { refusalOf } from './limits.js';

const MAX_SEQUENCES = 1_000_000;
const MAX_ROLLS_IN_A_SEQUENCE = 1000;
// Enough for a million sequences of coin tosses, the longest that a million can be on average.
const MAX_ROLLS = 25_000_000;

const TOO_MANY = 'needs more than 1,000,000 sequences of rolls. Give it fewer or smaller dice';
const TOO_LONG = 'needs more than 25,000,000 rolls over all its sequences. Give it fewer dice';
const ENDLESS = 'never stops rolling (over 1,000 rolls in one call). Give it a limit';
const IMPURE = 'rolled other dice for the same faces. decide() must depend on its arguments alone';

/** A die, or anything else that falls one of several ways. */
interface Wheel {
  /** What was asked for, which must be the same each time. */
  readonly sides: number;
  readonly limit: number | undefined;
  readonly faces: number;
  /** The ways of each face, if they differ. */
  readonly weights: readonly bigint[] | undefined;
  /** From 0. */
  face: number;
  /** The wheels up to and including this one can fall in this many ways. */
  readonly oneIn: bigint;
  /** How many ways the faces of the wheels before this one stand for. */
  readonly waysBefore: bigint;
}

/** Dice that turn like an odometer through every sequence of faces that a handler asks for. */
export class Odometer implements WeighingDice {
  readonly #id: string;
  readonly #wheels: Wheel[] = [];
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
    return this.#next(sides, undefined) + 1;
  }

  [AT_MOST](sides: number, limit: number): boolean {
    return limit > 0 && (limit >= sides || this.#next(sides, limit) === 0);
  }

  #next(sides: number, limit: number | undefined): number {
    const wheel = this.#wheels[this.#position] ?? this.#addDie(sides, limit);
    if (wheel.sides !== sides || wheel.limit !== limit) this.#refuse(IMPURE);
    if (++this.#rolls > MAX_ROLLS) this.#refuse(TOO_LONG);
    this.#position += 1;
    return wheel.face;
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

  #addDie(sides: number, limit: number | undefined): Wheel {
    checkSides(sides);
    const weights = limit === undefined ? undefined : [BigInt(limit), BigInt(sides - limit)];
    const faces = weights?.length ?? sides;
    if (this.#wheels.length >= MAX_ROLLS_IN_A_SEQUENCE) this.#refuse(ENDLESS);
    this.#sequences += faces - 1;
    if (this.#sequences > MAX_SEQUENCES) this.#refuse(TOO_MANY);
    const total = BigInt(sides);
    this.base = lcm(this.base, total);
    const [oneIn, waysBefore] = [this.oneIn * total, this.ways];
    const wheel = { sides, limit, faces, weights, face: 0, oneIn, waysBefore };
    this.#wheels.push(wheel);
    return wheel;
  }

  #refuse(why: string): never {
    throw (this.refusal ??= refusalOf(this.#id, why));
  }
}
