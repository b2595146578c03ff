import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  factsOf,
  fightFrom,
  FIRST_WIN,
  ownFacts,
  playerAndResult,
  withFact,
} from '../../src/lab/draft/fight.js';
import { knownFacts } from '../../src/lab/facts.js';
import { buildChain, checkRulebook, fightOf, loadedDice } from '../../src/rules/index.js';

const RULES = checkRulebook({
  version: 1,
  facts: {
    party: { kind: 'whole', min: 2, max: 6 },
    rate: { kind: 'number', default: 1.5 },
    egg: { kind: 'boolean' },
    rank: { kind: 'choice', of: ['critter', 'elite'], default: 'elite' },
  },
  chain: [{ type: 'adjust', to: "party + rate + egg + (rank == 'elite')" }],
});

describe("a game's own facts", () => {
  it('start at their defaults, or at a value that suits them', () => {
    expect(ownFacts(FIRST_WIN, RULES)).toEqual({ party: 2, rate: 1.5, egg: false, rank: 'elite' });
  });

  it('move into range when the rules change, and stale ones are left out', () => {
    const own = { party: 9, rate: true, egg: true, rank: 'boss', gone: 3 };
    expect(ownFacts({ ...FIRST_WIN, own }, RULES)).toEqual({
      party: 6,
      rate: 1.5,
      egg: true,
      rank: 'elite',
    });
  });

  it('suit the chain, whatever was set', () => {
    const name = fc.constantFrom(...knownFacts(RULES).map((fact) => fact.name));
    const value = fc.oneof(fc.integer(), fc.double({ noNaN: true }), fc.boolean(), fc.string());
    fc.assert(
      fc.property(fc.array(fc.tuple(name, value)), (changes) => {
        const fight = changes.reduce((each, change) => withFact(each, ...change), FIRST_WIN);
        const sane = withFact(fight, 'rate', 2);
        const { steps } = buildChain(RULES).explain(...playerAndResult(sane, RULES), loadedDice());
        expect(steps[0]?.outcome).toBe('awarded');
      }),
    );
  });
});

describe('changing one fact', () => {
  it.each([
    ['enemyLevel', 4, { levelGap: 3 }],
    ['levelGap', -5, { levelGap: 0 }],
    ['winStreak', 0, { won: false, streak: 1 }],
    ['loseStreak', 3, { won: false, streak: 3 }],
    ['party', 4, { own: { party: 4 } }],
  ])('sets %s to %s', (name, value, changes) => {
    expect(withFact(FIRST_WIN, name, value)).toEqual({ ...FIRST_WIN, ...changes });
  });
});

it('takes over the fight that some facts describe', () => {
  const given = { level: 8, enemyLevel: 5, won: false, loseStreak: 2, baseXp: 40, party: 5 };
  expect(factsOf(fightFrom(...fightOf(given), RULES), RULES)).toMatchObject(given);
});
