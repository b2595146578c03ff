import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { formatRulebook } from '../../../src/rules/index.js';
import { adjust, game, GAMES, preset } from '../../lab/tab-support.js';
import { useLab } from './lab-page.js';

const openLab = useLab();

const AWKWARD = [
  'it\'s "odd"',
  '`${1}`',
  'a\nb\\',
  '*/ </script>\u2028.',
  '%s @vitest',
  'environment none',
];

/** Pastes each text into a project of its own files, and gives Vitest's verdict on each. */
async function runUnderVitest(sources: Record<string, string>) {
  const project = mkdtempSync(join(tmpdir(), 'copy-as-test-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  const config = { resolve: { alias: { 'xp-chain': resolve('src/rules/index.ts') } } };
  writeFileSync(join(project, 'vitest.config.mjs'), `export default ${JSON.stringify(config)}`);
  for (const [name, source] of Object.entries(sources)) {
    writeFileSync(join(project, `${name}.test.ts`), source);
  }
  const vitest = [resolve('node_modules/vitest/vitest.mjs'), 'run', '--no-isolate'];
  const report = ['--reporter=json', '--outputFile=report.json'];
  await new Promise((done) =>
    execFile(process.execPath, [...vitest, ...report], { cwd: project }, done),
  );

  const { testResults } = JSON.parse(readFileSync(join(project, 'report.json'), 'utf8'));
  return Object.fromEntries(
    testResults.map((file: { name: string; assertionResults: { status: string }[] }) => [
      /(\w+)\.test\.ts$/.exec(file.name)![1],
      file.assertionResults.map(({ status }) => status).join(),
    ]),
  );
}

it('"Copy as test" gives a test that passes, whatever the labels, and fails when the rules change', async () => {
  const lab = await openLab();
  const copy = async () => {
    await lab.tool('Try it');
    await lab.press('Copy as test');
    await lab.page.getByText('Copied to the clipboard').waitFor();
    return lab.clipboard();
  };

  const classic = await copy();
  await lab.moveCasinoToTop();
  await lab.page.getByRole('radio', { name: 'Chosen faces' }).check();
  const seven = await copy();
  expect(seven).toContain('loadedDice(3, 4)');

  const name = AWKWARD.join('-');
  const bonus = { type: 'bonus', id: name, label: name, chance: 60, percent: 15 };
  const chain = [
    { type: 'group', chain: [bonus] },
    { type: 'level', enabled: false },
    { type: 'casino' },
  ];
  await lab.page.getByRole('radio', { name: 'From a seed' }).check();
  await lab.page.getByRole('radio', { name: 'Lost' }).check();
  await lab.tool('File');
  await lab.editor.fill(JSON.stringify({ version: 1, name, mode: 'stack', chain }));
  await lab.expectXp('13.17 79/6');
  const awkward = await copy();

  const changed = classic.replace('xp: 25', 'xp: 30');
  expect(await runUnderVitest({ classic, seven, awkward, changed })).toEqual({
    classic: 'passed',
    seven: 'passed',
    awkward: 'passed',
    changed: 'failed',
  });
});

it('"Copy as test" carries own facts, tables, levels and formulas that roll', async () => {
  const lab = await openLab();
  const everything = game(
    [
      { type: 'bonus', xp: 'roll(20) + xpAtLevel(3)', chance: '99.5' },
      adjust('rank', 'total * stufe(größe) * rate', { when: { rank: ["it's odd"] } }),
    ],
    {
      facts: {
        rank: { kind: 'choice', of: ["it's odd", 'plain'] },
        größe: { kind: 'whole' },
        rate: { kind: 'number', default: 0.1 },
      },
      tables: { stufe: { '-1': 7, '0.5': 30 } },
      curve: { maxLevel: 5, toNext: '100 * level' },
    },
  );
  const byValues = game([adjust('cap', 'min(total, most)')], {
    values: { most: 'xpAtLevel(2) / 2', might: '2 * strength' },
    stats: { strength: {}, attack: { derived: 'might' } },
    levels: [100, 300],
  });
  const sources: Record<string, string> = {};
  for (const [index, rulebook] of [everything, byValues, ...GAMES.map(preset)].entries()) {
    await lab.tool('File');
    await lab.editor.fill(formatRulebook(rulebook));
    await lab.tool('Try it');
    await lab.press('Copy as test');
    await lab.page.getByText('Copied to the clipboard').waitFor();
    sources[`game${index}`] = await lab.clipboard();
  }
  expect(new Set(Object.values(sources)).size).toBe(GAMES.length + 2);

  const changed = sources.game0!.replace('rate: 0.1', 'rate: 0.2');
  expect(await runUnderVitest({ ...sources, changed })).toEqual({
    ...Object.fromEntries(Object.keys(sources).map((name) => [name, 'passed'])),
    changed: 'failed',
  });
});
