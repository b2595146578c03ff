import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect } from 'vitest';
import { readSave, writeSave, type Run } from '../../../src/arena/index.js';
import { siteUrl, useBrowser } from '../support/browser.js';

const SAVE_KEY = 'seven-out:save';

/** The game as a player finds things in it: by role and name. */
export function gameOn(page: Page) {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const press = (name: string | RegExp) => button(name).first().click();
  const log = async () => (await page.getByRole('log').textContent()) ?? '';
  const stored = () => page.evaluate((key) => localStorage.getItem(key), SAVE_KEY);
  /** Buttons rest for a moment after a change of screen. A click waits for that, and a key cannot. */
  const settled = () => page.waitForSelector('[data-first]:not([aria-disabled=true])');
  return {
    page,
    button,
    press,
    log,
    stored,
    settled,
    saved: async () => readSave((await stored())!),
    /** Waits until Phaser has drawn the battle or the chain. */
    drawn: () => page.waitForSelector('.stage.drawn canvas'),
    expectNotice: (text: string) => page.getByRole('alert').getByText(text).waitFor(),
    expectLog: (text: string | RegExp) => expect.poll(log).toMatch(text),
    async strikeToTheEnd() {
      await button('Strike').waitFor();
      while (await button('Strike').isVisible()) await press('Strike');
    },
  };
}

export const logText = ({ log }: Run) => log.map(({ text }) => `${text}\n`).join('');

interface Opening extends BrowserContextOptions {
  /** What is in storage when the page first opens. */
  save?: Run | string;
  /** Runs in the page before the game does. */
  sabotage?: () => void;
}

/** Gives a test file `openGame`, which opens the game in a new browser profile. */
export function useGame(launchArgs?: string[]) {
  const newPage = useBrowser(launchArgs);
  return async function openGame(suffix = '', { save, sabotage, ...options }: Opening = {}) {
    const value = typeof save === 'object' ? writeSave(save) : save;
    const localStorage = value === undefined ? [] : [{ name: SAVE_KEY, value }];
    const origins = [{ origin: new URL(siteUrl()).origin, localStorage }];
    const page = await newPage({ storageState: { cookies: [], origins }, ...options });
    if (sabotage) await page.addInitScript(sabotage);
    await page.goto(siteUrl(suffix));
    await page.waitForSelector('.game');
    return gameOn(page);
  };
}
