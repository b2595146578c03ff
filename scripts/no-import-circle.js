// An ESLint rule. The published ones skip imports of types, which this project counts too.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const known = new Map();

function sourceOf(importer, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const stem = resolve(dirname(importer), specifier.replace(/\.js$/, ''));
  return [`${stem}.ts`, `${stem}.tsx`].find(existsSync);
}

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    const imports = importedFiles.flatMap(({ fileName }) => sourceOf(file, fileName) ?? []);
    known.set(file, { mtimeMs, imports });
  }
  return known.get(file).imports;
}

/** The shortest way of imports from one file to another, if there is one. */
function way(from, to) {
  const ways = new Map([[from, [from]]]);
  for (const [file, path] of ways) {
    if (file === to) return path;
    for (const next of importsOf(file)) if (!ways.has(next)) ways.set(next, [...path, next]);
  }
  return undefined;
}

export const noImportCircle = {
  create(context) {
    function check({ source }) {
      const imported = source && sourceOf(context.filename, source.value);
      const circle = imported && way(imported, context.filename);
      if (!circle) return;
      const files = circle.map((file) => relative(context.cwd, file)).join(' → ');
      context.report({ node: source, message: `This import closes a circle: ${files}.` });
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
