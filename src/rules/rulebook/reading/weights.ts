import type { Path } from '../../diagnostic.js';
import { fractionOf, fromDecimal } from '../../formula/real.js';
import type { Weights } from '../rulebook.js';
import { WEIGHT } from './common-fields.js';
import { readGiven, type Entries, type ValueReader } from './value-reader.js';

const MAX_SIDES = 2 ** 32;

export function readWeights(
  reader: ValueReader,
  given: Entries,
  path: Path,
  choices: readonly string[],
): unknown {
  const weights = reader.sound(() => {
    reader.onlyKeys(given, path, 'choice', choices);
    const own = choices.filter((choice) => Object.hasOwn(given, choice));
    return readGiven(given, own, (choice, each) => reader.scalar(each, [...path, choice], WEIGHT));
  });
  if (!weights) return undefined;
  const sides = facesOf(weights as Weights, choices).at(-1)?.upTo;
  if (!sides) return reader.error(path, 'Nothing can be drawn. Give a choice a weight above 0.');
  if (sides <= MAX_SIDES) return weights;
  const message = 'These weights are too fine for a die. Round them to fewer digits.';
  return reader.error(path, { code: 'limit', message });
}

/** The smallest die that draws by these weights: each choice that can come up, with its last face. */
export function facesOf(
  weights: Weights,
  choices: readonly string[],
): { choice: string; upTo: number }[] {
  const drawn = choices.filter((choice) => Object.hasOwn(weights, choice) && weights[choice]);
  const shares = drawn.map((choice) => fractionOf(fromDecimal(weights[choice] as number)));
  const unit = shares.reduce((a, b) => a.gcd(b), fractionOf(0));
  let upTo = 0;
  return shares.map((share, at) => ({
    choice: drawn[at] as string,
    upTo: (upTo += Number(share.div(unit).n)),
  }));
}
