import { facts, type FactDeclaration, type Rulebook } from '../rules/index.js';

export type FactValue = number | boolean | string;
export type Facts = Readonly<Record<string, FactValue>>;
export type WithFacts = Pick<Rulebook, 'facts'>;

/** A fact that is built in or a game's own, described as a rulebook would declare it. */
export type KnownFact = FactDeclaration & { readonly name: string; readonly label: string };

const BUILT_IN = Object.entries(facts).map(([name, fact]): KnownFact => {
  return { name, kind: name === 'won' ? 'boolean' : 'whole', ...fact };
});

export function declaredFacts({ facts: declared = {} }: WithFacts): KnownFact[] {
  return Object.entries(declared).map(([name, fact]) => ({ name, label: name, ...fact }));
}

/** Every fact that the rulebook may name, the built-in ones first. */
export function knownFacts(rulebook: WithFacts): KnownFact[] {
  return [...BUILT_IN, ...declaredFacts(rulebook)];
}

/**
 * `wanted` if it suits the fact, or the nearest number that does. Otherwise the default, and without
 * one false, the first choice, or the number nearest to 1, which is safe to multiply and divide by.
 */
export function fittingValue(fact: FactDeclaration, wanted?: unknown): FactValue {
  if (fact.kind === 'boolean')
    return typeof wanted === 'boolean' ? wanted : (fact.default ?? false);
  if (fact.kind === 'choice') {
    return fact.of.find((choice) => choice === wanted) ?? fact.default ?? fact.of[0] ?? '';
  }
  const { min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER } = fact;
  const number = typeof wanted === 'number' ? wanted : (fact.default ?? 1);
  return Math.min(max, Math.max(min, fact.kind === 'whole' ? Math.floor(number) : number));
}
