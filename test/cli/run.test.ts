import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run.js';
import {
  buildChain,
  createCharacter,
  createFightResult,
  parseRulebook,
  seededDice,
} from '../../src/rules/index.js';
import { fixture } from '../rules/support/helpers.js';

const folder = mkdtempSync(join(tmpdir(), 'xp-chain-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, chain: object[], mode = 'first') {
  writeFileSync(join(folder, name), JSON.stringify({ version: 1, mode, chain }, null, 2));
  return join(folder, name);
}

const json = async (...args: string[]) => JSON.parse((await run([...args, '--json'])).stdout);
const casinos = (count: number) =>
  Array.from({ length: count }, (_, i) => ({ type: 'casino', id: `c${i}`, xp: i }));

const CLASSIC = 'assets/rulebooks/classic.json';
const EVERY_TYPE = 'test/fixtures/rulebook-v1.json';
const UNDERDOG = '--level 2 --win-streak 3 --enemy-level 4 --base-xp 100'.split(' ');
const tiers = [{ type: 'win-streak' }, { type: 'win-streak', id: 'blazing', wins: 5 }];
const dead = file('dead.json', [{ type: 'group', id: 'tiers', chain: tiers }]);
const invalid = file('invalid.json', [{ type: 'casnio' }]);

describe('check', () => {
  it('exits 0 for a sound file, with an idle stop as a note', async () => {
    expect(await run(['check', CLASSIC])).toEqual({
      stdout: expect.stringMatching(
        /^\S+classic.json: note \(idle-stop\): `casino`.*\n\S+classic.json: ok\n$/,
      ),
      stderr: '',
      exitCode: 0,
    });
  });

  it('exits 1 for an unreachable link', async () => {
    const { stdout, exitCode } = await run(['check', dead]);
    expect(stdout).toMatch(/^\S+dead.json: unreachable: in tiers, `blazing` can never pay.*\n$/);
    expect(exitCode).toBe(1);
  });

  it("adds the labels of a finding's links", async () => {
    const labelled = [tiers[0]!, { ...tiers[1]!, label: 'Blazing Streak' }];
    const { stdout } = await run([
      'check',
      file('labels.json', [{ type: 'group', chain: labelled }]),
    ]);
    expect(stdout).toMatch(/Move it up. \(blazing: Blazing Streak; win-streak: On Fire\)\n$/);
  });

  it('reports on every file, and exits 2 if any is invalid or missing', async () => {
    const { stdout, stderr, exitCode } = await run(['check', invalid, 'absent.json', folder, dead]);
    expect(stderr.split('\n')).toEqual([
      expect.stringContaining(`${invalid}:6:15: error: chain[0].type: Unknown type "casnio"`),
      'absent.json: error: No such file.',
      `${folder}: error: This is a folder, not a file.`,
      '',
    ]);
    expect([stdout.includes('blazing'), exitCode]).toEqual([true, 2]);
  });

  it('gives the same as JSON', async () => {
    expect((await json('check', invalid, dead)).files).toMatchObject([
      { file: invalid, errors: [{ line: 6, column: 15, path: 'chain[0].type' }], findings: [] },
      {
        file: dead,
        errors: [],
        findings: [{ kind: 'unreachable', id: 'blazing', by: ['win-streak'] }],
      },
    ]);
  });
});

describe('odds', () => {
  it('prints a table of links and one of outcomes', async () => {
    const { stdout } = await run(['odds', EVERY_TYPE, ...UNDERDOG]);
    expect(stdout).toContain('Expected bonus XP: 170/3 (56.67)');
    expect(stdout).toMatch(
      /^ {2}win-streak \(On Fire\) +1 \(100.0%\) +1 \(100.0%\) +0 \(0.0%\) +25$/m,
    );
    expect(stdout).toMatch(/^190 +1\/60 \(1.7%\)$/m);
  });

  it('gives fractions as text in JSON', async () => {
    expect(await json('odds', EVERY_TYPE, ...UNDERDOG)).toMatchObject({
      expectedXp: '170/3',
      outcomes: ['23/30', '3/20', '1/15', '1/60'].map((probability) => ({ probability })),
    });
  });

  it('takes every fact as a flag', async () => {
    const when = { won: false, loseStreak: 2, rounds: 3, damageDealt: 4, damageTaken: 5 };
    const flags = '--lost --lose-streak 2 --rounds 3 --damage-dealt 4 --damage-taken 5'.split(' ');
    expect(
      (await json('odds', file('facts.json', [{ type: 'bonus', when, xp: 9 }]), ...flags))
        .expectedXp,
    ).toBe('9');
  });

  it('ranks the orders, or finds the best beyond 7 links', async () => {
    expect((await run(['odds', CLASSIC, '--orders'])).stdout).toMatch(
      /^25 +level > win-streak > casino {2}\(present\)$/m,
    );
    expect((await json('odds', CLASSIC, '--orders')).orders).toHaveLength(6);
    expect((await run(['odds', file('long.json', casinos(40)), '--orders'])).stdout).toMatch(
      /Best order\n~18.50 +c39 > c38/,
    );
  });

  it('says so when the work is too large', async () => {
    const chain = Array.from({ length: 15 }, (_, i) => ({
      type: 'bonus',
      id: `b${i}`,
      chance: 50,
      xp: 2 ** i,
    }));
    expect(await run(['odds', file('wide.json', chain, 'stack')])).toMatchObject({
      stderr: expect.stringContaining('10,000 distinct totals'),
      exitCode: 2,
    });
  });
});

describe('explain', () => {
  it("follows the trip that the package's dice make for that seed", async () => {
    const chain = buildChain(parseRulebook(fixture('rulebook-v1.json')));
    expect(await json('explain', EVERY_TYPE, '--seed', 'seven')).toEqual(
      chain.explain(createCharacter(), createFightResult(), seededDice('seven')),
    );
    expect((await run(['explain', CLASSIC, '--seed', 'seven', '--level', '2'])).stdout).toMatch(
      /casino \(Casino\) +passed +0 +Rolled 3 and 1: no pair\n\nBonus XP: 0\n$/,
    );
  });
});

describe('every command', () => {
  const hostile = 'a\x1b[31m\x9b\u202e\nb';
  const path = file(
    'hostile.json',
    [
      { type: 'casino', id: hostile, label: `${hostile}!` },
      { type: 'gate', when: {} },
    ].toReversed(),
  );

  it.each([['check'], ['odds', '--orders'], ['explain', '--seed', '1']])(
    '%s writes control characters out',
    async (...args) => {
      for (const format of [[], ['--json']]) {
        const { stdout } = await run([...args, path, ...format]);
        expect(stdout).toContain('a\\u001b[31m\\u009b\\u202e');
        expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
      }
      expect(JSON.stringify(await json(...args, path))).toContain(JSON.stringify(hostile));
    },
  );

  it.each(['check', 'odds', 'explain'])('%s has help', async (name) => {
    expect(await run([name, '--help'])).toMatchObject({
      stdout: expect.stringContaining(`Usage: xp-chain ${name}`),
      exitCode: 0,
    });
    expect((await run(['--help'])).stdout).toContain(`  ${name} FILE`);
  });

  it('has a version', async () => {
    expect((await run(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });

  it.each([
    ['', 'Name a command.'],
    ['chek', 'Unknown command "chek".'],
    ['check', 'Name rulebook files'],
    ['odds', 'Name a rulebook file'],
    ['odds a b', 'one file only'],
    ['odds a --lvl 2', "Unknown option '--lvl'."],
    ['odds a --level 1.5', '--level must be a whole number, not "1.5".'],
    ['odds a --enemy-level 0', '--enemy-level must be a whole number of 1 or more'],
    ['odds a --won --lost', 'not both'],
    ['odds a --lost --win-streak 2', 'A loss cannot have --win-streak 2'],
    [`explain ${CLASSIC}`, 'Give a seed'],
  ])('exits 2 for the call "%s"', async (call, message) => {
    expect(await run(call.split(' '))).toEqual({
      stdout: '',
      stderr: expect.stringContaining(message),
      exitCode: 2,
    });
    expect((await json(...call.split(' '))).errors[0].message).toContain(message);
  });
});
