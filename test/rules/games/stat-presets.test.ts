import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { buildChain, buildModifiers, checkExamples } from '../../../src/rules/index.js';
import { createCharacter, createFightResult, formatRulebook } from '../../../src/rules/index.js';
import { parseRulebook, seededDice, type ModifierChain } from '../../../src/rules/index.js';
import { creatureOf } from '../../../src/rules/internal.js';
import { PLAIN_STATS } from './plain-stats.js';

const textOf = (name: string) => readFileSync(`assets/rulebooks/${name}.json`, 'utf8');
const preset = (name: string) => parseRulebook(textOf(name));

/** A buff for each amount, the pools taking turns. */
function withAmounts(chain: ModifierChain, stat: string, pools: Record<string, number[]>) {
  return Object.entries(pools)
    .flatMap(([pool, amounts]) => amounts.map((amount, turn) => ({ pool, amount, turn })))
    .sort((a, b) => b.turn - a.turn)
    .reduce(
      (buffs, { pool, amount }) => buffs.with({ id: pool, stats: { [stat]: { [pool]: amount } } }),
      chain,
    );
}

describe.each(Object.entries(PLAIN_STATS))('%s', (name, plain) => {
  const rulebook = preset(name);

  it('agrees with a plain function on 2,000 cases, in handle and in explain', () => {
    const empty = buildModifiers(rulebook);
    for (let seed = 0; seed < 2000; seed++) {
      const { given, stat, pools, expected } = plain(seededDice(seed));
      const [chain, creature] = [withAmounts(empty, stat, pools), creatureOf(rulebook, given)];
      const found = [
        chain.handle(creature).stats[stat],
        chain.explain(creature).stats![stat]!.value,
      ];
      expect(found, JSON.stringify({ given, pools })).toEqual([expected, expected]);
    }
  });

  it('passes its examples, and labels every buff', () => {
    const results = checkExamples(rulebook);
    expect(results.filter(({ stat }) => stat).length).toBeGreaterThan(2);
    expect(results.filter(({ passed }) => !passed)).toEqual([]);
    expect(Object.values(rulebook.buffs!).filter(({ label }) => !label)).toEqual([]);
  });

  it('is the same after formatting', () => {
    expect(parseRulebook(formatRulebook(rulebook))).toEqual(rulebook);
  });
});

it('gives 18.9 damage in block-builder for 1 + 7 + 3 + 7, −0.25 of the base and 0.4 of the total', () => {
  const pools = { add: [7, 3, 7], ofBase: [-0.25], ofTotal: [0.4] };
  const chain = withAmounts(buildModifiers(preset('block-builder')), 'attackDamage', pools);
  expect(chain.handle({ name: 'Miner', stats: { attackDamage: 1 } }).stats).toEqual({
    attackDamage: 18.9,
  });
});

it('pays half as much again in action-rpg until the elixir wears off', () => {
  const rulebook = preset('action-rpg');
  const hero = createCharacter({ stats: { strength: 14 } });
  const bonusWith = (buffs: ModifierChain) =>
    buildChain(rulebook).handle(buffs.handle(hero), createFightResult({ baseXp: 200 }));
  const drunk = buildModifiers(rulebook).with('elixir');
  expect([drunk, drunk.tick(1799.9), drunk.tick(1800)].map(bonusWith)).toEqual([100, 100, 0]);
});
