import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { buildModifiers, formatRulebook, loadRules } from '../../../src/rules/index.js';
import type { ModifierChain } from '../../../src/rules/index.js';
import { adding, reloaded, rulesWith } from './support.js';

const fixture = (name: string) => readFileSync(`test/fixtures/${name}.json`, 'utf8');
const rules = loadRules(fixture('rulebook-v1-ranks'));
const turnsIn = ({ modifiers }: ModifierChain) => modifiers.map(({ turns }) => turns);

describe('what was stored', () => {
  it('opens whole: an actor of version 1', () => {
    const saved = JSON.parse(fixture('actor-v1'));
    const hero = rules.restore(saved);
    expect(hero).toMatchObject({ level: 3, xp: 25, stats: { attack: 110, speed: 187 } });
    expect(reloaded(hero)).toEqual(saved);
  });

  it('opens whole: modifier JSON of version 4', () => {
    const saved = JSON.parse(fixture('modifiers-v4'));
    const buffs = buildModifiers(rules.rulebook, { saved });
    const { stats } = buffs.handle({ name: 'Orc', stats: { attack: 100, speed: 100 } });
    expect(stats).toMatchObject({ attack: 110, speed: 187 });
    expect(reloaded(buffs)).toEqual(saved);
  });

  it('opens whole: a rulebook with ranks, labels and meta', () => {
    const { stats, buffs } = JSON.parse(fixture('rulebook-v1-ranks'));
    const again = loadRules(formatRulebook(rules.rulebook)).rulebook;
    expect([again.stats, again.buffs]).toEqual([stats, buffs]);
  });

  it('is modifier JSON of version 3 while nothing newer is used', () => {
    expect(buildModifiers(rules.rulebook).with('whetstone').with('haste').toJSON().version).toBe(3);
  });
});

describe('a damaged save', () => {
  const saved = JSON.parse(fixture('actor-v1'));
  it.each([
    [JSON.stringify(saved), /JSON\.parse/],
    [null, /null/],
    [{ ...saved, version: 2 }, /version/],
    [{ ...saved, xp: undefined }, /xp/],
    [{ ...saved, level: 0 }, /level/],
    [{ ...saved, loseStreak: 1 }, /both a winStreak and a loseStreak/],
    [{ ...saved, gold: 5 }, /gold/],
    [{ ...saved, given: { atack: 5 } }, /"atack".*"attack"/],
    [{ ...saved, given: { elite: 'yes' } }, /elite/],
    [JSON.parse(fixture('actor-v1').replace('haste', 'hast')), /"hast"/],
  ])('is refused with its cause (%#)', (damaged, cause) => {
    expect(() => rules.restore(damaged)).toThrow(cause);
    expect(() => rules.restore(damaged)).toThrow('The saved actor cannot be restored: ');
  });
});

describe('a save under a patched file', () => {
  function patched(before: object, after: object, times: (number | undefined)[]) {
    const hero = rulesWith({ rage: adding(1, before) }).actor();
    for (const turns of times) hero.add('rage', { turns });
    const next = rulesWith({ rage: adding(1, after) });
    const chain = buildModifiers(next.rulebook, { saved: reloaded(hero.modifiers) });
    return { actor: turnsIn(next.restore(reloaded(hero)).modifiers), chain: turnsIn(chain) };
  }

  it.each([
    [[10, 4, 7], 1, [10]],
    [[4, 7, 10], 1, [10]],
    [[10, 4, 7], 2, [10, 7]],
  ])('keeps, of copies with %j left, the %i longest', (times, maxStacks, left) => {
    const kept = patched({ turns: 10, maxStacks: 3 }, { turns: 10, maxStacks }, times);
    expect(kept).toEqual({ actor: left, chain: left });
  });

  it('does not add up the copies that no longer fit', () => {
    const rage = { turns: 10, stacking: 'extend' };
    const kept = patched({ ...rage, maxStacks: 3 }, rage, [undefined, undefined, undefined]);
    expect(kept).toEqual({ actor: [10], chain: [10] });
  });

  it('keeps a buff on that was made permanent, unless its time was its own', () => {
    expect(patched({ turns: 3 }, {}, [undefined, 5]).actor).toEqual([undefined, 5]);
  });

  it('keeps its level and XP under another curve', () => {
    const hero = rulesWith({}, { levels: [10, 20] }).actor({ xp: 15 });
    const later = rulesWith({}, { levels: [100, 200] }).restore(reloaded(hero));
    expect(later).toMatchObject({ level: 2, xp: 15, progress: { fraction: 0 } });
  });
});

it('keeps both copies of a slotted buff that was moved', () => {
  const { rulebook } = rulesWith({ darts: adding(1, { slot: 'hand' }) });
  const buffs = buildModifiers(rulebook).with('darts').with('darts', { maxStacks: 2 }).move(1, 0);
  const loaded = buildModifiers(rulebook, { saved: reloaded(buffs) });
  expect(loaded.modifiers).toHaveLength(2);
  expect(reloaded(loaded)).toEqual(reloaded(buffs));
});
