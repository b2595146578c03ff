import type { Example, Rulebook } from '../../../rules/index.js';
import type { Fight } from '../../draft/fight.js';
import { tellingFacts } from '../telling-facts.js';
import { tripInWords, type Trip } from '../trip.js';

export function freeName(title: string, examples: readonly { name: string }[] = []): string {
  const taken = new Set(examples.map(({ name }) => name));
  let name = title;
  for (let copy = 2; taken.has(name); copy++) name = `${title} (${copy})`;
  return name;
}

/** The example that repeats this trip, under a name that no other has. */
export function exampleOf(rulebook: Rulebook, fight: Fight, trip: Trip): Example {
  return {
    name: freeName(`A ${tripInWords(fight, trip)}`, rulebook.examples),
    given: tellingFacts(fight, rulebook),
    ...(trip.faces.length > 0 && { rolls: trip.faces }),
    xp: fight.baseXp + trip.xp,
  };
}
