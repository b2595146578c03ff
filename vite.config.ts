import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vitest/config';
import { licensesOf } from './scripts/licenses.js';

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const installed = (path: string): string => inProject(`node_modules/${path}`);

/** Vite's own list of licences has no fonts, and no text for a package without a licence file. */
const licenses: Plugin = {
  name: 'licenses',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk' ? file.moduleIds : [],
    );
    const scripts = licensesOf(modules.filter((id) => /\.m?js$/.test(id)));
    const fonts = ['lilita-one', 'nunito'].map((font) =>
      readFileSync(installed(`@fontsource/${font}/LICENSE`), 'utf8'),
    );
    this.emitFile({ type: 'asset', fileName: 'third-party-licenses.txt', source: scripts });
    this.emitFile({ type: 'asset', fileName: 'font-licenses.txt', source: fonts.join('\n') });
  },
};

/** Phaser's source writes its build flags as `typeof FLAG`. Only the two renderers are wanted. */
const phaserFlags: Plugin = {
  name: 'phaser-flags',
  transform: {
    filter: { id: /[\\/]phaser[\\/]src[\\/]/ },
    handler: (code) =>
      code
        .replace(/typeof (CANVAS|WEBGL)_RENDERER/g, 'true')
        .replace(/typeof (WEBGL|FEATURE|PLUGIN)_\w+/g, 'false'),
  },
};

/** Vite would bundle the Lab's worker apart, with a second copy of the rules. As a chunk it shares the page's. */
const workerAsChunk: Plugin = {
  name: 'worker-as-chunk',
  apply: 'build',
  enforce: 'pre',
  transform: {
    filter: { id: /[\\/]lab[\\/]work[\\/]runner\.ts$/ },
    handler(code) {
      const chunk = this.emitFile({ type: 'chunk', id: inProject('src/lab/work/worker.ts') });
      return code.replace("'./worker.ts'", `import.meta.ROLLUP_FILE_URL_${chunk}`);
    },
  },
};

const TRIP = 'test/e2e/trip.test.ts';

/** Tests that run budgets to their end, or try thousands of careers or files. */
const SLOW = [
  'test/rules/analysis/{costly-files,level-table,pace}.test.ts',
  'test/rules/diff/{brute-force,budget,fights,misleading,mutation}.test.ts',
  'test/rules/{budget-edges,modifiers/model,rulebook/json-schema}.test.ts',
  'test/arena/any-rulebook.test.ts',
  'test/lab/{document,scale}.test.ts',
];

const IN_NODE = { isolate: false, setupFiles: ['test/seed-properties.ts'], testTimeout: 60_000 };

const ON_THE_SITE = {
  globalSetup: ['test/e2e/support/global-setup.ts'],
  testTimeout: 180_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 20_000 } },
};

export default defineConfig({
  base: './',
  plugins: [licenses, phaserFlags, workerAsChunk],
  resolve: {
    alias: { phaser: inProject('scripts/phaser-parts.js'), 'phaser-src': installed('phaser/src') },
  },
  optimizeDeps: {
    include: ['phaser'],
    // Vite's cache would not notice a change to the list of Phaser's parts.
    force: true,
    rolldownOptions: {
      plugins: [phaserFlags],
      // The scan for dependencies does not read tsconfig.json, and would look for React.
      transform: { jsx: { importSource: 'preact' } },
    },
  },
  build: {
    // Inlined pictures would make the page wait for them as part of its JavaScript.
    assetsInlineLimit: 0,
    // Phaser is one large chunk, loaded after the page has appeared.
    chunkSizeWarningLimit: 1200,
  },
  test: {
    // Vitest would use one worker on two cores, and the browser tests spend much of their time waiting.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    coverage: {
      include: ['src/rules/**'],
      reporter: ['text-summary', 'html'],
      thresholds: { branches: 95 },
    },
    projects: [
      {
        name: 'unit',
        include: ['test/**/*.test.ts'],
        exclude: ['test/{package,e2e,browsers,arena/whole-runs}/**', ...SLOW],
        ...IN_NODE,
      },
      { name: 'slow', include: SLOW, ...IN_NODE },
      {
        name: 'package',
        include: ['test/package/**/*.test.ts'],
        globalSetup: ['test/package/support/global-setup.ts'],
        testTimeout: 180_000,
      },
      { name: 'trip', include: [TRIP], ...ON_THE_SITE },
      { name: 'whole-runs', include: ['test/arena/whole-runs/**/*.test.ts'], testTimeout: 180_000 },
      { name: 'e2e', include: ['test/e2e/**/*.test.ts'], exclude: [TRIP], ...ON_THE_SITE },
      {
        name: 'browsers',
        include: ['test/browsers/**/*.test.ts'],
        globalSetup: ['test/browsers/support/global-setup.ts'],
        testTimeout: 180_000,
        hookTimeout: 90_000,
        expect: { poll: { timeout: 30_000 } },
      },
    ].map((test) => ({ extends: true, test })),
  },
});
