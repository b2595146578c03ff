import type { FactDeclaration } from '../rules/index.js';
import { namesOfRulebook, type FullRulebook } from '../rules/internal.js';
import { printable } from './text.js';

export const SIGNATURE = '// Written by `xp-chain types`.';

const literal = (name: string): string => printable(JSON.stringify(name));

/** A line for each name, so that a new one is a change of one line. */
function union(names: readonly string[], indent: string): string {
  return names.map((name) => `\n${indent}| ${literal(name)}`).join('') || ' never';
}

function typeOfFact(fact: FactDeclaration): string {
  if (fact.kind === 'choice') return union(fact.of, '      ');
  return fact.kind === 'boolean' ? ' boolean' : ' number';
}

/** The text of NAME.gen.ts: a rulebook's names, as the type that `loadRules` takes. */
export function typesOf(rulebook: FullRulebook): string {
  const names = Object.entries(namesOfRulebook(rulebook));
  const facts = Object.entries(rulebook.facts ?? {});
  return [
    `${SIGNATURE} Do not edit it: change the rulebook, and run that again.`,
    '/* eslint-disable */',
    '',
    '// prettier-ignore',
    'export interface Rules {',
    ...names.map(([kind, all]) => `  ${kind}:${union(all, '    ')};`),
    '  facts: {',
    ...facts.map(([name, fact]) => `    ${literal(name)}:${typeOfFact(fact)};`),
    '  };',
    '}',
    '',
  ].join('\n');
}
