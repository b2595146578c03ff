import { spawnSync } from 'node:child_process';

// Each has a process of its own, so that one cannot colour the next's compiled code, or stop it.
for (const name of [
  'chain',
  'formulas',
  'powers',
  'modifiers',
  'buffs',
  'actors',
  'odds',
  'pace',
  'diff',
]) {
  console.log(`\n== ${name}\n`);
  const args = ['--import', 'tsx', `test/bench/${name}.ts`];
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
