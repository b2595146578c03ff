import { show } from '../checks.js';
import { checkSides, type Dice } from '../dice/dice.js';
import { handlerFailed, isAward, notAVerdict, type Verdict } from '../xp/verdict.js';
import type { Link } from '../xp/walk.js';
import { AnalysisError } from './error.js';
import { gcd, lcm } from './exact.js';

const MAX_SEQUENCES = 1_000_000;
const MAX_ROLLS_IN_A_SEQUENCE = 1000;
// Enough for a million sequences of coin tosses, the longest that a million can be on average.
const MAX_ROLLS = 25_000_000;

const TOO_MANY = 'needs more than 1,000,000 sequences of rolls. Give it fewer or smaller dice';
const TOO_LONG = 'needs more than 25,000,000 rolls over all its sequences. Give it fewer dice';
const ENDLESS = 'never stops rolling (over 1,000 rolls in one call). Give it a limit';
const IMPURE = 'rolled other dice for the same faces. decide() must depend on its arguments alone';

interface Die {
  readonly sides: number;
  face: number;
  /** The sequence up to and including this die has one chance in this many. */
  readonly oneIn: bigint;
}

/** Dice that turn like an odometer through every sequence of faces that a handler asks for. */
class Odometer implements Dice {
  readonly #id: string;
  readonly #dice: Die[] = [];
  #position = 0;
  #rolls = 0;
  /** The sequences seen, and those already known to be waiting. */
  #sequences = 1;
  /** Kept, because the handler may catch what `roll` throws. */
  refusal: AnalysisError | undefined;

  constructor(id: string) {
    this.#id = id;
  }

  get oneIn(): bigint {
    return this.#dice.at(-1)?.oneIn ?? 1n;
  }

  roll(sides: number): number {
    const die = this.#dice[this.#position] ?? this.#addDie(sides);
    if (die.sides !== sides) this.#refuse(IMPURE);
    if (++this.#rolls > MAX_ROLLS) this.#refuse(TOO_LONG);
    this.#position += 1;
    return die.face;
  }

  /** Turns to the next sequence, or answers false after the last. */
  advance(): boolean {
    if (this.#position < this.#dice.length) this.#refuse(IMPURE);
    this.#position = 0;
    for (let die = this.#dice.at(-1); die; die = this.#dice.at(-1)) {
      if (++die.face <= die.sides) return true;
      this.#dice.pop();
    }
    return false;
  }

  #addDie(sides: number): Die {
    checkSides(sides);
    if (this.#dice.length >= MAX_ROLLS_IN_A_SEQUENCE) this.#refuse(ENDLESS);
    this.#sequences += sides - 1;
    if (this.#sequences > MAX_SEQUENCES) this.#refuse(TOO_MANY);
    const die = { sides, face: 1, oneIn: this.oneIn * BigInt(sides) };
    this.#dice.push(die);
    return die;
  }

  #refuse(why: string): never {
    throw (this.refusal ??= new AnalysisError(
      `No exact odds: the handler ${show(this.#id)} ${why}.`,
    ));
  }
}

/** Every verdict that a handler can give in this fight, with its weight out of `total`. */
export function enumerate<Player, Fight>(
  link: Link<Player, Fight>,
  player: Player,
  fight: Fight,
): { total: bigint; weights: Map<Verdict, bigint> } {
  const dice = new Odometer(link.id);
  const countsByOdds = new Map<bigint, Map<Verdict, number>>();
  do {
    const verdict = ask(link, player, fight, dice);
    const counts = countsByOdds.get(dice.oneIn) ?? new Map<Verdict, number>();
    countsByOdds.set(dice.oneIn, counts.set(verdict, (counts.get(verdict) ?? 0) + 1));
  } while (dice.advance());

  const total = [...countsByOdds.keys()].reduce(lcm);
  const weights = new Map<Verdict, bigint>();
  for (const [oneIn, counts] of countsByOdds) {
    for (const [verdict, count] of counts)
      addWeight(weights, verdict, BigInt(count) * (total / oneIn));
  }
  // Small weights here keep the whole chain's numbers short: the casino needs sixths, not 36ths.
  const common = [...weights.values()].reduce(gcd);
  for (const [verdict, weight] of weights) weights.set(verdict, weight / common);
  return { total: total / common, weights };
}

export function addWeight<Key>(weights: Map<Key, bigint>, key: Key, weight: bigint): void {
  weights.set(key, (weights.get(key) ?? 0n) + weight);
}

function ask<Player, Fight>(
  link: Link<Player, Fight>,
  player: Player,
  fight: Fight,
  dice: Odometer,
): Verdict {
  let verdict: Verdict;
  try {
    verdict = link.decide(player, fight, dice);
  } catch (error) {
    throw dice.refusal ?? handlerFailed(link.id, error);
  }
  if (dice.refusal) throw dice.refusal;
  if (verdict === 'pass' || verdict === 'stop' || isAward(verdict)) return verdict;
  throw notAVerdict(link.id, verdict);
}
