import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run.js';
import { json, useFiles } from './support.js';

const file = useFiles();
const sections = { levels: [100], typicalFight: { baseXp: 50 }, stats: { attack: {} } };
const capped = (to: string) =>
  file({ chain: [{ type: 'adjust', id: 'cap', to, when: { won: false } }], ...sections });
const doubtful = capped('min(total, 2,500)');
const plain = capped('min(total, 2500)');
const lineFor = (path: string) => `${path}:8:25: warning: chain[0].to: `;
const warningFor = (path: string) => ({
  file: path,
  line: 8,
  column: 25,
  path: 'chain[0].to',
  offset: 11,
  code: 'thousands',
  message: expect.stringContaining('2500'),
});

const CALLS = [
  ['check'],
  ['odds'],
  ['explain', '--seed', '1'],
  ['stats'],
  ['levels'],
  ['levels', '--csv'],
  ['pace', '--runs', '1'],
  ['diff', plain],
];

describe.each(CALLS.map((call) => [call[0], call] as const))('%s', (name, call) => {
  it('warns on standard error, and answers as for the file that says it plainly', async () => {
    const [warned, unwarned] = [await run([...call, doubtful]), await run([...call, plain])];
    expect(warned.stderr.split('\n')).toEqual([expect.stringContaining(lineFor(doubtful)), '']);
    expect(warned.stdout).toBe(unwarned.stdout.replace(plain, doubtful));
    expect([warned.exitCode, unwarned.stderr]).toEqual([0, '']);
  });

  it('adds warnings to its JSON only where there are some', async () => {
    const reportOn = async (path: string) => {
      const report = await json(...call.filter((flag) => flag !== '--csv'), path);
      return name === 'check' ? { ...report.files[0], file: '' } : report;
    };
    const { warnings, ...rest } = await reportOn(doubtful);
    expect(warnings).toEqual([warningFor(doubtful)]);
    expect(rest).toEqual(await reportOn(plain));
  });
});

it('names the file of each warning in a diff', async () => {
  const other = capped('min(total, 2,500) + 1');
  expect((await json('diff', doubtful, other)).warnings).toEqual([doubtful, other].map(warningFor));
});

it('warns even where the command then fails, since that may be the cause', async () => {
  const { stderr, exitCode } = await run(['levels', file({ levels: [] })]);
  expect(stderr).toMatch(/^\S+:\d+:\d+: warning: levels: .*\n\S+: error: Add "levels"/);
  expect(exitCode).toBe(2);
});

describe('check --strict', () => {
  it('exits 1 on a warning, and says which file has it', async () => {
    expect(await run(['check', '--strict', plain, doubtful])).toEqual({
      stdout: `${plain}: ok\n${doubtful}: fails --strict, with 1 warning\n`,
      stderr: expect.stringContaining(lineFor(doubtful)),
      exitCode: 1,
    });
    expect((await run(['check', '--strict', '--json', doubtful])).exitCode).toBe(1);
  });

  it('still exits 2 for a file that cannot be read', async () => {
    expect((await run(['check', '--strict', doubtful, 'absent.json'])).exitCode).toBe(2);
  });

  it.each(readdirSync('assets/rulebooks'))('passes %s', async (name) => {
    const { stderr, exitCode } = await run(['check', '--strict', `assets/rulebooks/${name}`]);
    expect([stderr, exitCode]).toEqual(['', 0]);
  });
});
