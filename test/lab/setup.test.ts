import { describe, expect, it } from 'vitest';
import { asWritten } from '../../src/lab/draft/document.js';
import { firstDraft } from '../../src/lab/draft/draft.js';
import { rename } from '../../src/lab/draft/rename/rename.js';
import { PRESETS } from '../../src/lab/draft/presets.js';
import { settingOf } from '../../src/lab/draft/setting.js';
import { clashes, removed, renamed } from '../../src/lab/draft/rename/entries.js';
import { retypedChoice, withChoiceRenamed } from '../../src/lab/draft/rename/choices.js';
import { answer } from '../../src/lab/work/answer.js';
import { checkExamples, checkRulebook, type Rulebook } from '../../src/rules/index.js';

const edited = (rulebook: Rulebook, sections: object) =>
  checkRulebook({ ...asWritten(rulebook), ...sections });

const figures = (rulebook: Rulebook) => checkExamples(rulebook).map(({ actual }) => actual);

const RULES = checkRulebook({
  version: 1,
  facts: {
    rank: { kind: 'choice', of: ['normal', 'elite'] },
    elite: { kind: 'boolean', default: false },
    stage: { kind: 'whole', default: 1 },
    spare: { kind: 'whole', default: 1 },
  },
  tables: { stage: { 1: 10 } },
  curve: { maxLevel: 3, toNext: 'stage(level)' },
  chain: [
    {
      type: 'group',
      chain: [
        { type: 'bonus', label: 'Inner', when: "elite or rank == 'elite'", xp: 'stage (stage)' },
      ],
    },
  ],
  examples: [{ name: 'One', given: { rank: 'elite', spare: 2 }, xp: 10 }],
  typicalFight: { rank: 'elite', spare: 3 },
});

describe('a new name', () => {
  it.each(PRESETS.filter(({ facts }) => facts))('changes no figure of $name', (rulebook) => {
    const draft = { ...firstDraft(), ...settingOf(firstDraft(), rulebook), rulebook };
    for (const section of ['facts', 'values', 'tables'] as const) {
      for (const name of Object.keys(rulebook[section] ?? {})) {
        const next = edited(rulebook, renamed(rulebook, section, name, 'größe'));
        const [, followed] = rename(draft, section, name, 'größe');
        expect(answer({ ...draft, ...followed, rulebook: next })).toEqual(answer(draft));
        expect(figures(next)).toEqual(figures(rulebook));
        expect(edited(next, renamed(next, section, 'größe', name))).toEqual(rulebook);
      }
    }
  });

  it('for a fact leaves a choice of that name alone', () => {
    expect(edited(RULES, renamed(RULES, 'facts', 'elite', 'boss'))).toMatchObject({
      chain: [{ chain: [{ when: "boss or rank == 'elite'" }] }],
      typicalFight: { rank: 'elite' },
    });
  });

  it('for a table leaves a fact of that name alone, and reaches the curve', () => {
    expect(edited(RULES, renamed(RULES, 'tables', 'stage', 'step'))).toMatchObject({
      chain: [{ chain: [{ xp: 'step (stage)' }] }],
      curve: { toNext: 'step(level)' },
    });
  });

  it('for a table reaches a formula that shouts it', () => {
    const shouting = edited(RULES, { values: { top: '=STAGE(level) + Stage(2)' } });
    expect(renamed(shouting, 'tables', 'stage', 'step').values).toEqual({
      top: '=step(level) + step(2)',
    });
  });

  const TRICKY = edited(RULES, {
    values: { rate: 2 },
    chain: [{ type: 'adjust', to: 'total * rate + d6 + exp(1) + stage(1)' }],
    examples: undefined,
    stats: { speed: { steps: [{ sum: 'spare', to: 'value + spare * rate' }] } },
  });

  it.each([
    ['values', 'rate', 'd6', true],
    ['values', 'rate', 'base', true],
    ['tables', 'stage', 'exp', true],
    ['values', 'rate', 'd8', false],
    ['tables', 'stage', 'ln', false],
  ] as const)(
    'among the %s, for %s, such as %s would change a meaning: %s',
    (section, from, to, clash) => {
      expect(clashes(TRICKY, section, from, to)).toBe(clash);
    },
  );

  it('for a fact leaves a pool of that name alone', () => {
    expect(edited(TRICKY, renamed(TRICKY, 'facts', 'spare', 'extra')).stats).toEqual(TRICKY.stats);
  });
});

