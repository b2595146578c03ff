import { describe, expect, it } from 'vitest';
import { playtest } from '../../src/lab/work/playtest.js';
import { meanOf, winRateOf } from '../../src/lab/work/sampling.js';
import { CASINO, LEVEL, rules } from './support.js';

describe('a playtest', () => {
  const baseline = rules([LEVEL, CASINO]);

  it('plays both rulebooks on the same seeds', () => {
    const progress: number[] = [];
    const rulebook = { ...baseline, name: 'Only the name differs' };
    const report = playtest({ rulebook, baseline, runs: 20 }, (runs) => progress.push(runs));
    expect(report.now).toEqual(report.baseline);
    expect(report.winRateChange).toEqual({ value: 0, margin: 0 });
    expect(progress).toEqual([10, 20]);
  });

  it('shows that a richer link pays more and levels faster', () => {
    const rulebook = rules([{ ...LEVEL, xp: 400 }, CASINO]);
    const report = playtest({ rulebook, baseline, runs: 4 }, () => undefined);
    expect(report.now.xpByLink.get('level')).toBe(400);
    expect(report.now.levelByBattle[0]).toBe(1);
    expect(report.now.levelByBattle[1]).toBeGreaterThan(report.baseline.levelByBattle[1]!);
  });
});

describe('the margin of error', () => {
  it('of 500 wins in 1,000 runs is 3.1 points', () => {
    expect(winRateOf(500, 1000)).toEqual({ value: 0.5, margin: expect.closeTo(0.031, 3) });
  });

  it('is not 0 when no run is won', () => {
    expect(winRateOf(0, 1000)).toEqual({ value: 0, margin: expect.closeTo(0.0027, 4) });
  });

  it('of a mean is 1.96 standard errors', () => {
    expect(meanOf([1, 3])).toEqual({ value: 2, margin: 1.96 });
  });
});
