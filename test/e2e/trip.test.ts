import { expect, it } from 'vitest';
import { useGame } from './game/game-page.js';
import { expectText } from './lab/lab-page.js';

const openGame = useGame();

it('wins a battle, takes a boon, and reorders the chain in the Lab', async () => {
  const game = await openGame('?seed=abc');
  await game.press('Start run');
  await game.drawn();
  await game.strikeToTheEnd();
  await game.expectLog("Beginner's Luck pays 25 XP");
  await game.press('Continue');
  await game.press(/^Take /);
  await expect.poll(async () => (await game.saved()).phase).toMatchObject({ offers: [] });

  await game.page.getByRole('link', { name: 'Chain Lab' }).click();
  const figure = game.page.getByLabel('Expected bonus XP');
  await expectText(figure, /^25\s*$/);
  await game.press('Move Casino up');
  await game.press('Move Casino up');
  await expectText(figure, '20.83 125/6');
});
