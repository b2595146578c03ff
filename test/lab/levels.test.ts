import { afterEach, describe, expect, it, vi } from 'vitest';
import { baselineCareers, careerRules } from '../../src/lab/tools/levels/use-level-rows.js';
import { sectionsOf, switched, textsOf } from '../../src/lab/tools/levels/curve-texts.js';
import { levelsTable, stallOf } from '../../src/lab/tools/levels/levels-view.js';
import { spreadsheetText } from '../../src/lab/parts/sheet/table.js';
import { surveyLevels } from '../../src/lab/work/levels.js';
import { levelTable, type Rulebook } from '../../src/rules/index.js';
import { adjust, game, preset } from './tab-support.js';

const CAREER = { levels: [100, 300], typicalFight: { baseXp: 10 } };
const STEADY = game([], CAREER);

const survey = (rulebook: Rulebook) => surveyLevels(rulebook, () => {});

afterEach(() => vi.restoreAllMocks());

describe("the Lab's level table", () => {
  it("has the package's figures, and rough ones on the way", () => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
    const rulebook = preset('chat-levels');
    const onProgress = vi.fn();
    expect(surveyLevels(careerRules(rulebook), onProgress)).toMatchObject(levelTable(rulebook));
    expect(onProgress.mock.calls[0]![1]).toHaveLength(31);
  });

  it("stands beside the baseline's, even where one side stalls or is longer", () => {
    const grey = adjust('grey', 0, { when: 'level > 1' });
    const stalled = survey(game([grey], { ...CAREER, levels: [100, 250, 1500] }));
    expect([stallOf(stalled), stallOf(survey(STEADY))]).toEqual([2, undefined]);
    expect(spreadsheetText(levelsTable(stalled, survey(STEADY))).split('\n')).toEqual([
      'Level\tTotal XP\tTo next\tFights\tFights so far\tBaseline XP\tBaseline fights so far',
      '1\t0\t100\t10\t0\t0\t0',
      '2\t100\t150\t\t10\t100\t10',
      '3\t250\t1250\t\t\t300\t30',
      '4\t1500\t\t\t\t\t',
    ]);
  });
});

describe('the baseline', () => {
  it('borrows the levels and the typical fight that were added since it was pinned', () => {
    const before = game([adjust('double', 'total * 2')]);
    expect(survey(baselineCareers(before, STEADY)!).at(-1)!.fightsSoFar).toBe(15);
  });

  it('borrows nothing from another game, nor a fight with facts that it lacks', () => {
    expect(baselineCareers(preset('classic'), preset('chat-levels'))).toBeUndefined();
    expect(baselineCareers(game([]), preset('mmo'))).toBeUndefined();
  });
});

describe('the curve’s form', () => {
  const formula = game([], { curve: { maxLevel: 4, toNext: '7 * level' } });

  it('starts a list from the formula’s levels, unless it had a list before', () => {
    expect(sectionsOf(switched(textsOf(formula), 'totals', formula))).toEqual({
      levels: [7, 21, 42],
    });
    const away = switched(textsOf(STEADY), 'toNext', STEADY);
    expect(sectionsOf(switched(away, 'totals', formula))).toEqual({ levels: [100, 300] });
    expect(sectionsOf(switched(away, 'costs', formula))).toEqual({ curve: { toNext: [100, 200] } });
  });

  it('believes a pasted heading over the kind of list that is chosen', () => {
    const texts = { ...textsOf(STEADY), totals: 'Level\tTo next\n1\t100\n2\t150' };
    expect(sectionsOf(texts)).toEqual({ levels: [100, 250] });
    expect(sectionsOf({ ...texts, totals: '100, 90' })).toMatchObject({
      problem: expect.stringContaining('must rise'),
    });
  });
});

describe('a table copied for a spreadsheet', () => {
  const copy = (cells: Parameters<typeof spreadsheetText>[0]['rows'][0], locale = 'en') =>
    spreadsheetText({ caption: '', heads: [], rows: [cells] }, locale).split('\t');

  it('has bare numbers, with the decimal mark of the country', () => {
    const cells = [1234567, -2.5, { text: '~1,200 (est.)', value: 1200.25 }, undefined];
    expect(copy(cells)).toEqual(['1234567', '-2.5', '1200.25', '']);
    expect(copy(cells, 'de')).toEqual(['1234567', '-2,5', '1200,25', '']);
  });

  it('keeps text as text, each in one cell', () => {
    const risky = ['=1+1', '+cmd', '-x', '@SUM(A1)', '1/8', '007', 'TRUE', 'March 3'];
    expect(copy(risky)).toEqual(risky.map((text) => `'${text}`));
    expect(copy(['a\t=1\nb', 'Elite', 'Marsh hag'])).toEqual(['a =1 b', 'Elite', 'Marsh hag']);
  });
});
