import { describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run.js';
import { RULES } from '../rules/modifiers/buff-support.js';
import { cellsOf, json, useFiles } from './support.js';

const file = useFiles();
const rules = file(RULES);
const stats = (flags: string, path = rules) => run(['stats', path, ...flags.split(' ')]);

describe('stats', () => {
  it("shows each stat's steps, and the buffs that fed them", async () => {
    const { stdout, exitCode } = await stats(
      '--buff maul --buff rage --buff last-stand --buff frost --fact strength=25 --fact speed=301 --fact level=5',
    );
    expect(exitCode).toBe(0);
    expect(cellsOf(stdout)).toEqual([
      ['Given: level 5, strength 25, speed 301'],
      ['Buffs: Maul, rage, last-stand (its "when" is false), frost'],
      [''],
      ['attack: 55'],
      ['own value', '0'],
      ['derived', '40', '+ 2 * strength'],
      ['sum of add', '50', 'value + add', 'Maul 10'],
      ['sum of percent', '55', 'value × (1 + percent / 100)', 'rage 10'],
      ['Reads: strength 20, health 100'],
      ['Empty pools: times, set'],
      [''],
      ['strength: 20'],
      ['own value', '25'],
      ['held to its max', '20'],
      ['Empty pools: add, percent, times, set'],
      [''],
      ['speed: 210'],
      ['own value', '301'],
      ['sum of add', '281', 'value + add', 'Maul -20'],
      ['highest of slow', '210.75', 'value × (1 - slow / 100)', 'frost 25'],
      ['always', '210.75', 'value > 400 ? 400 + (value - 400) / 2 : value'],
      ['rounded down', '210'],
      ['Reads: level 5'],
    ]);
  });

  it('marks an amount that lost, a min, and stats that were not given', async () => {
    const { stdout } = await stats('--buff maul --buff frost --buff frost');
    expect(stdout).toContain('frost 21, frost 21 (not used)');
    expect(stdout).toMatch(/raised to its min +0/);
    expect(stdout).toContain('starts at 0. To give one: --fact strength=10');
  });

  it('gives the same as JSON', async () => {
    const flags = '--buff last-stand --fact health=5 --fact strength=3'.split(' ');
    expect(await json('stats', rules, ...flags)).toMatchObject({
      given: { health: 5, strength: 3 },
      buffs: [{ id: 'last-stand', outcome: 'applied' }],
      stats: { attack: { base: 6, value: 12 } },
    });
  });

  it.each([
    ['--buff mail', '--buff: Unknown buff "mail". Did you mean "maul"?'],
    ['--fact sped=3', '--fact sped: Unknown stat or fact "sped". Did you mean "speed"?'],
    ['--fact speed=fast', '--fact speed: Expected a number'],
    ['--fact speed', 'NAME=VALUE'],
    ['--fact speed=1 --fact speed=2', 'given twice'],
  ])('refuses %s', async (flags, message) => {
    expect(await stats(flags)).toEqual({
      stdout: '',
      stderr: expect.stringContaining(message),
      exitCode: 2,
    });
  });

  it('says so when the file has no stats', async () => {
    expect((await run(['stats', file({})])).stderr).toContain('has no stats');
  });

  it('lets no label give orders to the terminal', async () => {
    const buffs = { x: { label: '\u001b[2J', stats: { attack: { add: 1 } } } };
    const { stdout } = await stats('--buff x', file({ stats: { attack: {} }, buffs }));
    expect(stdout).toContain('\\u001b[2J 1');
    expect(stdout).not.toContain('\u001b');
  });
});

describe('check', () => {
  const examples = [{ name: 'XP', given: { baseXp: 5 }, xp: 5 }];

  it('counts buff examples, not their stats', async () => {
    const path = file({ ...RULES, examples });
    expect((await run(['check', path])).stdout).toBe(`${path}: ok, 2 examples pass\n`);
    expect((await json('check', rules)).files[0].examples).toMatchObject([
      { stat: 'attack', passed: true },
      { stat: 'speed', passed: true },
    ]);
  });

  it('shows the steps of each stat that fails, and an error once', async () => {
    const path = file({
      ...RULES,
      examples,
      buffs: { ...RULES.buffs, broken: { stats: { speed: { add: '1 / (level - 1)' } } } },
      buffExamples: [
        ...RULES.buffExamples,
        { name: 'Armed', buffs: ['maul'], stats: { speed: 0, attack: 11 } },
        { name: 'Broken', buffs: ['broken'], stats: { speed: 1, attack: 0 } },
      ],
    });
    const { stdout, exitCode } = await run(['check', path]);
    expect(exitCode).toBe(1);
    expect(cellsOf(stdout.replaceAll(`${path}: `, ''))).toEqual([
      ['buff example "Armed" fails: expected attack 11, but it is 10.'],
      ['own value', '0'],
      ['derived', '0', '+ 2 * strength'],
      ['sum of add', '10', 'value + add', 'Maul 10'],
      ['Reads: strength 0'],
      ['Empty pools: percent, times, set'],
      [expect.stringMatching(/^buff example "Broken" fails: .*"broken".*divides by 0/)],
    ]);
  });
});
