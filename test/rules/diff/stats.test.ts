import { describe, expect, it } from 'vitest';
import { diffRulebooks } from '../../../src/rules/index.js';
import { reviewOf } from '../../../src/rules/internal.js';
import { diffOf, gameText, presetText, versions } from './support.js';

const survivor = gameText('survivor');
const rows = (...args: Parameters<typeof diffOf>) =>
  diffOf(...args).stats.map(
    ({ stat, buffs, before, after }) => `${stat} [${buffs.join()}] ${before} → ${after}`,
  );
function review(...args: Parameters<typeof versions>) {
  const [before, after] = versions(...args);
  return reviewOf(diffRulebooks(before, after), before, after);
}

describe('an edited buff', () => {
  it('shows its stat, and those that follow from it', () => {
    expect(diffOf(survivor, ['"add": 8', '"add": 10']).stats).toEqual([
      { stat: 'vigour', buffs: ['heart'], given: { vigour: 50 }, before: 58, after: 60 },
      { stat: 'maxHealth', buffs: ['heart'], given: { vigour: 50 }, before: 226, after: 232 },
      { stat: 'vigour', buffs: ['heart'], given: {}, before: 8, after: 10 },
    ]);
  });

  it.each([
    [
      'its stacks',
      '"maxStacks": 5',
      '"maxStacks": 7',
      'might [spinach,spinach,spinach,spinach,spinach,spinach,spinach] 150 → 170',
    ],
    ['its slot', '"charm"', '"neck"', 'vigour [heart,tome] 50 → 58'],
    ['a row by name', '"tower": 15', '"tower": 16', 'armour [curse] 85 → 84'],
    ['a row by number', '"25": 50', '"26": 50', 'might [rampage] 150 → 120'],
    ['a value behind two other conditions', '0.3', '0.31', 'might [last-stand] 100 → 200'],
    ['a comparison behind two others', '< low', '<= low', 'might [last-stand]'],
  ])('is found by %s', (_, from, to, row) => {
    expect(rows(survivor, [from, to])[0]).toContain(row);
  });

  it('is left off under a file that lacks it', () => {
    expect(rows(survivor, ['"plate"', '"mail"']).slice(0, 2)).toEqual([
      'armour [mail] 100 → 140',
      'armour [plate] 140 → 100',
    ]);
  });

  it('says where one file fails, and where it lacks the stat', () => {
    expect(diffOf(survivor, ['"add": 40', '"add": "40 / minute"']).stats.slice(0, 1)).toMatchObject(
      [
        {
          stat: 'armour',
          before: 140,
          after: null,
          error: expect.stringContaining('divides by 0'),
        },
      ],
    );
    const luck = ['"might": {},', '"might": {}, "luck": {},'] as [string, string];
    expect(rows(survivor, luck, ['{ "armour"', '{ "luck": { "add": 1 }, "armour"'])).toEqual([
      'luck [plate] null → 101',
      'luck [] null → 100',
    ]);
  });
});

describe('an edited stat', () => {
  it.each([
    ['a value that it reads', '"perLevel": 2', '"perLevel": 3', 'maxHealth [] 202 → 203'],
    ['its limit', '"max": 99', '"max": 98', 'vigour [] 99 → 98'],
    ['a threshold in a step', '> 750', '> 760', 'armour [] '],
    [
      'how a pool is combined',
      '"sum": "add"',
      '"highest": "add"',
      'armour [plate,plate] 180 → 140',
    ],
  ])('is found by %s', (_, from, to, row) => {
    expect(rows(survivor, [from, to])[0]).toContain(row);
  });

  it('is found where only the rounding moves', () => {
    const [round, status] = [
      '{ "to": "ceil(value - 0.5)" }',
      '{ "first": "status", "to": "floor(value * status)" }',
    ];
    const swapped = rows(
      presetText('monster-battler'),
      [status, '{ "to": "ceil(value - .5)" }'],
      [round, status],
    );
    expect(swapped[0]).toContain('paralysis');
  });

  it('is shown under each buff that feeds the edited step, and in the buff examples', () => {
    const edit = ['more / 100', 'more / 50'] as [string, string];
    expect(rows(presetText('action-rpg'), edit)).toEqual([
      'life [life-mastery] 76 → 86',
      'life [frailty] 53 → 40',
    ]);
    expect(diffOf(presetText('action-rpg'), edit).examples).toEqual([
      { name: 'Flat, increased and more', stat: 'life', expected: 846, before: 846, after: 717 },
    ]);
  });
});

describe('the review of stats', () => {
  it('gives buffs and facts by their labels', () => {
    const { verdict, sections } = review(survivor, ['"tower": 15', '"tower": 16']);
    expect(verdict).toBe('1 edit: 1 stat changes (−1.2% to −20% at the extremes).');
    expect(sections.at(-1)?.rows[0]?.cells).toEqual([
      'armour with Curse (given armour 100, Stage: tower)',
      ...['85', '84', '−1 (−1.2%)'],
    ]);
  });

  it('counts copies, and shows errors and the stat of a buff example', () => {
    const stats = (...args: Parameters<typeof versions>) =>
      review(...args).sections.flatMap(({ rows }) => rows.map(({ cells }) => cells.join(' | ')));
    expect(
      stats(
        survivor,
        ['"maxStacks": 5', '"maxStacks": 6'],
        ['"add": 40', '"add": "40 / minute"'],
        ['"max": 99', '"max": 98'],
      ).slice(0, 4),
    ).toEqual([
      'armour with Plate (given armour 100) | 140 | an error |  | 3',
      'might with Spinach × 6 (given might 100) | 150 | 160 | +10 (+6.7%) | 2',
      'vigour with no buffs (given vigour 100) | 99 | 98 | −1 (−1%) | 1',
      'maxHealth with no buffs (given vigour 100) | 349 | 346 | −3 (−0.86%) | 1',
    ]);
    expect(stats(presetText('action-rpg'), ['"add": 50', '"add": 60'])[0]).toBe(
      'A second elixir only lasts longer (xpGain) | 150 | 160 | 150: fails',
    );
  });

  it('tells what is proved from what is only searched', () => {
    const longer = ['"turns": 30', '"turns": 40'] as [string, string];
    expect(review(survivor, longer).verdict).toBe('1 edit: no stat changes in value.');
    const respelt = ['3 * vigour', 'vigour * 3'] as [string, string];
    expect(review(survivor, respelt).verdict).toBe('1 edit: no stat was found to change.');
    expect(diffOf(survivor, respelt)).toMatchObject({
      exhaustive: false,
      notes: [expect.stringContaining('no change in maxHealth. That is not a proof')],
    });
  });

  it('does not say that fights pay the same if they read a stat that changes', () => {
    expect(review(presetText('action-rpg'), ['"add": 50', '"add": 60']).verdict).toBe(
      '1 edit: 1 stat changes (+6.7%); fights read xpGain, so their XP may change with it; 1 example now fails.',
    );
  });
});
