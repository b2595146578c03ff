import { describe, expect, it } from 'vitest';
import { axeViolations, siteUrl } from '../support/browser.js';
import { expectText, useLab } from './lab-page.js';

const openLab = useLab();

describe("another game's rules", () => {
  it('have six cards, Game setup and the whole Levels chart in sight at 1280 × 800', async () => {
    const lab = await openLab(siteUrl('#lab'), { viewport: { width: 1280, height: 800 } });
    const { page } = lab;
    await lab.openGame('MMO');
    await expectText(lab.names, 'Rules MMO Baseline MMO');
    const chart = page.getByRole('tabpanel', { name: 'Levels' }).locator('.line-chart');
    await chart.waitFor();
    for (const part of [chart, page.getByText('Game setup'), page.locator('.link-card').nth(5)]) {
      const isWhole = await part.evaluate((element) => {
        const { x, width, top, bottom } = element.getBoundingClientRect();
        const ends = [top + 3, bottom - 3].map((y) => document.elementFromPoint(x + width / 2, y));
        return ends.every((found) => element.contains(found));
      });
      expect(isWhole, String(part)).toBe(true);
    }
  });

  it('without dice have no chart of one bar and no percentages, and Seven Out steps back', async () => {
    const lab = await openLab();
    const { page } = lab;
    await lab.openGame('Monster catcher');
    await expectText(lab.card('Lucky egg'), '× 1.5 if Lucky egg, rounded down Total 397');
    expect(await page.locator('.chain').textContent()).not.toContain('%');
    expect(await page.getByRole('region', { name: 'Total paid' }).count()).toBe(0);
    expect(await lab.button('Play with these rules').count()).toBe(0);

    await lab.press('Add a link');
    const offers = page.locator('.link-types b');
    expect(await offers.allTextContents()).toEqual([
      'Multiplier',
      'Cap',
      'Penalty',
      'No XP',
      'Bonus',
      'Gate',
      'Group',
    ]);
    await lab.press('Seven Out’s links');
    await expectText(offers, 'Casino');
  });

  it('with stats and buffs and no chain open, and lose nothing to an edit', async () => {
    const lab = await openLab();
    const text = `{
  "version": 1,
  "name": "Hero", // working title
  "stats": { "strength": { "max": 20 }, "attack": { "derived": "2*strength" } },
  "buffs": {
    // Two hands
    "maul": { "slot": "weapon", "stats": { "attack": { "add": 10 } } }
  },
  "buffExamples": [{ "name": "Armed", "given": { "strength": 5 }, "buffs": ["maul"], "stats": { "attack": 20 } }]
}`;
    await lab.openFile('hero.json', text);
    await lab.page.getByText('Game setup', { exact: true }).click();
    await lab.page.getByLabel('Name of the rules').fill('Heroes');
    expect((await lab.download()).text).toBe(text.replace('"Hero"', '"Heroes"'));
    expect(await axeViolations(lab.page)).toEqual([]);
  });
});
