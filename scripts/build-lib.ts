import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { rulebookJsonSchema } from './rulebook-schema.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('lib', { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.lib.json'], { stdio: 'inherit' });
chmodSync('lib/cli/main.js', 0o755);
writeFileSync('lib/rulebook.schema.json', `${JSON.stringify(rulebookJsonSchema(), null, 2)}\n`);
