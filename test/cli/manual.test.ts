import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { run } from '../../src/cli/run.js';

const page = readFileSync('docs/command.md', 'utf8');
const rules = /^```jsonc\n([^]*?)^```/m.exec(page)![1]!;
const examples = [...page.matchAll(/^```console\n\$ xp-chain (.*)\n([^]*?)^```/gm)].map(
  ([, call, output]) => [call!, output!] as const,
);

const folder = mkdtempSync(join(tmpdir(), 'xp-chain-manual-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'rules.json'), rules);
writeFileSync(join(folder, 'slip.json'), rules.replace('2500)', '2,500)'));
writeFileSync(join(folder, 'new.json'), rules.replace('0.1 *', '0.2 *'));

it.each(examples)('the manual shows what `xp-chain %s` prints', async (call, output) => {
  const args = call.split(' ').map((arg) => (arg.endsWith('.json') ? join(folder, arg) : arg));
  const { stdout, stderr } = await run(args);
  const printed = (stderr + stdout).replaceAll(folder + sep, '');
  const start = output.replace(/^…\n$/m, '');
  expect(start === output ? printed : printed.slice(0, start.length)).toBe(start);
});

it("the README's review is what the command prints", async () => {
  const readme = readFileSync('README.md', 'utf8');
  const before = /^```jsonc\n([^]*?)^```/m.exec(readme)![1]!;
  const after = before.replace('/ party', '/ sqrt(party)').replace('200 *', '150 *');
  const files = Object.entries({ before, after }).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
  const shown = /^\$ xp-chain diff .*\n([^]*?)^…/m.exec(readme)![1]!;
  expect((await run(['diff', ...files])).stdout.slice(0, shown.length)).toBe(shown);
});

it('the manual has an example of every command', async () => {
  const commands = (await run(['--help'])).stdout.match(/(?<=^ {2})[a-z]+/gm);
  expect(new Set(examples.map(([call]) => call.split(' ')[0]))).toEqual(
    // It prints a secret, and does not end.
    new Set(commands!.filter((name) => name !== 'lab')),
  );
});
