import type { Character, FightResult, Rulebook } from '../rules/index.js';

let offered: Rulebook | undefined;

/** Leaves a rulebook for the game to find when it next opens. */
export function offerRules(rulebook: Rulebook): void {
  offered = rulebook;
}

/** The rulebook that the Lab offered, if any. It is handed over once. */
export function takeOfferedRules(): Rulebook | undefined {
  const rulebook = offered;
  offered = undefined;
  return rulebook;
}

/** A run's chain, and the fight that its camp gave the odds for. */
export interface RunChain {
  rulebook: Rulebook;
  player: Character;
  /** With a property for each of the game's own facts. */
  fight: FightResult;
}

let offeredChain: RunChain | undefined;

/** Leaves a run's chain for the Lab to find when it next opens. */
export function offerChain(chain: RunChain): void {
  offeredChain = chain;
}

/** The chain that the game offered, if any. It is handed over once. */
export function takeOfferedChain(): RunChain | undefined {
  const chain = offeredChain;
  offeredChain = undefined;
  return chain;
}
