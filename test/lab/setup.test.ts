import { describe, expect, it } from 'vitest';
import { asWritten } from '../../src/lab/draft/as-written.js';
import { firstDraft } from '../../src/lab/draft/draft.js';
import { editRules } from '../../src/lab/draft/edit-rules.js';
import { PRESETS } from '../../src/lab/draft/presets.js';
import { settingOf } from '../../src/lab/draft/setting.js';
import { placeProblems } from '../../src/lab/setup/place-problems.js';
import { followingFact, removed, renamed } from '../../src/lab/setup/rename.js';
import { answer } from '../../src/lab/work/answer.js';
import { checkExamples, checkRulebook, type Rulebook } from '../../src/rules/index.js';

const edited = (rulebook: Rulebook, sections: object) =>
  checkRulebook({ ...asWritten(rulebook), ...sections });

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
    for (const section of ['facts', 'tables'] as const) {
      for (const name of Object.keys(rulebook[section] ?? {})) {
        const next = edited(rulebook, renamed(rulebook, section, name, 'größe'));
        const followed = section === 'facts' && followingFact(draft, name, 'größe');
        expect(answer({ ...draft, ...followed, rulebook: next })).toEqual(answer(draft));
        expect(checkExamples(next)).toEqual(checkExamples(rulebook));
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
});

describe('removing', () => {
  it('a fact that nothing reads takes its values too', () => {
    const { examples, typicalFight } = edited(RULES, removed(RULES, 'facts', 'spare'));
    expect([examples?.[0]?.given, typicalFight]).toEqual([{ rank: 'elite' }, { rank: 'elite' }]);
  });

  it('a table that is read is refused, with the places that read it', () => {
    const changes: object[] = [];
    const without = { ...asWritten(RULES), ...removed(RULES, 'tables', 'stage') };
    const problems = editRules((change) => changes.push(change), without);
    expect(changes).toEqual([]);
    expect(placeProblems(problems, ['tables'], RULES)[0]?.message).toMatch(
      /^It would break the levels, “Inner”\. /,
    );
  });
});
