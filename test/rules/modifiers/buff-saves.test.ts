import { describe, expect, it } from 'vitest';
import { AddStat, buildModifiers, ModifierChain } from '../../../src/rules/index.js';
import { fixture, throughJson } from '../support/helpers.js';
import { HERO, RULES } from './buff-support.js';
import { own, turnsOf } from './support.js';

const empty = buildModifiers(RULES);
const patched = (buffs: object) => ({ ...RULES, buffs: { ...RULES.buffs, ...buffs } });

describe('saved buffs', () => {
  it('of version 3 open whole', () => {
    const saved = JSON.parse(fixture('modifiers-v3.json'));
    const chain = buildModifiers(RULES, { saved });
    expect(chain.handle(HERO).stats).toEqual({ strength: 15, attack: 93, speed: 210 });
    expect(turnsOf(chain)).toEqual([undefined, 1.75, 0.25, undefined, 0.5]);
    expect(chain.toJSON()).toStrictEqual(saved);
  });

  it('load as a chain that a test finds equal to the saved one', () => {
    const chain = empty.with('rage', { label: 'Fury' }).with({ id: 'ring', stats: {} }).tick(0.5);
    const loaded = buildModifiers(throughJson(RULES), { saved: throughJson(chain) });
    expect(loaded).toEqual(chain);
    expect(loaded).not.toEqual(chain.tick());
  });

  it('are held by name, so that a patch reaches them', () => {
    const saved = throughJson(empty.with('maul').with('rage').with('rage').tick());
    expect(saved.modifiers[0]).toEqual({ type: '$buff', id: 'maul' });
    const rules = patched({
      maul: { label: 'Borrowed maul', turns: 9, stats: { attack: { add: 70 } } },
      rage: { ...RULES.buffs.rage, maxStacks: 1 },
    });
    const chain = buildModifiers(rules, { saved });
    expect(chain.handle(HERO).stats).toEqual({ strength: 15, attack: 110, speed: 300 });
    expect(chain.modifiers).toMatchObject([{ label: 'Borrowed maul', turns: 9 }, { turns: 2 }]);
  });

  it('name a buff that the file has lost, and the remedy', () => {
    const saved = buildModifiers(patched({ ward: { stats: {} } }))
      .with('ward')
      .toJSON();
    expect(() => buildModifiers(RULES, { saved })).toThrow(/"ward".*Put it back/);
  });

  it('need their rulebook', () => {
    expect(() => ModifierChain.fromJSON(empty.with('maul').toJSON())).toThrow('buildModifiers');
  });

  it("mix with a game's own types, one called buff among them", () => {
    const make = () =>
      Object.assign(
        own(() => ({ strength: 1 })),
        { type: 'buff' },
      );
    const saved = throughJson(empty.with(make()).with('maul'));
    expect(
      buildModifiers(RULES, { saved, types: { buff: make } }).handle(HERO).stats,
    ).toMatchObject({ attack: 12 });
  });

  it('are written as version 1 while there are none', () => {
    expect(empty.toJSON()).toEqual({ version: 1, modifiers: [] });
    expect(empty.with(new AddStat('speed', 1)).toJSON().version).toBe(1);
  });

  it.each([
    [{ saved: '{}' }, 'must be an object'],
    [{ saved: null }, 'must be an object'],
    [{ save: {} }, 'has no "save"'],
    [{ version: 1, modifiers: [] }, 'has no "version"'],
  ])('are refused as %j', (options, message) => {
    expect(() => buildModifiers(RULES, options as never)).toThrow(message);
  });
});

it.each(['modifiers-v1.json', 'modifiers-v2.json'])('%s opens under a rulebook too', (name) => {
  const saved = JSON.parse(fixture(name));
  const hero = { name: 'Hero', stats: { attack: 10, defence: 20, crit: 0.1, resist: 3 } };
  const chain = buildModifiers({ version: 1, stats: { luck: {} } }, { saved });
  expect(chain.handle(hero)).toEqual(ModifierChain.fromJSON(saved).handle(hero));
  expect(chain.toJSON()).toStrictEqual(saved);
});
