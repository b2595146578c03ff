import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run.js';
import { buildChain, fightOf, parseRulebook, seededDice } from '../../src/rules/index.js';
import { cellsOf, json, useFiles } from './support.js';

const file = useFiles();
const adjust = (id: string, to: string) => ({ type: 'adjust', id, to });
const rowsOf = async (...args: string[]) => cellsOf((await run(['explain', ...args])).stdout);

describe('a total that is not whole', () => {
  const split = file({
    facts: { party: { kind: 'whole', default: 8 } },
    values: { share: '1 / party' },
    chain: [
      adjust('split', 'total * share'),
      { type: 'bonus', id: 'tip', xp: 2 },
      adjust('cap', 'min(total, 3.5)'),
    ],
  });

  it('is shown as it is, with values beside facts, and a split or a cap is "applied"', async () => {
    expect((await rowsOf(split, '--base-xp', '15')).slice(3)).toEqual([
      ['split', 'applied', '-13.125', 'total × share takes 15 to 1.875 (share 0.125)'],
      ['tip', 'awarded', '2', 'Always earns 2 XP'],
      ['cap', 'applied', '-0.375', 'min(total, 3.5) takes 3.875 to 3.5'],
      [''],
      ['Before rounding down: 3.5'],
      ['Total paid: 3'],
      ['Bonus XP: -12'],
    ]);
  });

  it('is whole in the JSON, which is what the package gives', async () => {
    const chain = buildChain(parseRulebook(readFileSync(split)));
    const answer = await json('explain', split, '--base-xp', '15');
    expect(answer).toEqual(chain.explain(...fightOf({ baseXp: 15 }), seededDice('')));
    expect(answer.steps[0]).toMatchObject({ outcome: 'awarded', xp: -14 });
  });

  it('is followed through a group, and needs no rounding once it is whole again', async () => {
    const thirds = file({
      chain: [
        { type: 'group', id: 'cuts', mode: 'stack', chain: [adjust('third', 'total / 3')] },
        adjust('back', 'total * 3'),
      ],
    });
    expect((await rowsOf(thirds, '--base-xp', '100')).slice(3)).toEqual([
      ['cuts', 'applied', '-66.6666…', '1 of 1 link applied'],
      ['third', 'applied', '-66.6666…', 'total / 3 takes 100 to 33.3333…'],
      ['back', 'applied', '66.6666…', 'total × 3 takes 33.3333… to 100'],
      [''],
      ['Total paid: 100'],
      ['Bonus XP: 0'],
    ]);
  });
});

describe('the seed', () => {
  const dice = { type: 'bonus', xp: '2d6' };

  it.each([
    [[]],
    [[{ type: 'level' }, adjust('double', 'total * 2')]],
    [[{ ...dice, enabled: false }]],
    [[{ type: 'group', enabled: false, chain: [dice] }]],
  ])('is not needed for %j', async (chain) => {
    const path = file({ chain, typicalFight: { baseXp: 'd20' } });
    expect(await run(['explain', path])).toEqual(await run(['explain', path, '--seed', 'any']));
    expect((await run(['explain', path])).exitCode).toBe(0);
  });

  it.each([
    [dice],
    [{ type: 'casino' }],
    [{ type: 'bonus', xp: 1, chance: 50 }],
    [{ type: 'group', chain: [adjust('luck', 'total * roll(2)')] }],
  ])('is asked for by %j', async (link) => {
    const { stderr, exitCode } = await run(['explain', file({ chain: [link] })]);
    expect([stderr, exitCode]).toEqual([expect.stringContaining('Give a seed'), 2]);
  });

  it('gives the faces that are shown', async () => {
    const same = seededDice('abc');
    const faces = Array.from({ length: 30 }, () => same.roll(6));
    const rolled = async (xp: string) =>
      (await rowsOf(file({ chain: [{ ...dice, xp }] }), '--seed', 'abc'))[1];
    expect(await rolled('2d6')).toEqual([`Rolls: ${faces[0]}, ${faces[1]}`]);
    expect(await rolled('100d6')).toEqual([`Rolls: ${faces.join(', ')} and 70 more`]);
  });
});
