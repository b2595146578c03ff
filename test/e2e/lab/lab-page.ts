import { readFileSync } from 'node:fs';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { siteUrl, useBrowser } from '../support/browser.js';

export const CLASSIC = ["Beginner's Luck", 'On Fire', 'Casino'];
export const CASINO_FIRST = ['Casino', "Beginner's Luck", 'On Fire'];

/** The Lab as a user finds things in it: by role and name. */
function labOn(page: Page) {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const figure = page.getByLabel('Expected bonus XP');
  const labels = page.getByRole('list', { name: 'Links', exact: true }).getByRole('heading');
  async function tool(name: string) {
    const tab = page.getByRole('tab', { name });
    if ((await tab.count()) === 0) await button('More tools').press('Enter');
    await tab.press('Enter');
  }
  const editor = page.getByLabel('Rulebook text');
  return {
    page,
    button,
    figure,
    tool,
    editor,
    press: (name: string) => button(name).click(),
    /** The same by keyboard. */
    enter: (name: string) => button(name).press('Enter'),
    answer: page.getByRole('region', { name: 'The answer' }),
    fight: page.getByRole('region', { name: 'The fight' }),
    names: page.locator('.names'),
    async openFile(name: string, text: string) {
      await tool('File');
      const chosen = page.waitForEvent('filechooser');
      await button('Open a file').press('Enter');
      await (await chosen).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
      await page.getByText(name).first().waitFor();
    },
    async download() {
      await tool('File');
      const saved = page.waitForEvent('download');
      await page.getByRole('button', { name: /^Download/ }).press('Enter');
      const file = await saved;
      return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
    },
    async openGame(name: string) {
      await button('Other games').press('Enter');
      await button(name).press('Enter');
    },
    /** The innermost card that holds this label. */
    card: (name: string) =>
      page.locator('.link-card', { has: page.getByRole('heading', { name, exact: true }) }).last(),
    expectXp: (text: string) =>
      expect.poll(async () => (await figure.textContent())?.trim()).toBe(text),
    expectChain: (names: string[]) => expect.poll(() => labels.allTextContents()).toEqual(names),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    async write(chain: object[], mode = 'first') {
      await tool('File');
      await editor.fill(JSON.stringify({ version: 1, mode, chain }));
    },
    async moveCasinoToTop() {
      await button('Move Casino up').click();
      await button('Move Casino up').click();
    },
  };
}

export const expectText = (locator: Locator, text: string | RegExp) =>
  expect.poll(async () => (await locator.allTextContents()).join('\n')).toMatch(text);

/** Gives a test file `openLab`, which opens the Lab in a new browser profile. */
export function useLab() {
  const newPage = useBrowser();
  return async function openLab(url = siteUrl('#lab'), options: BrowserContextOptions = {}) {
    const page = await newPage({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
    await page.goto(url);
    const lab = labOn(page);
    await lab.figure.waitFor();
    await page.evaluate(() => document.fonts.ready);
    return lab;
  };
}
