import { Ajv } from 'ajv';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { rulebookJsonSchema } from '../../../scripts/rulebook-schema.js';
import { buildModifiers, checkExamples, checkRulebook } from '../../../src/rules/index.js';
import { formatRulebook, parseRulebook, RulebookError } from '../../../src/rules/index.js';
import { explainBuffExample } from '../../../src/rules/internal.js';
import { RULES } from '../modifiers/buff-support.js';
import { fixture, thrownBy } from '../support/helpers.js';

const validate = new Ajv().compile(rulebookJsonSchema());
const problemsOf = (rules: object) =>
  (thrownBy(() => checkRulebook(rules)) as RulebookError).problems;

const withStat = (attack: unknown) => ({ version: 1, stats: { attack, speed: {} } });
const withStep = (step: unknown) => withStat({ steps: [step] });
const withBuff = (rage: unknown) => ({ ...withStat({}), buffs: { rage } });
const withFeeds = (stats: unknown) => withBuff({ stats });
const withExample = (example: object) => ({
  ...withFeeds({}),
  buffExamples: [{ name: 'One', stats: { attack: 0 }, ...example }],
});

describe('a file with stats', () => {
  it('opens whole, with an empty chain, and is formatted as it was stored', () => {
    const text = fixture('rulebook-v1-stats.json');
    expect(parseRulebook(text)).toEqual({ ...RULES, mode: 'first', chain: [] });
    expect(formatRulebook(parseRulebook(text))).toBe(text);
  });

  it('passes the JSON Schema, as the presets do', () => {
    const presets = ['action-rpg', 'block-builder', 'moba', 'monster-battler'].map((name) =>
      JSON.parse(readFileSync(`assets/rulebooks/${name}.json`, 'utf8')),
    );
    for (const rules of [RULES, ...presets]) expect(validate(rules)).toBe(true);
  });

  it('takes numbers in quotes, and stats that formulas could not name', () => {
    const { buffs } = checkRulebook({
      version: 1,
      stats: { 'crit chance': {}, damageTaken: {} },
      buffs: { luck: { turns: '2.5', stacking: 'Renew', stats: { 'crit chance': { add: '5' } } } },
    });
    expect(buffs!.luck).toEqual({
      turns: 2.5,
      stacking: 'renew',
      stats: { 'crit chance': { add: 5 } },
    });
  });

  it('is read again after it has been changed in place', () => {
    const rules = structuredClone(RULES);
    const strength = () =>
      buildModifiers(rules).handle({ name: 'Orc', stats: { strength: 30 } }).stats.strength;
    expect(strength()).toBe(20);
    rules.stats.strength.max = 25;
    expect(strength()).toBe(25);
  });
});

it.each<[object, string, string]>([
  [{ version: 1 }, 'chain', 'Missing'],
  [{ version: 1, stats: [] }, 'stats', 'an object of stats'],
  [withStat(20), 'stats.attack', 'such as {}'],
  [withStat({ maximum: 5 }), 'stats.attack.maximum', 'Did you mean "max"?'],
  [withStat({ decimals: 10 }), 'stats.attack.decimals', 'from 0 to 9'],
  [withStat({ derived: true }), 'stats.attack.derived', 'or a formula'],
  [withStat({ steps: {} }), 'stats.attack.steps', 'a list'],
  [withStep('value * 2'), 'stats.attack.steps[0]', 'a step such as'],
  [withStep({ sum: 'add' }), 'stats.attack.steps[0].to', 'Missing'],
  [withStep({ higest: 'x', to: 'x' }), 'stats.attack.steps[0].higest', '"highest"'],
  [withStep({ sum: 'x', each: 'x', to: 'x' }), 'stats.attack.steps[0].each', 'only one'],
  [withBuff([]), 'buffs.rage', 'a buff such as'],
  [withBuff({}), 'buffs.rage.stats', 'Missing'],
  [withBuff({ stats: {}, duration: 3 }), 'buffs.rage.duration', 'turns'],
  [withBuff({ stats: {}, turns: 0 }), 'buffs.rage.turns', 'above 0'],
  [withBuff({ stats: {}, maxStacks: 1.5 }), 'buffs.rage.maxStacks', 'whole'],
  [withBuff({ stats: {}, stacking: 'reset' }), 'buffs.rage.stacking', 'renew'],
  [withBuff({ stats: {}, tags: 'curse' }), 'buffs.rage.tags', '["curse"]'],
  [withBuff({ stats: {}, when: { level: 1 } }), 'buffs.rage.when', 'a formula such as'],
  [withFeeds({ attack: 5 }), 'buffs.rage.stats.attack', '{ "add": 5 }'],
  [{ ...withFeeds({}), buffExamples: {} }, 'buffExamples', 'a list'],
  [{ ...withFeeds({}), buffExamples: [1] }, 'buffExamples[0]', 'an example'],
  [withExample({ stats: {} }), 'buffExamples[0].stats', 'checks nothing'],
  [withExample({ stats: undefined }), 'buffExamples[0].stats', 'Missing'],
  [withExample({ buffs: 'rage' }), 'buffExamples[0].buffs', 'a list'],
  [withExample({ buffs: [{}] }), 'buffExamples[0].buffs[0]', "a buff's name"],
])('refuses the wrong shape %#, as the JSON Schema does', (rules, path, message) => {
  expect(problemsOf(rules)).toMatchObject([{ path, message: expect.stringContaining(message) }]);
  expect(validate(rules)).toBe(false);
});

