import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  audit,
  buildChain,
  checkExamples,
  checkRulebook,
  fightOf,
  formatRulebook,
  odds,
  pace,
  parseRulebook,
  seededDice,
  typicalFight,
  xpAtLevel,
} from '../../../src/rules/index.js';
import { PLAIN_GAMES } from './plain.js';

const preset = (name: string) =>
  parseRulebook(readFileSync(`assets/rulebooks/${name}.json`, 'utf8'));

describe.each(Object.entries(PLAIN_GAMES))('%s', (name, play) => {
  const rulebook = preset(name);
  const chain = buildChain(rulebook);

  it('agrees with a plain function on 2,000 fights, in which every link applies', () => {
    const applied = new Set<string>();
    for (let seed = 0; seed < 2000; seed++) {
      const { facts, xp } = play(seededDice(`fight ${seed}`), seededDice(seed));
      const [player, fight] = fightOf(facts);
      const { xp: bonus, steps } = chain.explain(player, fight, seededDice(seed));
      expect(fight.baseXp + bonus, JSON.stringify(facts)).toBe(xp);
      for (const step of steps) if (step.outcome === 'awarded') applied.add(step.id);
    }
    expect([...applied].sort()).toEqual(rulebook.chain.map(({ id }) => id).sort());
  });

  it('passes its examples and the audit, and labels every link', () => {
    const results = checkExamples(rulebook);
    expect(results.length).toBeGreaterThan(1);
    expect(results.filter(({ passed }) => !passed)).toEqual([]);
    expect(audit(chain)).toEqual([]);
    expect(rulebook.chain.filter(({ label }) => !label)).toEqual([]);
  });

  it('is the same after formatting', () => {
    expect(parseRulebook(formatRulebook(rulebook))).toEqual(rulebook);
  });

  it('has a typical fight that reaches its last level', () => {
    const { levels } = rulebook;
    const rows = pace({ chain, levels, fight: typicalFight(rulebook), runs: 1 });
    expect(rows.at(-1)).toMatchObject({ level: levels!.length + 1, reached: 1 });
  });
});

it.each([
  ['monster-catcher', 100, 1_000_000],
  ['dungeon-crawler', 8, 35_309],
  ['staged-server', 1000, 16_566_949_800],
  ['chat-levels', 2, 100],
  ['chat-levels', 4, 100 + 155 + 220],
])('in %s, level %i begins at %i XP', (name, level, xp) => {
  expect(xpAtLevel(level, preset(name).levels!)).toBe(xp);
});

it('takes the curve of another species of monster', () => {
  const total = 'floor(6 * level ^ 3 / 5) - 15 * level ^ 2 + 100 * level - 140';
  const { levels } = checkRulebook({ version: 1, chain: [], curve: { maxLevel: 100, total } });
  expect([levels![0], levels!.at(-1)]).toEqual([9, 1_059_860]);
});

it('expects exactly 20 XP for a chat message', () => {
  const { expectedXp, outcomes } = odds(buildChain(preset('chat-levels')), ...fightOf({}));
  expect(expectedXp.toFraction()).toBe('20');
  expect(outcomes.map(({ probability }) => probability.toFraction())).toEqual(
    Array(11).fill('1/11'),
  );
});
