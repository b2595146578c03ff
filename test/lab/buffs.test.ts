import { describe, expect, it } from 'vitest';
import { decodeDraft, encodeDraft, firstDraft } from '../../src/lab/draft/draft.js';
import { opened } from '../../src/lab/draft/setting.js';
import { removed } from '../../src/lab/draft/rename/entries.js';
import { rename } from '../../src/lab/draft/rename/rename.js';
import { buffsFollowing } from '../../src/lab/draft/rename/pools.js';
import {
  buffOf,
  buffTexts,
  statOf,
  statTexts,
  withPool,
  type StepTexts,
} from '../../src/lab/tools/buffs/form-texts.js';
import {
  chainWith,
  exampleOf,
  explain,
  factsRead,
  filledIn,
  outfitOf,
  outfitOfExample,
  wornIn,
} from '../../src/lab/draft/outfit.js';
import { entriesOf } from '../../src/lab/tools/examples/example-entries.js';
import { checkExamples, checkRulebook } from '../../src/rules/index.js';
import { fixture } from './support.js';
import { preset } from './tab-support.js';

const PRESETS = ['block-builder', 'action-rpg', 'monster-battler', 'moba'];
const book = (parts: object) => checkRulebook({ version: 1, ...parts });
const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
const mapped = <T>(entries: Record<string, T>, map: (name: string, entry: T) => unknown) =>
  Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, map(name, entry)]));

describe('the forms', () => {
  const odd = book({
    stats: { luck: { min: -1e-7, decimals: 9, steps: [] }, attack: {} },
    buffs: { a: { tags: ['one, two'], stats: { attack: { times: 1e-7 } } } },
  });

  it.each([...PRESETS.map(preset), odd])('give back what they were given: $name', (rulebook) => {
    const stats = mapped(rulebook.stats!, (name, stat) => statOf(statTexts(name, stat), stat));
    const buffs = mapped(rulebook.buffs!, (name, buff) => buffOf(buffTexts(name, buff), buff));
    expect(plain({ stats, buffs })).toEqual({ stats: rulebook.stats, buffs: rulebook.buffs });
  });

  it.each(['flat', 'order', 'speedUp', 'values', 'd6s'])(
    'rename a pool in its formula, as %s is typed',
    (name) => {
      let step: StepTexts = { combine: 'sum', pool: 'add', to: 'value + add * speed' };
      for (let end = 0; end <= name.length; end++) step = withPool(step, name.slice(0, end));
      expect(step).toEqual({ combine: 'sum', pool: name, to: `value + ${name} * speed` });
    },
  );

  it('let buffs follow a renamed pool, in that stat alone', () => {
    const feeds = { attack: { add: 1, times: 2 }, speed: { add: 3 } };
    const rulebook = book({ stats: { attack: {}, speed: {} }, buffs: { a: { stats: feeds } } });
    const texts = statTexts('attack', {});
    const steps = texts.steps.with(0, withPool(texts.steps[0]!, 'flat'));
    const stats = { attack: statOf({ ...texts, steps }, {}), speed: {} };
    expect(book(buffsFollowing({ stats }, rulebook)).buffs!.a!.stats).toEqual({
      attack: { flat: 1, times: 2 },
      speed: { add: 3 },
    });
  });

  it('do not hand a removed step’s amounts to a new step', () => {
    const rulebook = book({ stats: { hp: {} }, buffs: { a: { stats: { hp: { percent: 50 } } } } });
    const texts = statTexts('hp', {});
    const added = { combine: 'sum', pool: 'bonus', to: 'value + bonus' } as const;
    const stats = { hp: statOf({ ...texts, steps: [...texts.steps.toSpliced(1, 1), added] }, {}) };
    expect(() => book(buffsFollowing({ stats }, rulebook))).toThrow('percent');
  });

  it('take a removed stat out of the examples', () => {
    const both = { attack: 1, speed: 1 };
    const rulebook = book({
      stats: { attack: {}, speed: {} },
      buffExamples: [{ name: 'Bare', given: both, stats: both }],
    });
    expect(book(removed(rulebook, 'stats', 'speed')).buffExamples).toEqual([
      { name: 'Bare', given: { attack: 1 }, buffs: [], stats: { attack: 1 } },
    ]);
  });
});

