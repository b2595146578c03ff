import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { npm } from './shell.js';

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string;
    /** A project outside the checkout, with only the packed package installed. */
    consumer: string;
  }
}

export default function setup(project: TestProject) {
  const scratch = mkdtempSync(join(tmpdir(), 'xp-chain-'));
  npm(`pack --pack-destination "${scratch}"`, '.');
  const tarball = join(scratch, readdirSync(scratch)[0]!);

  const consumer = join(scratch, 'consumer');
  mkdirSync(consumer);
  writeFileSync(join(consumer, 'package.json'), '{ "private": true, "type": "module" }');
  npm(`install --prefer-offline "${tarball}"`, consumer);

  project.provide('tarball', tarball);
  project.provide('consumer', consumer);
  return () => rmSync(scratch, { recursive: true });
}
