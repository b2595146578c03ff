import { expect, it } from 'vitest';
import { phaseOf, newRun, preset, seedWhere, win } from '../../arena/support.js';
import { gameOn } from '../game/game-page.js';
import { siteUrl } from '../support/browser.js';
import { useLab } from './lab-page.js';

const openLab = useLab();

it('"Play with these rules" gives a run in which a 7 cancels the level-1 bonus', async () => {
  const seed = seedWhere((seed) => {
    const { links } = phaseOf(win(newRun(preset('casino-first'), seed)), 'payout');
    return links[0]!.outcome === 'stopped';
  });
  const lab = await openLab(siteUrl(`?seed=${seed}#lab`));
  await lab.moveCasinoToTop();
  await lab.tool('File');
  await lab.press('Play with these rules');
  const game = gameOn(lab.page);
  await game.press('Start run');
  await game.strikeToTheEnd();
  await game.expectLog(/a 7 stops the chain\.\nBeginner's Luck is not reached\./);
  await game.expectLog('30 base + 0 bonus');
});

it('"Play with these rules" asks before it replaces a run in progress', async () => {
  const lab = await openLab();
  const game = gameOn(lab.page);
  await lab.page.getByRole('link', { name: 'Game', exact: true }).click();
  await game.press('Start run');
  const run = await game.saved();
  await lab.page.getByRole('link', { name: 'Chain Lab' }).click();
  await lab.moveCasinoToTop();
  await lab.tool('File');
  await lab.press('Play with these rules');
  await game.press('Keep my run');
  await game.button('Strike').waitFor();
  expect(await game.saved()).toEqual(run);
});

it('"Play with these rules" names the facts that Seven Out lacks', async () => {
  const lab = await openLab();
  await lab.openGame('Chat levels');
  await lab.tool('File');
  await lab.press('Play with these rules');
  await lab.page.getByText('plays them at their defaults: banned, seconds').waitFor();
});
