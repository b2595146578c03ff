import type { Rulebook } from '../../../rules/index.js';
import { factsOf, resultOptions, type Fight } from '../../draft/fight.js';
import { adjusts } from '../../links.js';
import { tripInWords, type Trip } from './trip.js';

/** A JavaScript literal. Vitest obeys `@vitest-environment` even inside a string, hence the `@`. */
function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) {
    return JSON.stringify(value).replace(
      /[@\u2028\u2029]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  }
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return `{ ${entries.map(([key, entry]) => `${keyFor(key)}: ${literal(entry)}`).join(', ')} }`;
}

const keyFor = (key: string): string => (/^[a-z]\w*$/i.test(key) ? key : literal(key));

const lines = (values: readonly unknown[], indent: string): string =>
  values.map((value) => `${indent}${literal(value)},\n`).join('');

/** The parts of the rulebook that its links may read, one line for each name. */
function scopeSource(rulebook: Rulebook): string {
  const { facts, values, tables, stats, curve, levels, chain } = rulebook;
  // A value may name a stat, which must then be declared.
  const named = Object.entries({ facts, values, tables, stats: values && stats }).map(
    ([part, entries]) => {
      if (!entries) return '';
      const rows = Object.entries(entries).map(
        ([key, entry]) => `      ${keyFor(key)}: ${literal(entry)},\n`,
      );
      return `    ${part}: {\n${rows.join('')}    },\n`;
    },
  );
  const readsLevels = /xpAtLevel/i.test(JSON.stringify([chain, values]));
  const levelsSource = curve ? `curve: ${literal(curve)}` : levels && `levels: ${literal(levels)}`;
  return named.join('') + (readsLevels && levelsSource ? `    ${levelsSource},\n` : '');
}

/** The lines that make `player` and `fight`, and the functions that they call. */
function fightSource(rulebook: Rulebook, fight: Fight): { imports: string; source: string } {
  if (rulebook.facts) {
    const source = `const [player, fight] = fightOf(${literal(factsOf(fight, rulebook))});`;
    return { imports: 'fightOf', source };
  }
  return {
    imports: 'createCharacter, createFightResult',
    source: `const player = createCharacter({ level: ${fight.level} });
  const fight = createFightResult(${literal(resultOptions(fight))});`,
  };
}

/** A Vitest file that repeats the trip, face for face. */
export function testSource(rulebook: Rulebook, fight: Fight, trip: Trip): string {
  const { faces, xp, steps } = trip;
  const { imports, source } = fightSource(rulebook, fight);
  const [measured, pay, unit] = adjusts(rulebook)
    ? ['fight.baseXp + xp', fight.baseXp + xp, 'XP']
    : ['xp', xp, 'bonus XP'];
  const title = `${rulebook.name ?? 'The chain'} pays ${pay} ${unit} for a ${tripInWords(fight, trip)}`;

  return `import { expect, it } from "vitest";
import { buildChain, ${imports}, loadedDice } from "xp-chain";

it(${literal(title)}, () => {
  const chain = buildChain({
    version: ${rulebook.version},
    mode: ${literal(rulebook.mode)},
${scopeSource(rulebook)}    chain: [
${lines(rulebook.chain, '      ')}    ],
  });
  ${source}

  const { xp, steps } = chain.explain(player, fight, loadedDice(${faces.join(', ')}));

  expect(${measured}).toBe(${pay});
  expect(steps.map((step) => [step.id, step.outcome, step.xp])).toEqual([
${lines(
  steps.map((step) => [step.id, step.outcome, step.xp]),
  '    ',
)}  ]);
});
`;
}
