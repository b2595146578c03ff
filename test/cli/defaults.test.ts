import { describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run.js';
import { json, useFiles } from './support.js';

const file = useFiles();

describe('an enemy whose level nobody gave', () => {
  const underdog = { type: 'bonus', when: { levelGap: { min: 0 } }, xp: 7 };
  const career = { levels: [100, 200], typicalFight: { baseXp: 50 } };
  const byGap = file({ chain: [underdog], ...career });

  it.each([
    { chain: [underdog] },
    { chain: [{ type: 'gate', when: 'levelGap < 0' }] },
    { chain: [{ type: 'group', chain: [{ type: 'bonus', xp: 'enemyLevel' }] }] },
    { chain: [{ type: 'bonus', xp: 'edge' }], values: { edge: '20 + levelGap' } },
  ])('is level 1, and a note says so: %j', async (sections) => {
    for (const command of ['odds', 'explain']) {
      const { stdout, exitCode } = await run([command, file(sections), '--level', '10']);
      expect(stdout).toMatch(/^Level 10 beats level 1: .*\nNote: .* is -9.*--level-gap 0/);
      expect(exitCode).toBe(0);
    }
  });

  it('leaves the JSON as it was', async () => {
    expect(await run(['odds', byGap, '--level', '10', '--json'])).toEqual(
      await run(['odds', byGap, '--level', '10', '--enemy-level', '1', '--json']),
    );
  });

  it.each([
    [byGap, '--level 1'],
    [byGap, '--level 10 --level-gap 0'],
    [byGap, '--level 10 --enemy-level 1'],
    [byGap, '--level 10 --fact levelGap=-9'],
    [file({ chain: [{ ...underdog, enabled: false }, { type: 'level' }] }), '--level 10'],
  ])('gets no note where it is no surprise, %#', async (path, flags) => {
    expect((await run(['odds', path, ...flags.split(' ')])).stdout).toMatch(/^Level.*\nExpected/);
  });

  it.each(['levels', 'pace'])('is noted by %s too', async (command) => {
    expect((await run([command, byGap])).stdout).toContain('--fact levelGap=0');
    expect((await run([command, byGap, '--fact', 'levelGap=0'])).stdout).not.toContain('--fact');
  });
});

describe.each([
  ['attack', { kind: 'whole', default: 50 }, 'attack'],
  ['maxHealth', { kind: 'whole', default: 50 }, 'maxHealth'],
  ['name', { kind: 'choice', of: ['rat', 'ogre'], default: 'ogre' }, "name == 'ogre' ? 50 : 1"],
])('the default of a fact called %s, which the default hero has too,', (name, fact, xp) => {
  const rules = (formula: string) =>
    file({
      facts: { [name]: fact },
      chain: [{ type: 'bonus', xp: formula }],
      levels: [1000, 1e12],
      typicalFight: { baseXp: `level == 1 ? 0 : ${xp}` },
      examples: [{ name: 'Left out', given: {}, xp: 50 }],
    });
  const path = rules(xp);

  it('is what check, odds, explain and diff take', async () => {
    expect((await run(['check', path])).exitCode).toBe(0);
    expect((await json('odds', path)).expectedXp).toBe('50');
    expect((await json('explain', path)).xp).toBe(50);
    const { examples } = await json('diff', path, rules('50'));
    expect(examples).toEqual([]);
  });

  it('is what levels and pace take', async () => {
    const { levels } = await json('levels', path);
    expect([levels[0].fights, levels[1].fights]).toEqual([20, (1e12 - 1000) / 100]);
    expect((await json('pace', path, '--runs', '1')).levels[0].mean).toBe(20);
  });
});

it('takes the default of a fact called xp for one fight, and what was earned in a career', async () => {
  const path = file({
    facts: { xp: { kind: 'whole', default: 50 } },
    chain: [{ type: 'bonus', xp: 'xp' }],
    levels: [70],
    typicalFight: { baseXp: 10 },
  });
  expect((await json('explain', path)).xp).toBe(50);
  // 10, 30, 70.
  expect((await json('levels', path)).levels[0].fights).toBe(3);
});

it.each(['odds', 'explain', 'levels', 'pace'])(
  '%s says how to give a missing fact',
  async (name) => {
    const path = file({
      facts: { gold: { kind: 'whole' } },
      chain: [{ type: 'bonus', xp: 'gold' }],
      levels: [100],
      typicalFight: {},
    });
    expect((await run([name, path])).stderr).toMatch(/"gold" is missing.* --fact gold=VALUE.\n$/);
  },
);

it.each(['odds', 'explain'])('%s leads from a file without a chain to its stats', async (name) => {
  const { stdout, exitCode } = await run([name, file({ chain: undefined, stats: { speed: {} } })]);
  expect([stdout, exitCode]).toEqual([expect.stringContaining('xp-chain stats FILE'), 0]);
});