describe('the creature', () => {
  it.each(PRESETS)('gets the figures of each example of %s, and saves them again', (name) => {
    const rulebook = preset(name);
    const buffExamples = rulebook.buffExamples!.map((example) => {
      const outfit = outfitOfExample(rulebook, example);
      const given = filledIn(outfit.given, rulebook, factsRead(rulebook));
      const saved = exampleOf(rulebook, given, explain(rulebook, { ...outfit, given }));
      expect(saved.stats).toMatchObject(example.stats);
      return saved;
    });
    const results = checkExamples({ ...rulebook, buffExamples });
    expect(results.filter(({ passed }) => !passed)).toEqual([]);
  });

  it('is asked only the facts that stats and buffs read, through a value too', () => {
    const fact = { kind: 'whole', default: 1 };
    const rulebook = book({
      facts: { party: fact, rank: fact, attack: fact },
      values: { might: 'rank * 2' },
      stats: { attack: { derived: 'might' }, speed: { derived: 'attack + level' } },
    });
    expect(factsRead(rulebook).map(({ name }) => name)).toEqual(['level', 'rank']);
  });

  it('keeps the time left of each copy through a reload', () => {
    const rulebook = preset('action-rpg');
    const chain = chainWith(rulebook, [{ id: 'elixir' }, { id: 'frenzy' }, { id: 'frailty' }])
      .tick(2.5)
      .with('elixir')
      .with('frenzy')
      .tick(1);
    const outfit = { given: {}, worn: wornIn(chain, rulebook) };
    const stored = decodeDraft(encodeDraft({ ...firstDraft(), outfit }))!.outfit!;
    expect(chainWith(rulebook, stored.worn).toJSON()).toEqual(chain.toJSON());
  });

  it('follows a renamed stat or buff', () => {
    const rules = (stat: string, buff: string) =>
      book({ stats: { [stat]: {} }, buffs: { [buff]: { stats: {} } } });
    const outfit = { given: { a: 7, b: 1 }, worn: [{ id: 'x', turns: 2 }] };
    const draft = { ...firstDraft(), rulebook: rules('a', 'x'), outfit };
    expect(rename(draft, 'stats', 'a', 'b')[1].outfit?.given.b).toBe(7);
    expect(rename(draft, 'buffs', 'x', 'y')[1].outfit?.worn).toEqual([{ id: 'y', turns: 2 }]);
  });

  it('starts afresh when another game is opened, and only then', () => {
    const outfit = { given: {}, worn: [{ id: 'ghost' }] };
    const draft = { ...opened(firstDraft(), { rulebook: preset('moba') }), outfit };
    expect(outfitOf(opened(draft, { rulebook: preset('moba') }))).toEqual(outfit);
    expect(outfitOf(opened(draft, { rulebook: preset('block-builder') })).worn).toEqual([
      { id: 'diamond-sword' },
      { id: 'strength' },
    ]);
  });
});

it('lists a buff example once, however many of its stats fail', () => {
  const rulebook = book({
    examples: [{ name: 'Fight', given: { baseXp: 5 }, xp: 5 }],
    stats: { a: {}, b: {}, c: {} },
    buffExamples: [
      { name: 'Wrong', given: { a: 1, b: 2 }, stats: { a: 9, b: 9, c: 0 } },
      { name: 'Right', stats: { a: 0 } },
    ],
  });
  expect(entriesOf(rulebook, checkExamples(rulebook))).toMatchObject([
    { name: 'Fight', passed: true },
    { name: 'Wrong', passed: false, actual: { expecting: { stats: { a: 1, b: 2, c: 0 } } } },
    { name: 'Right', passed: true, index: 1 },
  ]);
});

describe('a stored draft opens', () => {
  it('whose modifiers have options and stat rules', () => {
    const { stats, chain } = decodeDraft(fixture('lab-draft-v1-buff-options.json'))!.buffs!;
    const { creature, steps } = chain.explain({ name: 'Goblin', stats });
    expect(steps.map(({ outcome }) => outcome)).toEqual(['applied', 'waiting', 'passed']);
    expect(creature.stats).toEqual({ attack: 12.5, defence: 4, maxHealth: 30 });
  });

  it('whose creature has buffs on', () => {
    const { rulebook, outfit } = decodeDraft(fixture('lab-draft-v1-outfit.json'))!;
    const { creature, steps } = explain(rulebook, outfit!);
    expect(steps.map(({ id }) => id)).toEqual(['sword', 'potion']);
    expect(creature.stats).toEqual({ attack: 45 });
    expect(chainWith(rulebook, outfit!.worn).expiring(1.5)).toHaveLength(1);
  });
});
