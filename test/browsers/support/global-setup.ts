import type { TestProject } from 'vitest/node';
import { serveBuiltSite } from '../../e2e/support/site.js';
import { ensureFirefox } from './firefox.js';
import { ensureWebKit } from './webkit.js';

export default async function setup(project: TestProject) {
  ensureFirefox();
  ensureWebKit();
  const site = await serveBuiltSite();
  project.provide('siteUrl', site.url);
  return site.close;
}
