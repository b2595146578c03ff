import { Readable } from 'node:stream';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { run } from '../../src/cli/run.js';
import { json, useFiles } from './support.js';

const file = useFiles();
const rules = (boss: number, party: number, label = 'Party size') => ({
  facts: {
    party: { kind: 'whole', min: 1, max: 4, default: 1, label },
    tier: { kind: 'choice', of: ['trash', 'boss'], default: 'trash', label: 'Tier' },
  },
  chain: [
    { type: 'adjust', id: 'boss', when: { tier: 'boss' }, to: `total * ${boss}` },
    { type: 'adjust', id: 'party', when: { party: { min: 2 } }, to: `total * ${party} / party` },
  ],
});
const [before, after] = [file(rules(10, 1.4)), file(rules(6, 2))];

describe('diff', () => {
  it('prints the verdict, the edits, and who wins and loses', async () => {
    const { stdout, stderr, exitCode } = await run(['diff', before, after]);
    expect([stderr, exitCode]).toEqual(['', 0]);
    expect(stdout.split('\n')).toEqual([
      '2 edits: some fights pay more (+43%); some pay less (−40%).',
      '',
      'Edits',
      '  (1) Changed the formula of “boss”: total * 10 → total * 6',
      '  (2) Changed the formula of “party”: total * 1.4 / party → total * 2 / party',
      '',
      'Winners                      XP before  XP after      Change  Edits',
      '  Party size 2, Base XP 100         70       100  +30 (+43%)      2',
      '  Party size 4, Base XP 10           3         5   +2 (+67%)      2',
      '',
      'Losers                     XP before  XP after       Change  Edits',
      '  Tier: boss, Base XP 100      1,000       600  −400 (−40%)      1',
      '',
      expect.stringMatching(/^XP is the exact mean/),
      expect.stringMatching(/^Picked from [\d,]+ fights that were tried/),
      'Percentages are the largest found within: Base XP 0 to 1,000.',
      '',
    ]);
  });

  it('gives Markdown, or JSON with the means as text', async () => {
    expect((await run(['diff', before, after, '--markdown'])).stdout).toContain(
      '\n| Tier: boss, Base XP 100 | 1,000 | 600 | −400 (−40%) | 1 |\n',
    );
    expect(await json('diff', before, after)).toMatchObject({
      edits: [{ path: 'chain[0].to' }, { path: 'chain[1].to' }],
      exhaustive: false,
      losers: [{ given: { tier: 'boss', baseXp: 100 }, before: '1000', after: '600' }],
    });
  });

  it('reads either file from standard input', async () => {
    const text = JSON.stringify({ version: 1, mode: 'stack', ...rules(10, 1.4) });
    const stdin = vi
      .spyOn(process, 'stdin', 'get')
      .mockImplementation(() => Readable.from([Buffer.from(text)]) as never);
    onTestFinished(() => stdin.mockRestore());
    expect((await run(['diff', '-', before])).stdout).toBe(
      'No edits: the two files mean the same.\n',
    );
    expect((await json('diff', after, '-')).winners[0].given).toEqual({
      tier: 'boss',
      baseXp: 100,
    });
  });

  it('wraps a long fight, and keeps a label from steering the terminal', async () => {
    const label = `\u001b[2J ${'very '.repeat(15)}long`;
    const { stdout } = await run(['diff', before, file(rules(10, 2, label))]);
    expect(stdout).not.toContain('\u001b');
    expect(stdout).toMatch(
      /\n {2}\\u001b\[2J very[a-z ]+\n {4}very[a-z ]+: 2, Base XP 100 +70 +100 /,
    );
  });

  it('says so when it is told not to wait for the levels', async () => {
    const [old, now] = [10, 20].map((baseXp) => file({ levels: [100], typicalFight: { baseXp } }));
    expect((await run(['diff', old!, now!, '--no-levels'])).stdout).toMatch(
      /^1 edit: a typical fight pays 100% more;.* levels were not compared in full\.\n/,
    );
  });

  it('names the file that is wrong', async () => {
    const invalid = file({ chain: [{ type: 'casnio' }] });
    for (const files of [
      [invalid, after],
      [before, invalid],
    ]) {
      expect(await run(['diff', ...files])).toEqual({
        stdout: '',
        stderr: expect.stringContaining(`${invalid}:`),
        exitCode: 2,
      });
    }
  });

  it.each([
    [[before], 'Name two rulebook files'],
    [['-', '-'], 'Only one of the two'],
    [[before, after, '--markdown', '--json'], 'not both'],
  ])('refuses a wrong call', async (args, message) => {
    const { stdout, stderr, exitCode } = await run(['diff', ...args]);
    expect([stdout + stderr, exitCode]).toEqual([expect.stringContaining(message), 2]);
  });
});
