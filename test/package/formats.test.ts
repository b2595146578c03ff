import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeFileTrace } from '@vercel/nft';
import { buildSync } from 'esbuild';
import { preview } from 'vite';
import { describe, expect, inject, it, onTestFinished } from 'vitest';
import { launchChromium } from '../e2e/support/chromium.js';
import { compile, node, tool } from './support/shell.js';

const consumer = inject('consumer');
const installed = (path: string) => join(consumer, 'node_modules/xp-chain', path);

/** An expression that reaches every dependency through `xp`, and what it should come to. */
const USE = `(() => {
  const text = '{ "version": 1, /* risky */ "chain": [{ "type": "casino" }, { "type": "level" }] }';
  const chain = xp.buildChain(xp.parseRulebook(text));
  const { expectedXp } = xp.odds(chain, xp.createCharacter(), xp.createFightResult());
  try {
    xp.parseRulebook(text.replace('casino', 'casnio'));
  } catch (error) {
    return [expectedXp.toFraction(), xp.seededDice(1).roll(1000), /Did you mean "casino"/.test(String(error))].join(' ');
  }
})()`;
const RESULT = '125/6 901 true';
const PRINTED = { status: 0, stdout: `${RESULT}\n`, stderr: '' };
const IMPORTING = `import * as xp from 'xp-chain'; console.log(${USE});`;
const REQUIRING = `const xp = require('xp-chain'); console.log(${USE});`;

/** A CommonJS project inside the consumer, so it finds the installed package. */
function project(name: string, files: Record<string, string>) {
  const folder = join(consumer, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries({ 'package.json': '{}', ...files })) {
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

describe('a server bundled by esbuild', () => {
  it.each([
    ['esm', 'import', IMPORTING],
    ['cjs', 'import', IMPORTING],
    ['esm', 'require', REQUIRING],
    ['cjs', 'require', REQUIRING],
  ] as const)('runs as %s, from %s', (format, _, contents) => {
    const { outputFiles, warnings } = buildSync({
      stdin: { contents, resolveDir: consumer },
      bundle: true,
      platform: 'node',
      format,
      write: false,
    });
    expect(warnings).toEqual([]);
    const type = `--input-type=${format === 'esm' ? 'module' : 'commonjs'}`;
    // Above the consumer there is no node_modules to fall back on.
    expect(node([type], join(consumer, '..'), outputFiles[0]!.text)).toEqual(PRINTED);
  });
});

describe('CommonJS', () => {
  it('works under Jest with no configuration', () => {
    // Jest's jsdom environment has neither of these.
    const test = `delete globalThis.TextEncoder; delete globalThis.TextDecoder;
      const xp = require('xp-chain');
      test('rules', () => expect(${USE}).toBe('${RESULT}'));
      test('no dice', () => expect(new xp.CasinoHandler({ xp: 0 }).handle(xp.createCharacter(), xp.createFightResult())).toBe(0));`;
    const { status, stderr } = node(
      [tool('jest/bin/jest.js')],
      project('jest', { 'rules.test.js': test }),
    );
    expect(status, stderr).toBe(0);
  });

  it('compiles as TypeScript `node16`, and runs where `require` cannot load an ES module', () => {
    const folder = project('node16', {
      'program.ts': readFileSync('test/fixtures/consumer.ts.txt', 'utf8'),
    });
    expect(compile(['program.ts'], folder, '--module', 'node16')).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect(node(['--no-experimental-require-module', 'program.js'], folder).stdout).toBe(
      'Owls 35 20 25 25\n',
    );
  });

  it('runs from only the files that @vercel/nft traces, whichever build Node then takes', async () => {
    const server = join(project('traced', { 'server.js': REQUIRING }), 'server.js');
    const { fileList } = await nodeFileTrace([server], { base: consumer });
    const deployed = join(consumer, '../deployed');
    for (const file of fileList) cpSync(join(consumer, file), join(deployed, file));
    for (const flags of [[], ['--no-experimental-require-module']]) {
      expect(node([...flags, 'traced/server.js'], deployed)).toEqual(PRINTED);
    }
  });

  it('shares one copy with `import` in Node', () => {
    const script = `import('xp-chain').then((xp) => console.log(xp.LevelHandler === require('xp-chain').LevelHandler))`;
    expect(node(['--input-type=commonjs'], consumer, script).stdout).toBe('true\n');
  });
});

it('works in a page from one file, with no bundler', async () => {
  const script = `import * as xp from './xp-chain.browser.js'; document.title = ${USE};`;
  const root = project('page', { 'index.html': `<script type="module">${script}</script>` });
  copyFileSync(installed('lib/xp-chain.browser.js'), join(root, 'xp-chain.browser.js'));
  const server = await preview({
    configFile: false,
    build: { outDir: root },
    preview: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls!.local[0]!);
  expect(await page.title()).toBe(RESULT);
});

// The plugin is only an ES module, as Vite is.
it('has types that are right in every mode of resolution', () => {
  const { status, stdout } = node(
    [
      tool('@arethetypeswrong/cli/dist/index.js'),
      inject('tarball'),
      '--exclude-entrypoints',
      'vite',
    ],
    consumer,
  );
  expect(status, stdout).toBe(0);
});

it.each([
  [
    'lib/third-party-licenses.txt',
    'fdir fraction.js jsonc-parser leven picomatch seedrandom tinyglobby',
  ],
  ['lib/xp-chain.browser.js', 'fraction.js jsonc-parser leven seedrandom'],
])('credits what is bundled, in %s', (file, names) => {
  const credits = readFileSync(installed(file), 'utf8').matchAll(
    /^(\S+) [\d.]+\n\n[^]*?Copyright/gm,
  );
  expect([...credits].map(([, name]) => name).join(' ')).toBe(names);
});
