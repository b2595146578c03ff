import type { Example, Rulebook } from '../../../rules/index.js';
import { ownFacts, type Fight } from '../../draft/fight.js';
import { factsNamed } from '../../links.js';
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
  // A choice says what was fought, so it is written down even where it is the default.
  const named = factsNamed(rulebook);
  const choices = Object.entries(ownFacts(fight, rulebook)).filter(
    ([name, value]) => typeof value === 'string' && named.includes(name),
  );
  const title = [`A ${tripInWords(fight, trip)}`, ...choices.map(([, choice]) => choice)].join(
    ', ',
  );
  return {
    name: freeName(title, rulebook.examples),
    given: { ...tellingFacts(fight, rulebook), ...Object.fromEntries(choices) },
    ...(trip.faces.length > 0 && { rolls: trip.faces }),
    xp: fight.baseXp + trip.xp,
  };
}
