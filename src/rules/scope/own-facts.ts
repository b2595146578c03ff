// A game's own facts: how they are declared, and how one is found on a fight or a player.
import { describeWholeNumber, onlyKeys, show, showAll } from '../checks.js';
import { isMadeUp, type Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import { FACT_NAMES, factIn, facts, isBuiltIn, type FactValue } from '../data/fight.js';
import { hidden, hide } from '../data/hidden.js';
import { placeOf } from '../formula/choices.js';
import { KEYWORDS, NAME } from '../formula/tokens.js';

/** A fact of a game's own. Without a `default`, the fight or the player must have it. */
export type FactDeclaration = {
  /** The name shown to people. */
  readonly label?: string;
} & (
  | {
      readonly kind: 'whole' | 'number';
      readonly min?: number;
      readonly max?: number;
      readonly default?: number;
    }
  | { readonly kind: 'boolean'; readonly default?: boolean }
  | { readonly kind: 'choice'; readonly of: readonly string[]; readonly default?: string }
);

export type FactDeclarations = Readonly<Record<string, FactDeclaration>>;

/** The built-in facts, declared as a game's own are. */
const BUILT_IN_FACTS = /* @__PURE__ */ (() =>
  new Map(
    FACT_NAMES.map((name) => {
      const kind = name === 'won' ? 'boolean' : 'whole';
      return [name, { kind, ...facts[name], default: factIn({}, name) } as FactDeclaration];
    }),
  ))();

/** The built-in facts, and then those of a game's `own`. */
export function factNames(own: FactDeclarations = {}): string[] {
  return [...FACT_NAMES, ...Object.keys(own)];
}

/** The declaration of a built-in fact, or of one of a game's `own`. */
export function declarationOf(
  own: FactDeclarations | undefined,
  name: string,
): FactDeclaration | undefined {
  if (isBuiltIn(name)) return BUILT_IN_FACTS.get(name);
  return own && Object.hasOwn(own, name) ? own[name] : undefined;
}

/** The keys of a declaration beyond `kind`, `default` and `label`. */
export const FACT_KINDS = {
  whole: ['min', 'max'],
  number: ['min', 'max'],
  boolean: [],
  choice: ['of'],
} as const;

export const reserved = (name: string): string =>
  `The name ${show(name)} is reserved. Choose another.`;

/** Why a formula cannot use this name, if it cannot. Those that are `taken` mean something else there. */
export function wordFault(name: string, taken: readonly string[]): string | undefined {
  if (NAME.exec(name)?.[0] !== name) {
    return `${show(name)} cannot stand in a formula. Use letters, digits and _, with a letter first.`;
  }
  const isTaken = taken.includes(name) || KEYWORDS.includes(name.toLowerCase()) || name in {};
  return isTaken ? reserved(name) : undefined;
}

/** Why a fact, a table or a value cannot have this name, if it cannot. */
export function nameFault(name: string): string | undefined {
  if (isBuiltIn(name)) return `${show(name)} is a built-in fact. Use it as it is, or rename yours.`;
  return wordFault(name, ['total', 'stats']);
}

/** For a declaration made in code. A rulebook's reader reports the same faults at their lines. */
export function checkDeclaration(name: string, declared: FactDeclaration): void {
  const subject = `The fact ${show(name)}`;
  const fault = nameFault(name);
  if (fault) throw new TypeError(fault);
  if (!Object.hasOwn(FACT_KINDS, declared?.kind)) {
    throw new TypeError(`${subject} needs a kind: one of ${showAll(Object.keys(FACT_KINDS))}.`);
  }
  onlyKeys(subject, declared, ['kind', ...FACT_KINDS[declared.kind], 'default', 'label']);
  if (declared.kind === 'choice' && !(Array.isArray(declared.of) && declared.of.length > 0)) {
    throw new TypeError(`${subject} needs "of": a list of its choices.`);
  }
  if (declared.default !== undefined) checkValue(name, declared, declared.default);
}

export function describeKind(declared: FactDeclaration): string {
  if (declared.kind === 'boolean') return 'true or false';
  if (declared.kind === 'choice') return `one of ${showAll(declared.of)}`;
  const { kind, min = -Infinity, max = Infinity } = declared;
  const whole = describeWholeNumber(min, max);
  return kind === 'whole' ? whole : whole.replace('whole ', '');
}

export function fits(declared: FactDeclaration, value: unknown): value is FactValue {
  if (declared.kind === 'boolean') return typeof value === 'boolean';
  if (declared.kind === 'choice') return placeOf(declared.of, value) >= 0;
  const { kind, min = -Infinity, max = Infinity } = declared;
  const isOfKind = kind === 'whole' ? Number.isSafeInteger(value) : Number.isFinite(value);
  return isOfKind && (value as number) >= min && (value as number) <= max;
}

export function checkValue(name: string, declared: FactDeclaration, value: unknown): FactValue {
  if (fits(declared, value)) return value;
  const error = new RangeError(
    value === undefined
      ? `The fact ${show(name)} is missing. Put it on the fight result or the player, or give it a default.`
      : `The fact ${show(name)} must be ${describeKind(declared)}, not ${show(value)}.`,
  );
  if (value === undefined) hide(error, MISSING, name);
  throw error;
}

const MISSING: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.missing-fact');

/** The name of the fact that nobody gave, if that is the cause of `error`. */
export function missingFact(error: unknown): string | undefined {
  return error instanceof Error ? (hidden(error, MISSING) ?? missingFact(error.cause)) : undefined;
}

type Fields = Readonly<Record<string, unknown>> | undefined;

export function readOwnFact(
  name: string,
  declared: FactDeclaration,
  player: Character,
  fight: FightResult,
): FactValue {
  // Not `??`: a null is a wrong value, not a missing one.
  let value = (fight as unknown as Fields)?.[name];
  if (value === undefined && (declared.default === undefined || !isMadeUp(player, name))) {
    value = (player as unknown as Fields)?.[name];
    if (value === undefined) value = (player.stats as Fields)?.[name];
  }
  return checkValue(name, declared, value === undefined ? declared.default : value);
}
