import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { node } from './support/shell.js';

const project = inject('consumer');
const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
const command = join(project, 'node_modules/xp-chain', bin['xp-chain']);

const named = (count: number, prefix: string, value: (index: number) => unknown) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [prefix + index, value(index)]));

it('holds memory for the buffs that are on, not for the whole file', () => {
  const file = {
    version: 1,
    stats: named(200, 's', () => ({})),
    buffs: named(200, 'b', (index) => ({ stats: { [`s${index}`]: { add: 1 } } })),
  };
  const program = `const empty = require('xp-chain').buildModifiers(${JSON.stringify(file)});
const orc = { name: 'Orc', stats: ${JSON.stringify(named(200, 's', () => 1))} };
const heap = () => (gc(), process.memoryUsage().heapUsed);
const before = heap();
globalThis.crowd = Array.from({ length: 1000 }, (_, n) => empty.with('b' + (n % 200)));
for (const chain of crowd) chain.handle(orc);
console.log(heap() - before);`;
  writeFileSync(join(project, 'crowd.cjs'), program);
  const { stdout, status } = node(['--expose-gc', 'crowd.cjs'], project);
  expect(status).toBe(0);
  expect(Number.parseInt(stdout)).toBeLessThan(10e6);
});

it('answers or refuses the largest buff example in a heap of 256 MB', () => {
  const steps = Array.from({ length: 50 }, () => ({ each: 'add', to: 'value + add' }));
  const buffs = named(200, 'b', () => ({ stats: named(200, 's', () => ({ add: 1 })) }));
  const example = { name: 'All', buffs: Object.keys(buffs), stats: { s0: 10_000 } };
  const file = {
    version: 1,
    stats: named(200, 's', () => ({ steps })),
    buffs,
    buffExamples: [example],
  };
  writeFileSync(
    join(project, 'huge.json'),
    JSON.stringify(file).replaceAll('value + add', 'value+add'),
  );
  const { status, stdout } = node(
    ['--max-old-space-size=256', command, 'check', 'huge.json'],
    project,
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/200,000 steps/);
});
