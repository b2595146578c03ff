import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';

export interface Site {
  url: string;
  folder: string;
  close: () => Promise<void>;
}

/** Builds the site into a scratch folder and serves it under /a/b/, which proves its paths relative. */
export async function serveBuiltSite(): Promise<Site> {
  const folder = mkdtempSync(join(tmpdir(), 'seven-out-'));
  const build = ['build', '--outDir', folder, '--emptyOutDir', '--logLevel', 'error'];
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', ...build], {
    stdio: 'inherit',
    // Vitest sets NODE_ENV to "test", which would make a development build.
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const server = await preview({
    configFile: false,
    base: '/a/b/',
    appType: 'mpa',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return {
    url: server.resolvedUrls!.local[0]!,
    folder,
    close: async () => {
      await server.close();
      rmSync(folder, { recursive: true });
    },
  };
}
