import { execSync, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export function npm(command: string, cwd: string): string {
  return execSync(`npm ${command}`, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

export function node(args: string[], cwd: string, input?: string | Uint8Array) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    input,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

/** One of the checkout's tools, to run in another folder. */
export const tool = (path: string) => resolve('node_modules', path);

/** Compiles as a strict `nodenext` project would, with neither DOM nor Node types to lean on. */
export function compile(files: string[], cwd: string, ...flags: string[]) {
  const strict = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022'];
  // Checking TypeScript's own declarations would take as long as all the rest.
  return node(
    [tool('typescript/bin/tsc'), ...strict, '--skipDefaultLibCheck', ...flags, ...files],
    cwd,
  );
}
