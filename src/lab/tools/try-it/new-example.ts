import type { Example, Rulebook } from '../../../rules/index.js';
import { factsOf, ownFacts, type Fight } from '../../draft/fight.js';
import { freeName } from '../../draft/names.js';
import { factsNamed } from '../../links.js';
import { tripInWords, type Trip } from './trip.js';

/** The example that repeats this trip, under a name that no other has. */
export function exampleOf(rulebook: Rulebook, fight: Fight, trip: Trip): Example {
  const named = factsNamed(rulebook);
  const choices = Object.entries(ownFacts(fight, rulebook)).filter(
    ([name, value]) => typeof value === 'string' && named.includes(name),
  );
  const title = [`A ${tripInWords(fight, trip)}`, ...choices.map(([, choice]) => choice)].join(
    ', ',
  );
  return {
    name: freeName(title, rulebook.examples),
    // Every fact, so that no later link or default makes it another fight.
    given: factsOf(fight, rulebook),
    ...(trip.faces.length > 0 && { rolls: trip.faces }),
    xp: fight.baseXp + trip.xp,
  };
}
