import { checkRulebook, type Character, type FightResult, type Rulebook } from '../rules/index.js';
import type { FullRulebook } from '../rules/internal.js';
import { readStored, writeStored } from './storage.js';

const KEPT_KEY = 'seven-out:lab-rules';

let offered: FullRulebook | undefined;

/** Leaves a rulebook for the game to find when it next opens. */
export function offerRules(rulebook: FullRulebook): void {
  offered = rulebook;
}

/** The rulebook that the Lab offered, if any. It is handed over once. */
export function takeOfferedRules(): FullRulebook | undefined {
  const rulebook = offered;
  offered = undefined;
  return rulebook;
}

/** Keeps the rules on the title screen, or none, for a reload of this tab. */
export function keepRules(rulebook?: FullRulebook): void {
  writeStored(KEPT_KEY, rulebook ? JSON.stringify(rulebook) : null, 'sessionStorage');
}

export function keptRules(): FullRulebook | undefined {
  try {
    return checkRulebook(JSON.parse(readStored(KEPT_KEY, 'sessionStorage') ?? ''));
  } catch {
    // There are none, or they are damaged. The Lab still has its draft.
    return undefined;
  }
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
