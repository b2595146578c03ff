// Runs before anything is installed, so it is plain JavaScript and uses only Node.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import './check-node.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const manifest = `${folder}/package.json`;
  return (
    folder === '' || optional || (existsSync(manifest) && readJson(manifest).version === version)
  );
}

/** An install made on another Node or another system has every package, but not their native code. */
function bundlerLoads() {
  // In a process of its own, since Windows cannot replace a library that is loaded.
  return spawnSync(process.execPath, ['-e', "import('rolldown')"]).status === 0;
}

const packages = Object.entries(readJson('package-lock.json').packages);
if (!packages.every(isInstalled) || !bundlerLoads()) {
  console.log('Installing dependencies…');
  execSync('npm ci --include=dev', { stdio: 'inherit' });
}
