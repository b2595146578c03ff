import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, inject, it } from 'vitest';

const DEAD = [{ type: 'level' }, { type: 'level', id: 'again' }];

it.each([
  [0, [{ type: 'level' }]],
  [1, DEAD],
  [2, [{ type: 'casnio' }]],
])('exits %i though nobody reads its output', async (exitCode, chain) => {
  const args = ['node_modules/xp-chain/lib/cli/main.js', 'check', '-'];
  const command = spawn(process.execPath, args, { cwd: inject('consumer') });
  await Promise.all([command.stdout, command.stderr].map((pipe) => once(pipe.destroy(), 'close')));
  command.stdin.end(JSON.stringify({ version: 1, chain }));
  expect(await once(command, 'exit')).toEqual([exitCode, null]);
});
