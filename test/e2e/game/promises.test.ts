import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSave, type Run } from '../../../src/arena/index.js';
import { campWith, holding, stakesRun } from '../../arena/high-stakes/support.js';
import { newRun, onward, take, win } from '../../arena/support.js';
import { expectText } from '../lab/lab-page.js';
import { axeViolations, PHONE } from '../support/browser.js';
import { useGame } from './game-page.js';

const openGame = useGame();
const saved = (name: string) =>
  readSave(readFileSync(`test/fixtures/situations/${name}.json`, 'utf8'));
const textOf = async (save: Run, selector: string) =>
  (await openGame('', { save, ...PHONE })).page.locator(selector).first().textContent();

it('says what a chance rests on, and shows the house rule in battle', async () => {
  expect(await textOf(saved('camp-says-sure'), '.stake-odds')).toMatch(
    /^XP chainOn track to reach \d+ XP if you win with \d+% health left/,
  );
  expect(await textOf(saved('strike-says-sure'), '.battle')).toContain(
    'The Rake, after slot 4: Takes half of the total',
  );
  expect(await textOf(saved('strike-says-sure'), '.tactic.strike')).toMatch(
    /Win, stake [1-9]\d(\.\d)?%/,
  );
});

it('never shows a total above a cap, nor a lost cause in green', async () => {
  const link = { type: 'adjust', id: 'house rule', enabled: true, to: 'min(total, 270)' } as const;
  const house = {
    name: 'The Ceiling',
    icon: 'gate',
    text: 'Caps the total at 270',
    after: 2,
    link,
    stake: 5000,
  };
  const { page } = await openGame('', { save: { ...campWith('Round Up', 'Casino'), house } });
  await expectText(page.locator('.chain-row.house .chain-row-figure'), /^› 270$/);
  await expectText(page.locator('.stake-odds.slim'), '0% to reach');
  await expectText(page.locator('.chain-row .family'), 'Adder\nGamble');
});

it('ends with figures that agree with what was just shown', async () => {
  expect(await textOf(onward(saved('biggest-payout')), '.end-story')).toContain(
    'your best win paid 795 XP',
  );
  const run = holding(stakesRun(), 'Loan Shark');
  const earned = [{ id: 'Loan Shark', xp: -108, times: 0 }];
  const end = await textOf(
    { ...run, earned, stage: 11, lives: 2, phase: { kind: 'over', won: true } },
    '.end',
  );
  expect(end).toMatch(/You got out alive!.*The last stake cost you one.*only took −108 XP/);
});

it.each([
  [375, 553],
  [844, 390],
])('at %i×%i, a full chain’s camp says that there is more below', async (width, height) => {
  const { page } = await openGame('', { save: saved('full-chain'), viewport: { width, height } });
  await page.getByText('Scroll for more').waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await page.locator('.scroll').evaluate((box) => box.scrollTo(0, box.scrollHeight));
  await page.getByText('Scroll for more').waitFor({ state: 'detached' });
});

it('says when the order changes nothing, and when it will', async () => {
  expect(await textOf(take(onward(win(newRun()))), '.xp-chain')).toContain(
    'For this win, the order changes nothing. It will on a streak: Casino in front can then cancel On Fire.',
  );
});

it('asks to replace a run once, though the page is reloaded', async () => {
  const game = await openGame('?seed=other', { save: newRun() });
  await game.press('Replace it');
  await game.page.reload();
  await game.press('Start run');
  await expect.poll(async () => (await game.saved()).seed).toBe('other');
});
