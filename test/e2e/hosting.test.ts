import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

const A_WHOLE_INSTALL = 600_000;
const NOT_IN_A_CLONE = ['.git', 'node_modules', 'lib', 'dist', 'coverage'];

it(
  "builds the site by the README's line, on a host that sets NODE_ENV=production",
  () => {
    const [, line] = /`(npm [^`]+)` writes the site/.exec(readFileSync('README.md', 'utf8'))!;
    const cwd = mkdtempSync(join(tmpdir(), 'seven-out-host-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }), A_WHOLE_INSTALL);
    cpSync('.', cwd, { recursive: true, filter: (path) => !NOT_IN_A_CLONE.includes(path) });

    // `npm run` puts this checkout's tools on the PATH, and a host has none of them.
    const PATH = process.env
      .PATH!.split(delimiter)
      .filter((folder) => !folder.includes('node_modules'));
    const env = {
      ...process.env,
      PATH: PATH.join(delimiter),
      NODE_ENV: 'production',
      npm_config_prefer_offline: 'true',
    };
    const { status, stderr } = spawnSync(line!, { cwd, env, shell: true, encoding: 'utf8' });
    expect(status, stderr).toBe(0);
    expect(readFileSync(join(cwd, 'dist/index.html'), 'utf8')).toContain('./assets/');
  },
  A_WHOLE_INSTALL,
);
