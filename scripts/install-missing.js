// Runs before anything is installed, so it is plain JavaScript and uses only Node.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const manifest = `${folder}/package.json`;
  return (
    folder === '' || optional || (existsSync(manifest) && readJson(manifest).version === version)
  );
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  console.log('Installing dependencies…');
  execSync('npm ci --include=dev', { stdio: 'inherit' });
}
