import type { TestProject } from 'vitest/node';
import { ensureChromium } from './chromium.js';
import { serveBuiltSite } from './site.js';

declare module 'vitest' {
  interface ProvidedContext {
    siteUrl: string;
    siteFolder: string;
  }
}

export default async function setup(project: TestProject) {
  ensureChromium();
  const site = await serveBuiltSite();
  project.provide('siteUrl', site.url);
  project.provide('siteFolder', site.folder);
  return site.close;
}
