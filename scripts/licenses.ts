import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const IN_PACKAGE = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function notice(folder: string, module: string): string {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const { name, version } = JSON.parse(manifest) as { name: string; version: string };
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  // seedrandom has no such file: each of its generators opens with a notice of its own.
  const text = file
    ? readFileSync(join(folder, file), 'utf8')
    : /^(\/\/.*\n|\n)*/.exec(readFileSync(module, 'utf8'))![0].replace(/^\/\/ ?/gm, '');
  if (!/copyright/i.test(text)) throw new Error(`Found no licence for the bundled ${name}.`);
  return `${name} ${version}\n\n${text.trim()}\n`;
}

/** The licence of each package that these bundled modules come from. */
export function licensesOf(modules: readonly string[]): string {
  const packages = new Map<string, string>();
  for (const module of modules) {
    const folder = IN_PACKAGE.exec(module)?.[0];
    if (folder) packages.set(folder, module);
  }
  return [...packages]
    .map(([folder, module]) => notice(folder, module))
    .sort()
    .join('\n---\n\n');
}
