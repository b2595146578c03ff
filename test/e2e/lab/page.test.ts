import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { axeViolations, DESKTOP, PHONE, siteUrl } from '../support/browser.js';
import { CLASSIC, expectText, useLab } from './lab-page.js';

const openLab = useLab();
const TOOLS = ['Orders', 'Try it', 'Playtest', 'Buffs', 'File'];

describe('the Lab', () => {
  it.each([
    ['a desktop', DESKTOP],
    ['a phone', PHONE],
  ])('opens with chain, fight and answer on the first screen of %s', async (_, device) => {
    const lab = await openLab(siteUrl('#lab'), device);
    await lab.expectChain(CLASSIC);
    await lab.expectXp('25');
    for (const part of [lab.figure, lab.page.getByLabel('Win streak'), ...CLASSIC.map(lab.card)]) {
      const { y, height } = (await part.boundingBox())!;
      expect(y + height).toBeLessThan(device.viewport.height);
    }
    expect(await axeViolations(lab.page)).toEqual([]);
  });

  it('does not load Phaser', async () => {
    const assets = join(inject('siteFolder'), 'assets');
    const phaser = readdirSync(assets).filter(
      (name) =>
        name.endsWith('.js') && readFileSync(join(assets, name), 'utf8').includes('WebGLRenderer'),
    );
    expect(phaser).not.toEqual([]);

    const lab = await openLab();
    for (const tool of TOOLS) await lab.tool(tool);
    const loaded = await lab.page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name.split('/').at(-1)!),
    );
    expect(loaded.filter((name) => name.startsWith('lab-'))).not.toEqual([]);
    expect(loaded.filter((name) => phaser.includes(name))).toEqual([]);
  });

  it('fits 320 pixels, passes axe and shows HTML as text, in every tool', async () => {
    const lab = await openLab(siteUrl('#lab'), { ...PHONE, viewport: { width: 320, height: 640 } });
    const { page } = lab;
    const html = '<img src=x onerror=alert(1)>';
    await lab.write([
      { type: 'casino', enabled: false },
      { type: 'group', label: 'W'.repeat(60), chain: [{ type: 'win-streak' }] },
      { type: 'bonus', label: html, when: { won: true, rounds: { min: 1 } }, xp: 1_000_000 },
      { type: 'gate', when: { won: true, rounds: 2 } },
    ]);
    await lab.editor.press('End');
    await lab.editor.press('x');
    await lab.press(`Edit ${html}`);
    await lab.press('Add a link');
    await expectText(lab.card('Gate'), html);

    for (const tool of TOOLS) {
      await lab.tool(tool);
      if (tool === 'Orders' || tool === 'Try it')
        await expectText(page.getByRole('tabpanel'), html);
      expect(await page.locator('img[src=x]').count()).toBe(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
      expect(await axeViolations(page)).toEqual([]);
    }
    await lab.press('Classic');
    await page.getByRole('dialog').waitFor();
    expect(await axeViolations(page)).toEqual([]);
  });

  it('works when storage is blocked, and says that it cannot save', async () => {
    const lab = await openLab();
    await lab.page.addInitScript(
      "Object.defineProperty(window, 'localStorage', { get() { throw new Error('Denied'); } })",
    );
    await lab.page.reload();
    await lab.moveCasinoToTop();
    await lab.expectXp('20.83 125/6');
    await expectText(lab.page.getByRole('alert'), 'cannot save your draft');
  });
});