describe('a retyped choice', () => {
  it.each([
    [
      ['trash', 'elit'],
      ['elite', 'elit'],
    ],
    [['elite', 'trash'], undefined],
    [['trash', 'elite', 'boss'], undefined],
    [['trash', 'trash'], undefined],
  ])('in %j is %j', (after, choice) =>
    expect(retypedChoice(['trash', 'elite'], after)).toEqual(choice),
  );

  it('is followed by conditions, formulas, tables, examples, weights, the fight and the baseline', () => {
    const rulesWith = (elite: string) =>
      checkRulebook({
        version: 1,
        mode: 'stack',
        facts: {
          rank: { kind: 'choice', of: ['normal', elite], default: elite },
          elite: { kind: 'boolean', default: false },
        },
        tables: { rate: { normal: 1, [elite]: 3 } },
        chain: [
          { type: 'adjust', when: { rank: ['normal', elite] }, to: 'total * rate(rank)' },
          { type: 'bonus', when: `elite or rank == '${elite}'`, xp: 5 },
        ],
        examples: [{ name: 'One', given: { rank: elite, baseXp: 10 }, xp: 35 }],
        typicalFight: { rank: { normal: 9, [elite]: 1 } },
      });
    const [before, after] = [rulesWith('elite'), rulesWith('rare')];
    expect(checkRulebook(withChoiceRenamed(before, 'rank', 'elite', 'rare'))).toEqual(after);
    const draft = { ...firstDraft(), ...settingOf(firstDraft(), before) };
    expect(rename(draft, { choiceOf: 'rank' }, 'elite', 'rare')[1]).toMatchObject({
      baseline: after,
      fight: { own: { rank: 'rare' } },
    });
  });
});

it('a choice that two facts share is renamed only where it is asked of the one', () => {
  const rulesWith = (name: string, rows: object) =>
    checkRulebook({
      version: 1,
      facts: {
        foe: { kind: 'choice', of: [name, 'boss'] },
        zone: { kind: 'choice', of: ['normal', 'boss'] },
      },
      tables: { own: { [name]: 1, boss: 2 }, both: { normal: 3, boss: 4, ...rows } },
      chain: [
        {
          type: 'bonus',
          when: `foe == '${name}' or zone == 'normal'`,
          xp: 'own(foe) + both(foe) + both(zone)',
        },
      ],
    });
  const renamedRules = checkRulebook(
    withChoiceRenamed(rulesWith('normal', {}), 'foe', 'normal', 'common'),
  );
  expect(renamedRules).toEqual(rulesWith('common', { common: 3 }));
});

it('a pinned baseline never follows a new name, and the creature does', () => {
  const outfit = { given: { spare: 7 }, worn: [] };
  const draft = { ...firstDraft(), rulebook: RULES, baseline: RULES, pinned: true, outfit };
  const [, along] = rename(draft, 'facts', 'spare', 'extra');
  expect([along.baseline, along.outfit?.given.extra]).toEqual([RULES, 7]);
  expect(rename(draft, { choiceOf: 'rank' }, 'elite', 'rare')[1].baseline).toBe(RULES);
});

describe('removing', () => {
  it('a fact that nothing reads takes its values too', () => {
    const { examples, typicalFight } = edited(RULES, removed(RULES, 'facts', 'spare'));
    expect([examples?.[0]?.given, typicalFight]).toEqual([{ rank: 'elite' }, { rank: 'elite' }]);
  });
});
