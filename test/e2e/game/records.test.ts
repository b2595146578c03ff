import { expect, it } from 'vitest';
import { lose, newRun, onward, preset, winAndGoOn } from '../../arena/support.js';
import { axeViolations } from '../support/browser.js';
import { useGame } from './game-page.js';

const openGame = useGame();

/** One battle won, and one press from the end. */
const nearlyOver = (run = newRun()) => lose(onward(lose(onward(lose(winAndGoOn(run))))));

it('keeps a best result for the table and hero, and invites to the other table', async () => {
  const game = await openGame('', { save: nearlyOver() });
  const { page } = game;
  await game.press('Continue');
  await page.reload();
  await game.press('Try High Stakes');
  expect(await page.getByText('Best:').count()).toBe(0);
  await page.getByRole('radio', { name: /^Classic/ }).check();
  await page.getByRole('radio', { name: /^Knight.*Best: 1 win/ }).waitFor();
  expect(await page.getByText('Best:').count()).toBe(1);
});

it('keeps none for a run by other rules', async () => {
  const game = await openGame('', { save: nearlyOver(newRun(preset('stacking'))) });
  await game.press('Continue');
  await game.button('New run').waitFor();
  expect(await game.page.evaluate(() => localStorage.getItem('seven-out:records'))).toBeNull();
});

it('leaves damaged records untouched, says so, and keeps new ones beside them', async () => {
  const sabotage = () => void (localStorage['seven-out:records'] ??= '{"game":');
  const game = await openGame('', { save: nearlyOver(), sabotage });
  await game.press('Continue');
  await game.page.reload();
  await game.press('New run');
  await game.expectNotice('The list of best results cannot be opened');
  await game.page.getByText('Best: 1 win').waitFor();
  expect(await axeViolations(game.page)).toEqual([]);
  expect(await game.page.evaluate(() => localStorage.getItem('seven-out:records'))).toBe(
    '{"game":',
  );
});

it('remembers a best result for the visit when storage refuses it', async () => {
  const sabotage = () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  };
  const game = await openGame('', { save: nearlyOver(), sabotage });
  await game.press('Continue');
  await game.expectNotice('cannot save');
  await game.press('New run');
  await game.page.getByText('Best: 1 win').waitFor();
});
