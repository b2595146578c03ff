import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

/** Runs a script, outside the checkout, on what passes for another version of Node. */
function onNode(version: string, script: string) {
  const disguise = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  const args = ['--import', `data:text/javascript,${disguise}`, resolve('scripts', script)];
  return spawnSync(process.execPath, args, { cwd: tmpdir(), encoding: 'utf8' });
}

const WORKING = 'Node 20.19 or a later 20, or 22.12 or later';

it.each(['18.20.8', '20.18.3', '21.7.3', '22.11.0'])(
  'names the versions that work on Node %s, before installing',
  (version) => {
    const { status, stdout, stderr } = onNode(version, 'install-missing.js');
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain(`This is Node ${version}.`);
    expect(stderr).toContain(WORKING);
  },
);

it.each(['20.19.0', '22.12.0', '23.0.0', '24.1.0'])('accepts Node %s', (version) => {
  expect(onNode(version, 'check-node.js')).toMatchObject({ status: 0, stderr: '' });
});

it.each(['vite', 'rolldown'])('accepts the versions that %s does', (name) => {
  const { engines } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'));
  expect(engines.node).toBe('^20.19.0 || >=22.12.0');
});

it('installs again when every package is there, but the bundler does not load', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'xp-chain-install-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'package.json'), '{}');
  writeFileSync(join(cwd, 'package-lock.json'), '{ "lockfileVersion": 3, "packages": { "": {} } }');
  const env = { ...process.env, npm_config_offline: 'true' };
  const { status, stdout } = spawnSync(process.execPath, [resolve('scripts/install-missing.js')], {
    cwd,
    env,
    encoding: 'utf8',
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining('Installing') });
});
