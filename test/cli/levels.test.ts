import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { run } from '../../src/cli/run.js';
import { cellsOf, json, useFiles } from './support.js';

const file = useFiles();
const steady = file({
  facts: { party: { kind: 'whole', min: 1, default: 1 } },
  levels: [100, 2500],
  chain: [{ type: 'adjust', to: 'total / party' }],
  typicalFight: { baseXp: 50 },
});
const stalling = file({ levels: [100, 200, 300], typicalFight: { baseXp: 'level == 1 ? 50 : 0' } });

describe('levels', () => {
  it('prints the XP and the fights of each level', async () => {
    expect((await run(['levels', steady])).stdout.split('\n')).toEqual([
      'Level  Total XP  XP to next  Fights to next  Fights so far',
      '1             0         100             2.0            0.0',
      '2           100        2400            48.0            2.0',
      '3          2500                                       50.0',
      '',
    ]);
  });

  it('gives the rows of levelTable as JSON, with a fact held at one value', async () => {
    expect(await json('levels', steady, '--fact', 'party=2')).toEqual({
      levels: [
        { level: 1, total: 0, toNext: 100, fights: 4, fightsSoFar: 0 },
        { level: 2, total: 100, toNext: 2400, fights: 96, fightsSoFar: 4 },
        { level: 3, total: 2500, fightsSoFar: 100 },
      ],
    });
  });

  it('says how to get the fights of a file without a typical fight', async () => {
    const bare = file({ levels: [100] });
    const { stdout, exitCode } = await run(['levels', bare]);
    expect(cellsOf(stdout).slice(0, 3)).toEqual([
      ['Level', 'Total XP', 'XP to next'],
      ['1', '0', '100'],
      ['2', '100'],
    ]);
    expect([stdout, exitCode]).toEqual([expect.stringContaining('--fact baseXp=N'), 0]);
    expect((await json('levels', bare, '--fact', 'baseXp=25')).levels[0].fights).toBe(4);
  });

  it('says where careers stall', async () => {
    expect((await run(['levels', stalling])).stdout).toContain('Nobody gets past level 2');
  });

  it.each([
    [[file({})], 'Add "levels" or a "curve"'],
    [[steady, '--fact', 'winStreak=3'], 'keeps winStreak by itself'],
    [[steady, '--fact', 'prty=3'], 'Did you mean "party"'],
    [[steady, '--csv=yes'], '--csv takes no value'],
    [[steady, '--fact'], '--fact needs a value'],
  ])('exits 2 and names the cause, %#', async (args, message) => {
    expect(await run(['levels', ...args])).toEqual({
      stdout: '',
      stderr: expect.stringContaining(message),
      exitCode: 2,
    });
  });
});

describe('--csv', () => {
  it('holds only headings and plain numbers', async () => {
    expect((await run(['levels', steady, '--csv'])).stdout).toBe(
      'level,total,toNext,fights,fightsSoFar\n1,0,100,2,0\n2,100,2400,48,2\n3,2500,,,50\n',
    );
    expect((await run(['pace', steady, '--csv', '--runs', '2'])).stdout).toBe(
      'level,median,low,high,mean,reached\n2,2,2,2,2,1\n3,50,50,50,50,1\n',
    );
  });

  it.each([['levels'], ['pace', '--runs', '1']])(
    'of %s leaves its notes to standard error',
    async (...call) => {
      const { stdout, stderr } = await run([...call, stalling, '--csv']);
      expect(stdout).toMatch(/^[a-zA-Z,]+\n[\d,\n]+$/);
      expect(stderr).toMatch(/level \d/);
    },
  );

  it('is not JSON as well', async () => {
    expect((await json('levels', steady, '--csv')).errors[0].message).toContain('not both');
  });
});

describe('slow work', () => {
  async function progressOf(call: string[], isTTY: boolean) {
    const before = process.stderr.isTTY;
    let now = 0;
    vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    process.stderr.isTTY = isTTY;
    onTestFinished(() => {
      vi.restoreAllMocks();
      process.stderr.isTTY = before;
    });
    await run(call);
    return write.mock.calls.map(([text]) => text).join('');
  }

  it.each([
    [['levels', steady], /^\rCounting fights: \d+%[^]*\r +\r$/],
    [['pace', steady, '--runs', '2'], /^\r1 of 2 careers\r2 of 2 careers\r {14}\r$/],
  ])('shows its progress on a terminal, and then wipes it, %#', async (call, shown) => {
    expect(await progressOf(call, true)).toMatch(shown);
  });

  it('writes none into a log', async () => {
    expect(await progressOf(['levels', steady], false)).toBe('');
  });
});
