import alea from 'seedrandom/lib/alea.js';
import { show } from '../checks.js';
import { checkDiceState, type DiceState } from './dice-state.js';
import { checkSides, type Dice } from './dice.js';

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
