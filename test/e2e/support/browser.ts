import axe from 'axe-core';
import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { launchChromium } from './chromium.js';

export const DESKTOP = { viewport: { width: 1280, height: 720 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
export const DEVICES = [
  ['a desktop', DESKTOP],
  ['a phone', PHONE],
] as const;

/** The built site's address, with `suffix` such as `?seed=abc` or `#lab`. */
export const siteUrl = (suffix = '') => inject('siteUrl') + suffix;

/**
 * Gives a test file a browser. Each `newPage` has a new profile, with reduced motion unless told
 * otherwise. An uncaught error, a missing file or a request to another origin fails the test.
 */
export function useBrowser(launchArgs: string[] = []) {
  let browser: Browser;
  const contexts: BrowserContext[] = [];
  const faults: string[] = [];

  beforeAll(async () => {
    browser = await launchChromium(launchArgs);
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  return async function newPage(options: BrowserContextOptions = {}): Promise<Page> {
    const context = await browser.newContext({ ...DESKTOP, reducedMotion: 'reduce', ...options });
    contexts.push(context);
    context.on('weberror', (error) => faults.push(String(error.error().stack)));
    context.on('request', (request) => {
      const url = request.url();
      if (url.startsWith('http') && !url.startsWith(siteUrl())) faults.push(`Requested ${url}`);
    });
    context.on('response', (response) => {
      if (response.status() >= 400) faults.push(`${response.status()} for ${response.url()}`);
    });
    return context.newPage();
  };
}

/** What axe-core finds on the page as it stands, one line a violation. */
export async function axeViolations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' | ')}`);
}
