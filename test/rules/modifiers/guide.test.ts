import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { expect, it } from 'vitest';
import * as api from '../../../src/rules/index.js';

const guide = readFileSync(new URL('../../../docs/guide.md', import.meta.url), 'utf8');
const section = /^### What a game wants\n([^]*?)^#/m.exec(guide)![1]!;
const rows = section
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .slice(2)
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
const codeIn = (text: string) => /`(.+?)`/.exec(text)![1]!;

const lastStand = /^export (class LastStand [^]*?^})/m.exec(guide)![1]!;
const rulebook = api.parseRulebook(
  /^export const rulebook = parseRulebook\(`([^`]*)`/m.exec(guide)![1]!,
);
const setting = ts.transpile(
  `${lastStand}; const buffs = ${codeIn(section.split('which is ')[1]!)};`,
  { target: ts.ScriptTarget.ES2022 },
);
const hero = { name: 'Hero', health: 10, stats: { attack: 100, speed: 100, maxHealth: 30 } };

it("finds the guide's table of what a game wants", () => {
  expect(rows.length).toBeGreaterThanOrEqual(5);
});

it.each(rows)("the guide's line for %s gives the attack that it says", (_, line, attack) => {
  const chain: api.ModifierChain = runInNewContext(`${setting}; ${codeIn(line)}`, {
    ...api,
    rulebook,
  });
  expect(chain.handle(hero).stats.attack).toBe(Number(attack));
});