const many = (count: number, one: object) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`n${index}`, one]));

it.each<[object, string, string]>([
  [{ version: 1, stats: { level: {} } }, 'stats.level', 'reserved'],
  [{ version: 1, stats: JSON.parse('{ "__proto__": {} }') }, 'stats.__proto__', 'reserved'],
  [{ version: 1, stats: { ' ': {} } }, 'stats[" "]', 'blank'],
  [{ version: 1, stats: many(201, {}) }, 'stats', 'at most 200'],
  [{ ...withStat({}), values: { speed: 5 } }, 'values.speed', 'already a stat'],
  [
    { ...withStat({ derived: 'a' }), values: { a: '1 + b', b: 'attack' } },
    'stats.attack.derived',
    'attack → a → b → attack',
  ],
  [
    {
      ...withFeeds({ speed: { add: 'a' } }),
      ...withStat({ derived: 'speed' }),
      values: { a: 'attack' },
    },
    'buffs.rage.stats.speed.add',
    'attack → speed → a → attack',
  ],
  [
    { ...withStat({ derived: 'a' }), values: { a: 'rounds' } },
    'stats.attack.derived',
    'belongs to a fight',
  ],
  [withStep({ sum: 'more', to: 'add * more' }), 'stats.attack.steps[0].to', 'no pool but its own'],
  [withStat({ min: 5, max: 4 }), 'stats.attack.max', 'below min 5'],
  [withStat({ max: -1 }), 'stats.attack.max', 'default min of 0'],
  [withStat({ derived: '2 * sped' }), 'stats.attack.derived', 'Did you mean "speed"?'],
  [withStat({ derived: 'value' }), 'stats.attack.derived', 'step'],
  [withStat({ derived: 'roll(6)' }), 'stats.attack.derived', 'dice'],
  [withStat({ derived: '2d6' }), 'stats.attack.derived', 'dice'],
  [withStat({ derived: 'baseXp' }), 'stats.attack.derived', 'fight'],
  [withStep({ sum: 'value', to: 1 }), 'stats.attack.steps[0].sum', 'reserved'],
  [withStep({ sum: 'my-pool', to: 1 }), 'stats.attack.steps[0].sum', 'cannot stand in a formula'],
  [withStep({ to: 'attack * 2' }), 'stats.attack.steps[0].to', 'write value or base'],
  [{ ...withStat({}), buffs: { '': { stats: {} } } }, 'buffs[""]', 'blank'],
  [withFeeds({ atack: { add: 1 } }), 'buffs.rage.stats.atack', 'Did you mean "attack"?'],
  [withFeeds({ attack: { precent: 1 } }), 'buffs.rage.stats.attack.precent', '"percent"?'],
  [
    { ...withFeeds({ attack: { add: 1 } }), ...withStat({ steps: [] }) },
    'buffs.rage.stats.attack.add',
    'a step that names it',
  ],
  [
    { ...withFeeds({ attack: { add: 1 } }), stats: undefined, chain: [] },
    'buffs.rage.stats.attack',
    'add "attack": {}',
  ],
  [
    { ...withFeeds({ attack: { add: 1 } }), ...withStat({ decimals: -1 }) },
    'stats.attack.decimals',
    'whole',
  ],
  [
    withBuff({ when: 'attack > 5', stats: { attack: { add: 1 } } }),
    'buffs.rage.when',
    'attack → attack',
  ],
  [
    { ...withFeeds({ speed: { add: 'attack' } }), ...withStat({ derived: 'speed' }) },
    'buffs.rage.stats.speed.add',
    'attack → speed → attack',
  ],
  [withExample({ buffs: ['rgae'] }), 'buffExamples[0].buffs[0]', 'Did you mean "rage"?'],
  [{ ...withExample({ buffs: ['rage'] }), buffs: undefined }, 'buffExamples[0].buffs[0]', 'Add it'],
  [withExample({ given: { sped: 1 } }), 'buffExamples[0].given.sped', 'Did you mean "speed"?'],
  [withExample({ given: { level: 0 } }), 'buffExamples[0].given.level', '1 or more'],
  [withExample({ stats: { level: 1 } }), 'buffExamples[0].stats.level', 'Unknown stat'],
  [{ ...withExample({}), stats: {} }, 'buffExamples[0].stats', 'needs "stats"'],
])('tells of the mistake %# once', (rules, path, message) => {
  expect(problemsOf(rules)).toMatchObject([{ path, message: expect.stringContaining(message) }]);
});

