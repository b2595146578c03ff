import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type BuildOptions } from 'rolldown';
import { build as buildSite } from 'vite';
import { writeDeclarations } from './declarations.js';
import { licensesOf } from './licenses.js';
import { schemaFile } from './rulebook-schema.js';

const INDEX = 'src/rules/index.ts';

/** The libraries that load anywhere are installed for users. The others are bundled. */
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  dependencies: Record<string, string>;
};
const INSTALLED = Object.keys(dependencies);

// A "module-sync" export would do the same, but the tools that trace a deployment's files (Vercel's,
// Netlify's) may read that condition otherwise than the Node which then runs them.
const NODE_ENTRY = `'use strict';
// Where \`require\` can load an ES module, it shares one copy with \`import\`.
try {
  module.exports = require('../rules/index.js');
} catch {
  module.exports = require('./index.js');
}
`;

const common: BuildOptions = {
  // jsonc-parser's `main` hides its `require` calls from bundlers, and crashes once bundled.
  resolve: { mainFields: ['module', 'main'] },
  transform: { target: 'es2022' },
};

const builds: BuildOptions[] = [
  {
    input: [INDEX, 'src/cli/main.ts', 'src/vite/index.ts'],
    platform: 'neutral',
    external: [...INSTALLED, /^node:|^(fs|module|path|url|util)$/],
    output: {
      dir: 'lib',
      // A file for each module lets a game's bundler drop the unused ones whole.
      preserveModules: true,
      preserveModulesRoot: 'src',
      entryFileNames: ({ name }) => `${name.replace(/^.*node_modules/, 'vendor')}.js`,
    },
  },
  {
    input: INDEX,
    external: INSTALLED,
    output: { file: 'lib/cjs/index.js', format: 'cjs', strict: true },
  },
  {
    input: INDEX,
    output: {
      file: 'lib/xp-chain.browser.js',
      minify: true,
      keepNames: true,
      // This file is copied out of the package, so its licences go inside it.
      postFooter: ({ moduleIds }) =>
        `/*! xp-chain\n\n${readFileSync('LICENSE', 'utf8')}\n---\n\n${licensesOf(moduleIds)}*/`,
    },
  },
];

rmSync('lib', { recursive: true, force: true });

writeDeclarations();

const results = await Promise.all(builds.map((options) => build({ ...common, ...options })));
const bundled = results
  .flatMap(({ output }) => output)
  .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));

// Under a test runner it would otherwise be a development build.
process.env.NODE_ENV = 'production';
await buildSite({
  configFile: 'vite.config.ts',
  root: 'src/lab/own-file',
  mode: 'own-file',
  logLevel: 'warn',
  build: { outDir: resolve('lib/lab'), emptyOutDir: true },
});

chmodSync('lib/cli/main.js', 0o755);
writeFileSync('lib/cjs/node.js', NODE_ENTRY);
writeFileSync('lib/third-party-licenses.txt', licensesOf(bundled));
writeFileSync('lib/rulebook.schema.json', schemaFile());
