import { expect, it } from 'vitest';
import { axeViolations } from '../support/browser.js';
import { expectText, useLab } from './lab-page.js';

const openLab = useLab();

it('plays 1,000 runs in a worker that can be cancelled, while the Lab stays in use', async () => {
  const lab = await openLab();
  const { page } = lab;
  const panel = page.getByRole('tabpanel');
  await lab.tool('Playtest');
  await lab.press('Run playtest');
  await expectText(panel, /[1-9]\d* of 1,000 runs/);
  // Another tool's worker may have finished, and be kept.
  const working = page.workers().length;
  await lab.press('Cancel');
  await expect.poll(() => page.workers().length).toBeLessThan(working);

  await lab.press('Run playtest');
  await expectText(panel, /\d+ of 1,000 runs/);
  await lab.tool('Try it');
  await lab.moveCasinoToTop();
  await lab.expectXp('20.83 125/6');
  await lab.tool('Playtest');
  await page.getByText('Win rate').waitFor({ timeout: 150_000 });

  await expectText(panel, /sampled.*Win rate(\d+\.\d% ± \d\.\d)Baseline\1Change, in points0\.0/);
  await expectText(panel, 'The rules have changed since this playtest');
  await expectText(page.getByRole('figure', { name: /XP by link/ }), /On Fire.*Casino/);
  const byBattle = page.getByRole('figure', { name: /Level by battle/ });
  await byBattle.getByRole('button', { name: 'Copy for a spreadsheet' }).click();
  await expect.poll(lab.clipboard).toMatch(/^Battle\tBaseline\tNow\r?\n1\t1[.\d]*\t1/);
  expect(await axeViolations(page)).toEqual([]);
});
