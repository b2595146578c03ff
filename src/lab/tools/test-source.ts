import type { Rulebook } from '../../rules/index.js';
import { resultOptions, type Fight } from '../draft/fight.js';
import type { Trip } from './trip.js';

/** A JavaScript literal. Vitest obeys `@vitest-environment` even inside a string, hence the `@`. */
function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) {
    return JSON.stringify(value).replace(
      /[@\u2028\u2029]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  }
  // Every key is one of the rulebook's own names, so none needs quotes.
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return `{ ${entries.map(([key, entry]) => `${key}: ${literal(entry)}`).join(', ')} }`;
}

const lines = (values: readonly unknown[], indent: string): string =>
  values.map((value) => `${indent}${literal(value)},\n`).join('');

/** A Vitest file that repeats the trip, face for face. */
export function testSource(rulebook: Rulebook, fight: Fight, trip: Trip): string {
  const { faces, xp, steps } = trip;
  const rolls = faces.length > 0 && faces.length <= 6 ? `, rolling ${faces.join(', ')}` : '';
  const result = `${fight.won ? 'win' : 'loss'} at level ${fight.level}`;
  const title = `${rulebook.name ?? 'The chain'} pays ${xp} bonus XP for a ${result}${rolls}`;

  return `import { expect, it } from "vitest";
import { buildChain, createCharacter, createFightResult, loadedDice } from "xp-chain";

it(${literal(title)}, () => {
  const chain = buildChain({
    version: ${rulebook.version},
    mode: ${literal(rulebook.mode)},
    chain: [
${lines(rulebook.chain, '      ')}    ],
  });
  const player = createCharacter({ level: ${fight.level} });
  const fight = createFightResult(${literal(resultOptions(fight))});

  const { xp, steps } = chain.explain(player, fight, loadedDice(${faces.join(', ')}));

  expect(xp).toBe(${xp});
  expect(steps.map((step) => [step.id, step.outcome, step.xp])).toEqual([
${lines(
  steps.map((step) => [step.id, step.outcome, step.xp]),
  '    ',
)}  ]);
});
`;
}
