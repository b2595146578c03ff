import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run.js';
import { book } from '../rules/support/real-games.js';

const folder = mkdtempSync(join(tmpdir(), 'xp-chain-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
function file(links: object[], rest: object = {}) {
  const path = join(folder, `${files++}.json`);
  writeFileSync(path, JSON.stringify(book(links, rest)));
  return path;
}

const EVERY_SECTION = 'test/fixtures/rulebook-v1-formulas.json';
const ELITE = '--level 10 --fact baseXp=100 --fact rank=elite --fact party=4'.split(' ');
const json = async (...args: string[]) => JSON.parse((await run([...args, '--json'])).stdout);

it('takes the enemy’s level as a gap', async () => {
  const flags = ['--level', '10', '--level-gap', '-3', '--seed', '1'];
  expect((await json('explain', file([{ to: 'enemyLevel' }]), ...flags)).xp).toBe(7);
});

describe('check', () => {
  it('counts the examples that pass', async () => {
    const { stdout, exitCode } = await run(['check', EVERY_SECTION]);
    expect([stdout, exitCode]).toEqual([`${EVERY_SECTION}: ok, 2 examples pass\n`, 0]);
  });

  it('exits 1 with the steps of an example that fails', async () => {
    const examples = [{ name: 'Halved\u001b[2J', given: { baseXp: 100, party: 2 }, xp: 51 }];
    const failing = file([{ to: 'total / party' }], { examples });
    const { stdout, exitCode } = await run(['check', failing]);
    expect(stdout).toMatch(
      /fails: expected 51 XP, but it pays 50.\n[^]*total \/ party takes 100 to 50/,
    );
    expect(stdout).not.toContain('\u001b');
    expect(exitCode).toBe(1);
    expect((await json('check', failing)).files[0].examples).toMatchObject([
      { actual: 50, passed: false },
    ]);
  });

  it('exits 1 for an example that cannot be run', async () => {
    const { stdout, exitCode } = await run([
      'check',
      file([{ to: 'roll(6)' }], { examples: [{ name: 'a', xp: 1 }] }),
    ]);
    expect([stdout, exitCode]).toEqual([expect.stringMatching(/got an error.*dice ran out/), 1]);
  });
});

describe('--fact', () => {
  it('sets facts for odds and explain', async () => {
    expect(JSON.stringify((await json('odds', EVERY_SECTION, ...ELITE)).outcomes)).toMatch(
      /^\[{"xp":5,/,
    );
    const { stdout } = await run(['explain', EVERY_SECTION, '--seed', 'a', ...ELITE]);
    expect(stdout).toContain('rank elite, party 4');
    expect(stdout).toContain('takes 210 to 105');
  });

  it.each([
    [['party'], /NAME=VALUE/],
    [['partty=2'], /Did you mean "party"/],
    [['party=2.5'], /--fact party: Expected a whole number/],
    [['rank=elit'], /Did you mean "elite"/],
    [['egg=maybe'], /true or false/],
    [['party=2', 'party=3'], /given twice/],
  ])('refuses %j', async (facts, message) => {
    const { stderr, exitCode } = await run([
      'odds',
      EVERY_SECTION,
      ...facts.flatMap((fact) => ['--fact', fact]),
    ]);
    expect([stderr, exitCode]).toEqual([expect.stringMatching(message), 2]);
  });

  it('is needed for a fact without a default', async () => {
    const { stderr, exitCode } = await run([
      'odds',
      file([{ to: 'gold' }], { facts: { gold: { kind: 'whole' } } }),
    ]);
    expect([stderr, exitCode]).toEqual([expect.stringMatching(/"gold" is missing/), 2]);
  });
});

describe('pace', () => {
  const career = { levels: [100, 250], typicalFight: { party: 1, baseXp: '30 * rate' } };
  const steady = file([{ when: { egg: true, level: 2 }, to: 0 }, { to: 'total / party' }], career);

  it('prints a table, or JSON', async () => {
    const { stdout } = await run(['pace', steady, '--runs', '2']);
    expect(stdout).toMatch(/sampled from 2 careers\n\nLevel.*\n *2 +4 +4 +4 +4.0 +100%\n *3 +9 /);
    expect(await json('pace', steady)).toMatchObject({
      runs: 1000,
      levels: [{ median: 4 }, { median: 9 }],
    });
  });

  it('holds a fact at one value, for the chain and for the typical fight', async () => {
    const { levels } = await json('pace', steady, '--fact', 'party=3', '--fact', 'rate=2');
    expect(levels).toMatchObject([{ median: 5 }, { median: 13 }]);
  });

  it('repeats itself for a seed', async () => {
    const sample = (seed: string) => json('pace', EVERY_SECTION, '--runs', '5', '--seed', seed);
    expect(await sample('a')).toEqual(await sample('a'));
    expect(await sample('a')).not.toEqual(await sample('b'));
  });

  it.each([
    ['egg=true', /cut off before level 3/],
    ['baseXp=0', /No career reached level 2/],
  ])('says that careers stall with %s', async (fact, message) => {
    expect((await run(['pace', steady, '--runs', '1', '--fact', fact])).stdout).toMatch(message);
  });

  it.each([
    [[file([], { levels: [5] })], /Add a "typicalFight"/],
    [[file([], { typicalFight: {} })], /Add "levels" or a "curve"/],
    [[steady, '--runs', '0'], /--runs must be 1 or more/],
    [[steady, '--fact', 'level=3'], /keeps level by itself/],
  ])('exits 2 and names the cause, %#', async (args, message) => {
    const { stderr, exitCode } = await run(['pace', ...args]);
    expect([stderr, exitCode]).toEqual([expect.stringMatching(message), 2]);
  });
});