it("places a formula's fault in the file", () => {
  const text = '{ "version": 1,\n  "stats": { "attack": { "derived": "2 * luck" } } }';
  expect((thrownBy(() => parseRulebook(text)) as RulebookError).problems).toMatchObject([
    { line: 2, column: 42 },
  ]);
});

it('works out a chain of 200 stats, each from the next', () => {
  const stats = Object.fromEntries(
    Array.from({ length: 200 }, (_, n) => [`s${n}`, { derived: n < 199 ? `s${n + 1} + 1` : 1 }]),
  );
  expect(buildModifiers({ version: 1, stats }).handle({ name: 'Orc', stats: {} }).stats.s0).toBe(
    200,
  );
});

describe('buff examples', () => {
  const rulebook = checkRulebook({
    ...RULES,
    examples: [{ name: 'XP', given: { baseXp: 5 }, xp: 5 }],
    buffs: { ...RULES.buffs, broken: { stats: { speed: { add: '1 / (level - 1)' } } } },
    buffExamples: [
      ...RULES.buffExamples,
      {
        name: 'Hurt',
        given: { strength: 1, health: 5 },
        buffs: ['last-stand'],
        stats: { attack: 5 },
      },
      { name: 'Broken', buffs: ['broken'], stats: { speed: 1 } },
    ],
  });

  it('give a row for each stat, after the XP examples', () => {
    expect(checkExamples(rulebook)).toEqual([
      { name: 'XP', expected: 5, actual: 5, passed: true },
      { name: 'Angry, with a maul', stat: 'attack', expected: 48, actual: 48, passed: true },
      { name: 'Angry, with a maul', stat: 'speed', expected: 280, actual: 280, passed: true },
      { name: 'Hurt', stat: 'attack', expected: 5, actual: 4, passed: false },
      {
        name: 'Broken',
        stat: 'speed',
        expected: 1,
        actual: null,
        passed: false,
        error: expect.stringContaining('divides by 0'),
      },
    ]);
  });

  it('stop once they have taken too long', () => {
    const steps = Array(50).fill({ sum: 'x', to: `value${' + x'.repeat(200)}` });
    const example = { name: 'Heavy', buffs: Array(200).fill('b'), stats: { a: 2_000_000 } };
    const results = checkExamples({
      version: 1,
      stats: { a: { steps } },
      buffs: { b: { stats: { a: { x: 1 } } } },
      buffExamples: Array(50).fill(example),
    });
    expect(results[0]!.passed).toBe(true);
    expect(results.at(-1)!.error).toContain('Not run');
  });

  it('can be explained', () => {
    const { stats } = explainBuffExample(rulebook, rulebook.buffExamples![1]!);
    expect(stats!.attack!.steps.map(({ after }) => after)).toEqual([2, 2, 4, 4]);
  });
});
