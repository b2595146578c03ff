import { afterEach, describe, expect, it, vi } from 'vitest';
import { baselineToPace, careerRules } from '../../src/lab/tools/pace/pace-rules.js';
import { paceTable, stallOf } from '../../src/lab/tools/pace/pace-words.js';
import { samplePace } from '../../src/lab/work/pace.js';
import { buildChain, pace, typicalFight, type Rulebook } from '../../src/rules/index.js';
import { adjust, game, preset } from './tab-support.js';

const CAREER = { levels: [100, 300], typicalFight: { baseXp: 10 } };
const STEADY = game([], CAREER);

const play = (
  rulebook: Rulebook,
  more = {},
  onProgress: Parameters<typeof samplePace>[1] = () => {},
) => samplePace({ rulebook, careers: 20, maxFights: Infinity, ...more }, onProgress);

afterEach(() => vi.restoreAllMocks());

describe("the Lab's careers", () => {
  it("give the package's figures", () => {
    const rulebook = preset('monster-catcher');
    const [chain, fight] = [buildChain(rulebook), typicalFight(rulebook)];
    expect(play(careerRules(rulebook)).levels).toEqual(
      pace({ chain, fight, levels: rulebook.levels, runs: 20 }),
    );
  });

  it('end early when they are long, and say so as they go', () => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
    const rough: unknown[] = [];
    const report = play(STEADY, { maxFights: 80 }, (done, { planned, levels }) => {
      rough.push([done, planned, levels.at(-1)!.median]);
    });
    expect(rough).toEqual([
      [1, 3, 30],
      [2, 3, 30],
    ]);
    expect(report).toMatchObject({ careers: 3, levels: [{ median: 10 }, { median: 30 }] });
  });

  it('pass on the fault of a formula', () => {
    const rulebook = game([adjust('odd', 'total / (2 - level)')], CAREER);
    expect(() => play(rulebook)).toThrow(/fight 11, at level 2.*divides by 0/);
  });

  it('are set beside those of the baseline, even where one side stalls', () => {
    const stalled = play(game([adjust('grey', 0, { when: 'level > 1' })], CAREER));
    expect(stallOf(stalled)).toBe('Careers stall. None gets past level 2.');
    expect(stallOf(play(STEADY))).toBeUndefined();
    expect(paceTable(stalled, play(STEADY), 3).rows).toEqual([
      ['2', '10', '10', '10', '10'],
      ['3', 'not reached', '–', '30', '30'],
    ]);
  });

  it('fill a table of round levels and the last, when the levels are many', () => {
    const rulebook = game([], {
      ...CAREER,
      levels: undefined,
      curve: { maxLevel: 999, toNext: '10' },
    });
    const { caption, rows } = paceTable(play(rulebook, { careers: 1 }), undefined, 999);
    expect(caption).toContain('in steps of 10');
    expect([rows[0], rows.at(-1)]).toEqual([
      ['10', '9', '9'],
      ['999', '998', '998'],
    ]);
  });
});

describe('the baseline', () => {
  it('borrows the levels and the typical fight that were added since it was pinned', () => {
    const before = game([adjust('double', 'total * 2')]);
    expect(play(baselineToPace(before, STEADY)!).levels.at(-1)!.median).toBe(15);
  });

  it('borrows nothing from another game, nor a fight with facts that it lacks', () => {
    expect(baselineToPace(preset('classic'), preset('chat-levels'))).toBeUndefined();
    expect(baselineToPace(game([]), preset('mmo'))).toBeUndefined();
  });
});
