import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';

const [, step] = /^- run: (git show .*)$/m.exec(readFileSync('docs/command.md', 'utf8'))!;
const rules = (xp: unknown) => JSON.stringify({ version: 1, chain: [{ type: 'bonus', xp }] });

it.each([
  ['changes', rules(5), /^\*\*1 edit: some fights pay more \(\+100%\)[^]*### Winners/],
  ['adds', undefined, /^Nothing was compared: the old file is missing or not valid/],
  ['mends', rules('5 +'), /^Nothing was compared/],
])('the manual’s step sums up a pull request that %s the rules', (name, old, summary) => {
  // The game is in a folder of its repository, and finds the package above that.
  const repository = join(inject('consumer'), `pull-request-${name}`);
  const cwd = join(repository, 'game');
  mkdirSync(cwd, { recursive: true });
  const env = {
    ...process.env,
    GITHUB_BASE_REF: 'main',
    GITHUB_STEP_SUMMARY: join(cwd, 'summary'),
  };
  const sh = (line: string) => execSync(line, { cwd, env, shell: 'bash', stdio: 'pipe' });
  if (old) writeFileSync(join(cwd, 'rules.json'), old);
  sh(
    'git init .. && git add . && git -c user.name=A -c user.email=a@example.com commit --allow-empty -m Base',
  );
  sh('git update-ref refs/remotes/origin/main HEAD');

  writeFileSync(join(cwd, 'rules.json'), rules(10));
  sh(step!);
  expect(readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8')).toMatch(summary);
  writeFileSync(join(cwd, 'rules.json'), rules('10 +'));
  expect(() => sh(step!)).toThrow(/rules\.json:1:\d+/);
});
