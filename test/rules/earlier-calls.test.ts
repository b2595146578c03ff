import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as xp from '../../src/rules/index.js';
import { always, throughJson } from './support/helpers.js';
import { withWork } from './support/work.js';

describe('buildModifiers', () => {
  const quest = xp.defineLinkType({ type: 'quest', fields: {}, create: ({ id }) => always(id, 5) });
  const buffs = { rage: { turns: 2, stats: { attack: { add: 5 } } } };
  const file = () => ({ version: 1, chain: [{ type: 'quest' }], stats: { attack: {} }, buffs });

  it('refuses a link type that it was not given, though an earlier call was', () => {
    const [rulebook, linkTypes] = [file(), [quest]];
    xp.buildModifiers(rulebook, { linkTypes });
    expect(() => xp.buildModifiers(rulebook)).toThrow(/Unknown type "quest"/);
    linkTypes[0] = { ...quest, type: 'errand' };
    expect(() => xp.buildModifiers(rulebook, { linkTypes })).toThrow(/Unknown type "quest"/);
  });

  it('loads a chain that equals the saved one, whatever was built in between', () => {
    const chain = xp.buildModifiers(file(), { linkTypes: [quest] }).with('rage');
    xp.buildModifiers({ version: 1, stats: { speed: {} } });
    const saved = throughJson(chain);
    expect(xp.buildModifiers(file(), { linkTypes: [quest], saved })).toEqual(chain);
  });
});

it('charges each analysis the same, whatever was played before it', () => {
  const rulebook = xp.parseRulebook(readFileSync('assets/rulebooks/monster-catcher.json'));
  const chain = xp.buildChain({
    version: 1,
    chain: [{ type: 'bonus', xp: '(level + d20) ^ 1.371' }],
  });
  const fight = xp.fightOf({ level: 7 });
  const charges = () => [
    withWork(() => xp.odds(chain, ...fight)).work,
    withWork(() => xp.checkExamples(rulebook)).work,
  ];
  const first = charges();
  for (let face = 1; face <= 20; face++) chain.handle(...fight, xp.loadedDice(face));
  expect(charges()).toEqual(first);
});

it('passes on what onProgress throws, even an AnalysisError of its own', () => {
  const file = (rate: number) => ({
    version: 1,
    chain: [{ type: 'bonus', xp: `${rate} * level` }],
  });
  const onProgress = () => {
    throw new xp.AnalysisError('Mine');
  };
  expect(() => xp.diffRulebooks(file(2), file(3), { onProgress })).toThrow('Mine');
});
