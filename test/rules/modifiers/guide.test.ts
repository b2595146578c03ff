import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { loadRules } from '../../../src/rules/index.js';

const guide = readFileSync(new URL('../../../docs/guide.md', import.meta.url), 'utf8');
const section = /^### What a game wants\n([^]*?)^#/m.exec(guide)![1]!;
const rows = [...section.matchAll(/^\| (.+?) +\| `(.+)` +\| (\d+)/gm)].map((row) => row.slice(1));
const rules = loadRules(/^```jsonc\n([^]*?)^```/m.exec(section)![1]!);
const start = /which is `(.+?)`/.exec(section)![1]!;

it("finds the guide's table of what a game wants", () => {
  expect(rows.length).toBeGreaterThanOrEqual(5);
});

it.each(rows)("the guide's line for %s gives the attack that it says", (_, line, attack) => {
  const script = `const hero = ${start}; ${line}; hero.stats.attack`;
  expect(runInNewContext(script, { rules })).toBe(Number(attack));
});
