import { show } from '../../checks.js';
import { checkSides, type Dice } from '../../dice/dice.js';
import { AT_MOST, type WeighingDice } from '../../xp/chance.js';
import { handlerFailed, isAward, notAVerdict, type Verdict } from '../../xp/verdict.js';
import { AnalysisError } from '../error.js';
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
  /** A chance has only two faces: 1 for `limit` or less, and 2 for more. */
  readonly limit: number | undefined;
  face: number;
  /** The dice up to and including this one can fall in this many ways. */
  readonly oneIn: bigint;
}

/** Dice that turn like an odometer through every sequence of faces that a handler asks for. */
class Odometer implements WeighingDice {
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

  /** How many of the `oneIn` ways the present sequence stands for. */
  get ways(): bigint {
    let ways = 1n;
    for (const { sides, limit, face } of this.#dice) {
      if (limit !== undefined) ways *= BigInt(face === 1 ? limit : sides - limit);
    }
    return ways;
  }

  roll(sides: number): number {
    return this.#next(sides, undefined);
  }

  [AT_MOST](sides: number, limit: number): boolean {
    return limit > 0 && (limit >= sides || this.#next(sides, limit) === 1);
  }

  #next(sides: number, limit: number | undefined): number {
    const die = this.#dice[this.#position] ?? this.#addDie(sides, limit);
    if (die.sides !== sides || die.limit !== limit) this.#refuse(IMPURE);
    if (++this.#rolls > MAX_ROLLS) this.#refuse(TOO_LONG);
    this.#position += 1;
    return die.face;
  }

  /** Turns to the next sequence, or answers false after the last. */
  advance(): boolean {
    if (this.#position < this.#dice.length) this.#refuse(IMPURE);
    this.#position = 0;
    for (let die = this.#dice.at(-1); die; die = this.#dice.at(-1)) {
      if (++die.face <= facesOf(die)) return true;
      this.#dice.pop();
    }
    return false;
  }

  #addDie(sides: number, limit: number | undefined): Die {
    checkSides(sides);
    if (this.#dice.length >= MAX_ROLLS_IN_A_SEQUENCE) this.#refuse(ENDLESS);
    this.#sequences += facesOf({ sides, limit }) - 1;
    if (this.#sequences > MAX_SEQUENCES) this.#refuse(TOO_MANY);
    const die = { sides, limit, face: 1, oneIn: this.oneIn * BigInt(sides) };
    this.#dice.push(die);
    return die;
  }

  #refuse(why: string): never {
    throw (this.refusal ??= new AnalysisError(
      `No exact odds: the handler ${show(this.#id)} ${why}.`,
    ));
  }
}

function facesOf({ sides, limit }: Pick<Die, 'sides' | 'limit'>): number {
  return limit === undefined ? sides : 2;
}

/** Answers with their weights out of `total`. */
export interface Weighed<Answer> {
  readonly total: bigint;
  readonly weights: ReadonlyMap<Answer, bigint>;
}

/** Every verdict that a handler can give in this fight. */
export function enumerateVerdicts<Player, Fight>(
  handler: { readonly id: string; decide(player: Player, fight: Fight, dice: Dice): Verdict },
  player: Player,
  fight: Fight,
): Weighed<Verdict> {
  return enumerate(handler.id, (dice) => handler.decide(player, fight, dice), checkVerdict);
}

function checkVerdict(id: string, verdict: Verdict): void {
  if (verdict !== 'pass' && verdict !== 'stop' && !isAward(verdict)) throw notAVerdict(id, verdict);
}

/** Every answer that `ask`, a question to the handler `id`, can give. */
export function enumerate<Answer>(
  id: string,
  ask: (dice: Dice) => Answer,
  check?: (id: string, answer: Answer) => void,
): Weighed<Answer> {
  const dice = new Odometer(id);
  const countsByOdds = new Map<bigint, Map<Answer, bigint>>();
  do {
    let answer: Answer;
    try {
      answer = ask(dice);
    } catch (error) {
      throw dice.refusal ?? (error instanceof AnalysisError ? error : handlerFailed(id, error));
    }
    if (dice.refusal) throw dice.refusal;
    check?.(id, answer);
    const counts = countsByOdds.get(dice.oneIn) ?? new Map<Answer, bigint>();
    addWeight(counts, answer, dice.ways);
    countsByOdds.set(dice.oneIn, counts);
  } while (dice.advance());

  const total = [...countsByOdds.keys()].reduce(lcm);
  const weights = new Map<Answer, bigint>();
  for (const [oneIn, counts] of countsByOdds) {
    for (const [answer, count] of counts) addWeight(weights, answer, count * (total / oneIn));
  }
  // Small weights here keep the whole chain's numbers short: the casino needs sixths, not 36ths.
  const common = [...weights.values()].reduce(gcd);
  for (const [answer, weight] of weights) weights.set(answer, weight / common);
  return { total: total / common, weights };
}

export function addWeight<Key>(weights: Map<Key, bigint>, key: Key, weight: bigint): void {
  weights.set(key, (weights.get(key) ?? 0n) + weight);
}
