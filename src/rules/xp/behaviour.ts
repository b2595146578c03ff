// What a built-in link tells the analyses and the command, so that none of them knows any link type.
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import type { BuiltInFact } from '../data/fight.js';
import type { Formula } from '../formula/term.js';
import type { Situation } from '../scope/situation.js';
import type { Range } from './conditions.js';
import type { XpBonusHandler } from './handler.js';
import { traitOf } from './traits.js';
import type { ChainMode } from './verdict.js';

/** Handlers in order: a chain, or the inside of a group. */
export interface Members<Player extends Character = never, Fight extends FightResult = never> {
  readonly handlers: readonly XpBonusHandler<Player, Fight>[];
  readonly mode: ChainMode;
}

/** All that a link reads, rolls and may answer. */
export interface Behaviour {
  /** It passes unless these hold, and the formula `test` too. */
  readonly when: readonly Range[];
  readonly test?: Formula<Situation> | undefined;
  /** What it may answer then. */
  readonly may: readonly ('pay' | 'pass' | 'stop')[];
  readonly stopsAfterPaying?: boolean;
  /** The formulas that it works out to answer. */
  readonly formulas?: readonly Formula<Situation>[];
  /** The facts that its own code reads to answer, and whether that code rolls dice. */
  readonly reads?: readonly BuiltInFact[];
  readonly rolls?: boolean;
}

export const BEHAVIOUR: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.conduct');
/** The chain inside a group. */
export const MEMBERS: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.members');

export function behaviourOf(handler: XpBonusHandler<never, never>): Behaviour | undefined {
  return traitOf(handler, BEHAVIOUR) as Behaviour | undefined;
}

export function membersOf<Player extends Character, Fight extends FightResult>(
  handler: XpBonusHandler<Player, Fight>,
): Members<Player, Fight> | undefined {
  return traitOf(handler, MEMBERS) as Members<Player, Fight> | undefined;
}

/** Every link of a chain, each group followed by its members. */
export function allHandlers({ handlers }: Members): XpBonusHandler<never, never>[] {
  return handlers.flatMap((handler) => {
    const group = membersOf(handler);
    return group ? [handler, ...allHandlers(group)] : [handler];
  });
}

function behavioursOf(chain: Members): Behaviour[] {
  return allHandlers(chain).flatMap((handler) => behaviourOf(handler) ?? []);
}

/** The conditions of all built-in links. */
export function rangesOf(chain: Members): Range[] {
  return behavioursOf(chain).flatMap(({ when }) => when);
}

/** Whether a built-in link reads one of these facts, in any fight. */
export function readsAny(chain: Members, names: readonly string[]): boolean {
  const read = behavioursOf(chain).flatMap(({ when, test, formulas = [], reads = [] }) => [
    ...when.map(({ fact }) => fact),
    ...[test, ...formulas].flatMap((formula) => [...(formula?.reads ?? [])]),
    ...reads,
  ]);
  return names.some((name) => read.includes(name));
}

/** Whether a built-in link rolls dice, in any fight. */
export function rollsDice(chain: Members): boolean {
  return behavioursOf(chain).some(
    ({ rolls, formulas = [] }) => rolls || formulas.some(({ term }) => term.rolls),
  );
}
