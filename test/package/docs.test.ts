import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { beforeAll, describe, expect, inject, it, onTestFinished } from 'vitest';
import { checkExamples, parseRulebook } from '../../src/rules/index.js';
import { launchChromium } from '../e2e/support/chromium.js';
import { compile, node, tool } from './support/shell.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const blocksOf = (language: string) =>
  PAGES.flatMap((page) =>
    [
      ...readFileSync(page, 'utf8').matchAll(
        new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'),
      ),
    ].map(([, code]) => code!),
  );

/** An example may name its file on its first line, so that others can import it. */
const examples = blocksOf('ts').map((code, index) => ({
  file: /^\/\/ (\S+\.ts)\n/.exec(code)?.[1] ?? `example-${index}.ts`,
  code,
}));
const inBrowser = examples.filter(({ code }) => code.includes("from 'phaser'"));
const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
const project = join(inject('consumer'), 'docs');

/** A line that ends in `// → value` becomes an assertion. */
function withAssertions(code: string) {
  const asserting = code.replace(/^(.+); \/\/ → (.+)$/gm, 'assert.deepEqual($1, $2);');
  return asserting === code ? code : `import { assert } from 'vitest';\n${asserting}`;
}

beforeAll(() => {
  mkdirSync(join(project, 'node_modules'), { recursive: true });
  for (const name of ['vitest', 'phaser'])
    symlinkSync(tool(name), join(project, 'node_modules', name), 'junction');
  for (const { file, code } of examples) writeFileSync(join(project, file), withAssertions(code));
  writeFileSync(
    join(project, 'rules.json'),
    blocksOf('jsonc').find((text) => text.startsWith('// rules.json'))!,
  );
  writeFileSync(
    join(project, 'raw.d.ts'),
    "declare module '*?raw' { const text: string; export default text; }",
  );
  const command = join(inject('consumer'), 'node_modules/xp-chain', bin['xp-chain']);
  for (const args of [['check', '--strict'], ['types']])
    expect(node([command, ...args, 'rules.json'], project)).toMatchObject({ status: 0 });
});

const PATIENTLY = { timeout: 60_000, interval: 500 };

/** A page that runs this example, with its exports as `example`. */
async function opened(file: string) {
  // Vitest's assertions do not run in a page.
  for (const { file, code } of examples) writeFileSync(join(project, file), code);
  const script = `import * as example from './${file}'; window.example = example;`;
  writeFileSync(join(project, 'index.html'), `<script type="module">${script}</script>`);
  const config = { configFile: false, root: project, logLevel: 'error' } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls!.local[0]!);
  return page;
}

describe("the manual's examples", () => {
  it('type-check against the installed package', () => {
    const flags = ['--noEmit', '--skipLibCheck', '--lib', 'es2022,dom'];
    expect(
      compile(['raw.d.ts', ...examples.map(({ file }) => file)], project, ...flags),
    ).toMatchObject({ status: 0, stdout: '' });
  });

  it('run, and give the values that they show', () => {
    const runners = examples
      .filter((example) => !inBrowser.includes(example) && !example.file.endsWith('.test.ts'))
      .map(({ file }) => `it('${file}', () => import('./${file}'));`);
    expect(runners).not.toEqual([]);
    writeFileSync(
      join(project, 'all.test.ts'),
      ["import { it } from 'vitest';", ...runners].join('\n'),
    );
    const { status, stdout, stderr } = node(
      [tool('vitest/vitest.mjs'), 'run', '--root', '.', '--testTimeout', '120000'],
      project,
    );
    expect(status, stdout + stderr).toBe(0);
  });

  it('include one Phaser scene, with a crowd, a level-up card and a save', async () => {
    expect(inBrowser.map(({ file }) => file)).toEqual(['run-scene.ts']);
    const page = await opened('run-scene.ts');
    const read = (what: string) => page.evaluate(`example.game.scene.scenes[0]?.${what}`);
    const news = () => read('news?.text');
    await expect.poll(news, PATIENTLY).toBe('Click to strike');
    await expect.poll(() => read('crowd[0].actor.stats.speed'), PATIENTLY).toBe(32);
    expect(await read('crowd[199].actor.stats.speed')).toBe(40);
    await expect
      .poll(() => page.click('canvas').then(news), PATIENTLY)
      .toBe('Whetstone 1: Attack 20 → 22');
    expect(await page.evaluate(() => localStorage.getItem('save'))).toMatch(/"level":2,"xp":12/);
    await expect.poll(news, PATIENTLY).toBe('Haste wore off');
  });

  it('of rulebooks are valid, and pass their examples', () => {
    const rulebooks = blocksOf('jsonc');
    expect(rulebooks).not.toEqual([]);
    for (const { chain, stats = {} } of rulebooks.map((text) => parseRulebook(text))) {
      expect([...chain, ...Object.keys(stats)]).not.toEqual([]);
    }
    const results = rulebooks.flatMap((text) => checkExamples(parseRulebook(text)));
    expect(results).not.toEqual([]);
    expect(results.filter(({ passed }) => !passed)).toEqual([]);
  });
});
