import { expect, it } from 'vitest';
import { newRun, rules, win } from '../../arena/support.js';
import { axeViolations } from '../support/browser.js';
import { useGame } from './game-page.js';

const openGame = useGame();

async function offerFromTheLab(party: object) {
  const game = await openGame();
  const { page } = game;
  const chain = [{ type: 'bonus', label: 'Share', xp: '10 * party' }];
  await page.getByRole('link', { name: 'Chain Lab' }).click();
  await page.getByRole('tab', { name: 'File' }).click();
  await page
    .getByLabel('Rulebook text')
    .fill(JSON.stringify({ version: 1, name: 'Guild', facts: { party }, chain }));
  await page.getByRole('heading', { name: 'Share', exact: true }).first().waitFor();
  await game.press('Play with these rules');
  await page.getByText('Rules from the Lab: Guild').waitFor();
  return game;
}

it('keeps the Lab’s rules over a reload, and names the facts that it plays at their defaults', async () => {
  const game = await offerFromTheLab({ kind: 'whole', default: 3 });
  await game.page.reload();
  await game.page.getByText('plays them at their defaults: party').waitFor();
  await game.press('Start run');
  await game.strikeToTheEnd();
  await game.expectLog('Share pays 30 XP');
});

it('starts no run by rules that need a fact which it lacks, and says which', async () => {
  const game = await offerFromTheLab({ kind: 'whole' });
  await game.expectNotice('facts that Seven Out lacks: party');
  expect(await game.button('Start run').getAttribute('aria-disabled')).toBe('true');
  expect(await axeViolations(game.page)).toEqual([]);
  await game.press('Use classic rules');
  await game.page.reload();
  await game.page.getByRole('radio', { name: /^Classic/, checked: true }).waitFor();
});

it('says that a formula failed, pays the base XP, and plays on', async () => {
  const rulebook = rules([{ type: 'adjust', id: 'split', to: 'total / (level - 1)' }]);
  const game = await openGame('', { save: win(newRun(rulebook)) });
  await game.expectNotice('The chain fails');
  await game.press('Continue');
  await game.page.getByText('Its odds cannot be worked out').waitFor();
  for (const name of [/^Take /, 'Continue', 'Strike']) await game.press(name);
  expect(await game.saved()).toMatchObject({ stage: 1, character: { xp: 30 } });
});
