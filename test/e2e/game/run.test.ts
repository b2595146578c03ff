import { expect, it } from 'vitest';
import { goodBot } from '../../../src/arena/bot/bots.js';
import { botAction } from '../../../src/arena/bot/play.js';
import { act, type Action } from '../../../src/arena/index.js';
import { botRun, CLASSIC, lose, newRun, onward, seedWhere } from '../../arena/support.js';
import { axeViolations } from '../support/browser.js';
import { logText, useGame } from './game-page.js';

const openGame = useGame();

const KEYS = { strike: '1', guard: '2', skill: '3', continue: 'Enter', reorder: '' };
const keyFor = (action: Action) =>
  action.type === 'take' ? `${action.index + 1}` : KEYS[action.type];

it('plays a whole run to victory by keyboard alone, with no axe violation on any screen', async () => {
  const seed = seedWhere((seed) => {
    const { lives } = botRun(seed, 'cardsharp').at(-1)!;
    return lives === 2;
  });
  const states = botRun(seed, 'cardsharp');
  const game = await openGame('', { permissions: ['clipboard-read', 'clipboard-write'] });
  const { page } = game;
  expect(await axeViolations(page)).toEqual([]);

  await page.keyboard.press('Shift+Tab');
  await page.keyboard.type(seed);
  for (const key of ['Shift+Tab', 'ArrowRight', 'Enter']) await page.keyboard.press(key);

  const checked = new Set<string>();
  for (const run of states) {
    await game.settled();
    const { phase } = run;
    const foe = phase.kind === 'battle' && phase.battle.rounds > 0 && phase.battle.enemy.id;
    const screen = `${await page.locator('.game').getAttribute('class')} ${foe || run.lives}`;
    if (!checked.has(screen)) expect(await axeViolations(page), screen).toEqual([]);
    checked.add(screen);
    if (phase.kind !== 'over') await page.keyboard.press(keyFor(botAction(run, goodBot)));
  }

  await page.getByRole('heading', { name: 'You beat the house!' }).waitFor();
  expect(await game.log()).toBe(logText(states.at(-1)!));
  expect(await page.locator('.earnings').textContent()).toMatch(
    "Beginner's Luck paid 1 time 25 XP",
  );
  await game.button('Copy seed').press('Enter');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(seed);
});

it('ends in defeat with the third life, and plays the same seed again from the start', async () => {
  const game = await openGame('', { save: lose(onward(lose(onward(lose(newRun()))))) });
  await game.press('Continue');
  await game.page.getByRole('heading', { name: 'The house wins' }).waitFor();
  expect(await axeViolations(game.page)).toEqual([]);
  await game.press('Play this seed again');
  expect(await game.saved()).toEqual(newRun());
});

it('fires no listener twice over five runs, with visits to the Lab between them', async () => {
  const game = await openGame('?seed=0');
  const { page } = game;
  for (const seed of ['0', '1', '2', '3', '4']) {
    await page.getByLabel('Seed').fill(seed);
    await game.press('Start run');
    if (seed !== '0') await game.press('Replace it');
    await page.getByRole('link', { name: 'Chain Lab' }).click();
    await page.getByRole('link', { name: 'Game', exact: true }).click();
    await game.drawn();
    await page.keyboard.press('1');
    expect(await game.saved()).toEqual(act(newRun(CLASSIC, seed), { type: 'strike' }).run);
    expect(await page.locator('canvas').count()).toBe(1);
    await game.press('Menu');
    await game.press('New run');
  }
});

it('takes a typed seed whole, and fires no game key meanwhile', async () => {
  const game = await openGame();
  await game.page.getByLabel('Seed').pressSequentially('my seed 1');
  expect(await game.button('Mute').getAttribute('aria-pressed')).toBe('false');
  await game.press('Start run');
  expect(await game.saved()).toEqual(newRun(CLASSIC, 'my seed 1'));
});
