import type { Rulebook } from '../rules/index.js';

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
