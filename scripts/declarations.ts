import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Writes the types of the ES module to lib/rules, and those of CommonJS to lib/cjs. */
export function writeDeclarations(): void {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.lib.json'], { stdio: 'inherit' });

  // The plugin imports from the command, which has no types for users.
  rmSync('lib/cli', { recursive: true });

  // Beside this manifest, the same declarations describe CommonJS.
  cpSync('lib/rules', 'lib/cjs', { recursive: true });
  writeFileSync('lib/cjs/package.json', '{ "type": "commonjs" }\n');

  // The CommonJS types of fraction.js give `Fraction` as a value only, so its other ones stand in.
  cpSync('node_modules/fraction.js/fraction.d.mts', 'lib/cjs/fraction-js.d.ts');
  for (const name of readdirSync('lib/cjs', { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue;
    const standIn = `'./${'../'.repeat(name.split(/[\\/]/).length - 1)}fraction-js.js'`;
    const file = join('lib/cjs', name);
    writeFileSync(file, readFileSync(file, 'utf8').replace(/['"]fraction\.js['"]/g, standIn));
  }
}
