import alea from 'seedrandom/lib/alea.js';
import { record, show, storedVersion, wholeNumber } from '../checks.js';
import { checkSides, type Dice } from './dice.js';

/** Where seeded dice stand. JSON-safe: store it whole, and give it to `restoreDice`. */
export interface DiceState {
  readonly version: 1;
  /** The seed, then the label of each fork that led here. */
  readonly path: readonly string[];
  /** The generator's carry and its three 32-bit words. */
  readonly alea: readonly [number, number, number, number];
}

/** Repeatable dice. The faces that a seed gives are the same in every release. */
export interface SeededDice extends Dice {
  /** An independent stream, fixed by the seed and `label` alone. Rolls nothing. */
  fork(label: string | number): SeededDice;
  /** Where these dice stand now, for `restoreDice`. */
  state(): DiceState;
}

const WORD = 2 ** 32;

// Alea's first outputs step almost evenly between seeds that differ only at the end ("battle 1",
// "battle 2"). Text after the seed mixes that away. Changing it would change every stored seed.
const SEED_TAIL = ' rolls the dice of xp-chain';

class AleaDice implements SeededDice {
  declare private readonly path: readonly string[];
  declare private readonly next: ReturnType<typeof alea>;

  constructor(path: readonly string[], words?: DiceState['alea']) {
    const next = alea(JSON.stringify(path) + SEED_TAIL, {
      state: words
        ? { c: words[0], s0: words[1] / WORD, s1: words[2] / WORD, s2: words[3] / WORD }
        : true,
    });
    // Hidden, but not `#private`, which a store's Proxy cannot reach. A Proxy may wrap only what is
    // writable. The numbers that change stay inside `next`, so frozen dice roll too.
    Object.defineProperties(this, {
      path: { value: path, writable: true },
      next: { value: next, writable: true },
    });
  }

  roll(sides: number): number {
    checkSides(sides);
    // Every face owns the same number of 32-bit words; the few left over are drawn again.
    // Not `WORD`: a literal is fewer instructions, which lets V8 inline a casino's second roll.
    const wordsPerFace = Math.floor(2 ** 32 / sides);
    for (;;) {
      const face = Math.floor((this.next() * 2 ** 32) / wordsPerFace) + 1;
      if (face <= sides) return face;
    }
  }

  fork(label: string | number): SeededDice {
    return new AleaDice([...this.path, asText('A fork label', label)]);
  }

  state(): DiceState {
    const { c, s0, s1, s2 } = this.next.state();
    return { version: 1, path: [...this.path], alea: [c, s0 * WORD, s1 * WORD, s2 * WORD] };
  }

  // Without it, a save that holds the dice themselves would hold `{}`.
  toJSON(): DiceState {
    return this.state();
  }
}

function asText(name: string, value: string | number): string {
  if (typeof value === 'string' || Number.isFinite(value)) return String(value);
  throw new TypeError(`${name} must be text or a finite number, not ${show(value)}.`);
}

/** Dice that always give the same faces for the same seed. `42` and `"42"` are one seed. */
export function seededDice(seed: string | number): SeededDice {
  return new AleaDice([asText('A seed', seed)]);
}

/** Dice that go on from where `state()` was taken. Throws if the state is damaged. */
export function restoreDice(state: DiceState): SeededDice {
  checkDiceState(state);
  return new AleaDice([...state.path], state.alea);
}

let shared: Dice | undefined;

/** The dice of a caller who gives none: seeded once, at first use, from the platform's entropy. */
export function unpredictableDice(): Dice {
  return (shared ??= seededDice(crypto.getRandomValues(new Uint32Array(4)).join()));
}

const MAX_CARRY = 2_091_638;
const MAX_WORD = 2 ** 32 - 1;

function checkDiceState(state: unknown): asserts state is DiceState {
  const { version, path, alea } = record('A dice state', state);
  storedVersion('A dice state', version, 1);
  if (!Array.isArray(path) || !path.length || [...(path as unknown[])].some(isNotText)) {
    throw new TypeError('A dice state needs a "path": its seed and fork labels, as text.');
  }
  if (!Array.isArray(alea) || alea.length !== 4) {
    throw new TypeError('A dice state needs "alea": a list of four whole numbers.');
  }
  const maxima = [MAX_CARRY, MAX_WORD, MAX_WORD, MAX_WORD];
  maxima.forEach((max, i) => wholeNumber(`A dice state's alea[${i}]`, alea[i], 0, max));
  // The generator never leaves these two states, and no seed leads to them.
  if (alea.every((word) => word === 0) || alea.every((word, i) => word === maxima[i])) {
    throw new RangeError('This dice state is damaged: it would show one face for ever.');
  }
}

function isNotText(value: unknown): boolean {
  return typeof value !== 'string';
}
