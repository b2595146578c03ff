import type { BrowserContextOptions, Locator } from 'playwright-core';
import { expect } from 'vitest';
import { encodeDraft } from '../../../../src/lab/draft/draft.js';
import { FIRST_WIN } from '../../../../src/lab/draft/fight.js';
import type { Rulebook } from '../../../../src/rules/index.js';
import { axeViolations, DESKTOP, siteUrl } from '../../support/browser.js';
import { useLab } from '../lab-page.js';

const MAX_PRESSES = 60;

/** Gives a test file `openTabs`, which opens the Lab on these rules, to be worked by keyboard. */
export function useTabs() {
  const openLab = useLab();
  return async function openTabs(
    rulebook: Rulebook,
    {
      baseline = rulebook,
      device = DESKTOP,
    }: { baseline?: Rulebook; device?: BrowserContextOptions } = {},
  ) {
    const value = encodeDraft({ rulebook, baseline, fight: FIRST_WIN });
    const localStorage = [{ name: 'seven-out:lab-draft', value }];
    const origins = [{ origin: new URL(siteUrl()).origin, localStorage }];
    const lab = await openLab(siteUrl('#lab'), {
      ...device,
      storageState: { cookies: [], origins },
    });
    const { page } = lab;
    const { keyboard } = page;
    const panel = page.getByRole('tabpanel');
    const selected = page.getByRole('tab', { selected: true });

    async function pressUntil(key: string, target: Locator, from = selected) {
      const element = await target.elementHandle();
      await from.focus();
      for (let presses = 0; presses < MAX_PRESSES; presses++) {
        if (await element.evaluate((node) => node === document.activeElement)) return;
        await keyboard.press(key);
      }
      throw new Error(`${key} does not reach ${target.toString()}.`);
    }

    /** Tabs from the tab bar to a control, and presses keys there. */
    async function keys(target: Locator, ...presses: string[]) {
      await pressUntil('Tab', target);
      for (const key of presses) await keyboard.press(key);
    }

    return {
      ...lab,
      panel,
      keys,
      /** Tabs to a control from wherever the focus is, forward or back. */
      async onward(target: Locator) {
        const isBehind = await target.evaluate(
          (node) =>
            node.compareDocumentPosition(document.activeElement!) &
            node.DOCUMENT_POSITION_FOLLOWING,
        );
        await pressUntil(isBehind ? 'Shift+Tab' : 'Tab', target, page.locator(':focus'));
      },
      tabNames: () => page.getByRole('tab').allTextContents(),
      arrowTo: (name: string) => pressUntil('ArrowRight', page.getByRole('tab', { name })),
      enter: (name: string) => keys(lab.button(name), 'Enter'),
      /** Tabbing to a field selects its text, so this replaces it. On a list it picks an option. */
      async type(label: string, text: string) {
        await keys(
          panel
            .locator('input, select')
            .and(page.getByLabel(new RegExp(`^${label}`)))
            .first(),
        );
        await keyboard.type(text);
      },
      async paste(label: string, text: string) {
        await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
        await keys(panel.getByLabel(label), 'ControlOrMeta+a', 'ControlOrMeta+v');
      },
      /** The cells that a spreadsheet gets of a table. */
      async copy(name: string) {
        const sheet = panel.getByRole('group', { name });
        await keys(sheet.getByRole('button', { name: 'Copy for a spreadsheet' }), 'Enter');
        await sheet.getByText('Copied to the clipboard').waitFor();
        return (await lab.clipboard()).split(/\r?\n/).map((line) => line.split('\t'));
      },
      /** The cells of a table, as a screen reader has them. */
      table: (name?: string) =>
        panel
          .getByRole('table', { name })
          .getByRole('row')
          .evaluateAll((rows) =>
            rows.map((row) => [...row.children].map((cell) => cell.textContent)),
          ),
      /** Passes axe, does not scroll sideways, and has not lost the focus. */
      async expectSound() {
        expect(await page.evaluate(() => document.activeElement !== document.body)).toBe(true);
        const width = await page.evaluate(() => document.documentElement.scrollWidth);
        expect(width).toBe(page.viewportSize()!.width);
        expect(await axeViolations(page)).toEqual([]);
      },
    };
  };
}
