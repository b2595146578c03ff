import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FIRST_WIN, withFact } from '../../src/lab/draft/fight.js';
import { exampleOf } from '../../src/lab/tools/try-it/new-example.js';
import { takeTrip } from '../../src/lab/tools/try-it/trip.js';
import { knownFacts } from '../../src/lab/facts.js';
import { checkExamples, seededDice } from '../../src/rules/index.js';
import { adjust, game, GAMES, preset } from './tab-support.js';

const LIKE_THE_PLAYER = game([adjust('sum', 'total + attack + xp + roll(6) * levelGap + rounds')], {
  name: 'facts named like parts of the player',
  facts: { attack: { kind: 'whole', default: 3 }, xp: { kind: 'whole', default: 7 } },
});

it.each([...['classic', 'stacking', ...GAMES].map(preset), LIKE_THE_PLAYER])(
  'any trip saved as an example passes: $name',
  (rulebook) => {
    const change = fc.constantFrom(...knownFacts(rulebook)).chain((fact) => {
      const value =
        fact.kind === 'choice'
          ? fc.constantFrom(...fact.of)
          : fact.kind === 'boolean'
            ? fc.boolean()
            : fc.integer({ min: -3, max: 40 });
      return fc.tuple(fc.constant(fact.name), value);
    });
    fc.assert(
      fc.property(fc.array(change), fc.nat(), (changes, seed) => {
        const fight = changes.reduce(
          (last, [name, value]) => withFact(last, name, value),
          FIRST_WIN,
        );
        const example = exampleOf(rulebook, fight, takeTrip(rulebook, fight, seededDice(seed)));
        expect(checkExamples({ ...rulebook, examples: [example] })).toMatchObject([
          { passed: true },
        ]);
      }),
      { numRuns: 40 },
    );
  },
);

it('a saved trip gives the whole fight, under a name of its own', () => {
  const rulebook = preset('mmo');
  const fight = withFact(FIRST_WIN, 'elite', true);
  const trip = takeTrip(rulebook, fight, seededDice(1));
  const first = exampleOf(rulebook, fight, trip);
  expect(first).toMatchObject({
    name: 'A win at level 1',
    given: { level: 1, enemyLevel: 1, baseXp: 100, elite: true, party: 1, rounds: 3 },
    xp: 100,
  });
  expect(exampleOf({ ...rulebook, examples: [first] }, fight, trip).name).toBe(
    'A win at level 1 (2)',
  );
});

it('a saved trip names the choices that the chain reads, so that it outlasts a new default', () => {
  const tier = { kind: 'choice', of: ['minion', 'boss'], default: 'minion' };
  const chain = [adjust('boss', 'total * 5', { when: { tier: 'boss' } })];
  const rulebook = game(chain, { facts: { tier, unread: tier } });
  const example = exampleOf(rulebook, FIRST_WIN, takeTrip(rulebook, FIRST_WIN, seededDice(1)));
  expect(example).toMatchObject({
    name: 'A win at level 1, minion',
    given: { level: 1, baseXp: 100, tier: 'minion' },
    xp: 100,
  });
  const later = game(chain, {
    facts: { tier: { ...tier, default: 'boss' }, unread: tier },
    examples: [example],
  });
  expect(checkExamples(later)).toMatchObject([{ passed: true }]);
});

it('a saved even fight stays even when a link comes to read the gap', () => {
  const [rulebook, fight] = [game([]), withFact(FIRST_WIN, 'level', 20)];
  const examples = [exampleOf(rulebook, fight, takeTrip(rulebook, fight, seededDice(1)))];
  const later = game([adjust('weak', 0, { when: 'levelGap < 0' })], { examples });
  expect(checkExamples(later)).toMatchObject([{ passed: true }]);
});
