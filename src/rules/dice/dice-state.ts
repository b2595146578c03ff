import { record, storedVersion, wholeNumber } from '../checks.js';

/** Where seeded dice stand. JSON-safe: store it whole, and give it to `restoreDice`. */
export interface DiceState {
  readonly version: 1;
  /** The seed, then the label of each fork that led here. */
  readonly path: readonly string[];
  /** The generator's carry and its three 32-bit words. */
  readonly alea: readonly [number, number, number, number];
}

const MAX_CARRY = 2_091_638;
const MAX_WORD = 2 ** 32 - 1;

export function checkDiceState(state: unknown): asserts state is DiceState {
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
