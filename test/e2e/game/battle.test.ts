import { describe, expect, it } from 'vitest';
import { act, type Run } from '../../../src/arena/index.js';
import { botRun, CLASSIC, newRun, onward, rules, win } from '../../arena/support.js';
import { PHONE } from '../support/browser.js';
import { logText, useGame } from './game-page.js';

const openGame = useGame();

const strike = (run: Run) => act(run, { type: 'strike' }).run;
function beforeWinningBlow(run = newRun()): Run {
  return strike(run).phase.kind === 'payout' ? run : beforeWinningBlow(strike(run));
}

it('pays the level-1 bonus for a first battle, with the same log for the same seed', async () => {
  const logs: string[] = [];
  for (const seed of ['abc', 'abc', 'xyz']) {
    const game = await openGame(`?seed=${seed}`);
    await game.press('Start run');
    await game.strikeToTheEnd();
    await game.expectLog("Beginner's Luck pays 25 XP");
    logs.push(await game.log());
  }
  expect(logs[1]).toBe(logs[0]);
  expect(logs[2]).not.toBe(logs[0]);
});

it('shows the same XP on screen, in the log and in the save', async () => {
  const game = await openGame('', { save: beforeWinningBlow() });
  await game.press('Strike');
  await game.expectLog('Total: 55 XP');
  expect(await game.page.getByRole('banner').textContent()).toMatch('55 XP');
  expect(await game.page.locator('.tally').textContent()).toMatch('5/75 to level 3');
  expect((await game.saved()).character.xp).toBe(55);
});

it.each(['reduce', 'no-preference'] as const)(
  'takes five quick clicks on the winning blow, or on Continue, as one (motion: %s)',
  async (reducedMotion) => {
    const save = beforeWinningBlow();
    const game = await openGame('', { save, reducedMotion });
    await game.button('Strike').click({ clickCount: 5 });
    expect(await game.saved()).toEqual(strike(save));
    await game.button('Continue').click({ clickCount: 5 });
    expect(await game.saved()).toEqual(onward(strike(save)));
  },
);

describe('the chain’s show', () => {
  const motion = { reducedMotion: 'no-preference' } as const;

  it('plays to its end, and then shows the XP', async () => {
    const rulebook = rules([{ type: 'casino' }, { type: 'bonus', chance: 99, xp: 200 }]);
    const save = beforeWinningBlow(newRun(rulebook));
    const game = await openGame('', { save, ...motion });
    await game.drawn();
    await game.press('Strike');
    await game.button('Skip').waitFor();
    await game.button('Skip').waitFor({ state: 'detached' });
    const { xp } = strike(save).character;
    expect(await game.page.getByRole('banner').textContent()).toMatch(`${xp} XP`);
  });

  it('can be skipped, which changes no later roll, and neither does a visit to the Lab', async () => {
    const save = beforeWinningBlow();
    const game = await openGame('', { save, ...motion });
    await game.drawn();
    await game.press('Strike');
    await game.press('Skip');
    await game.page.getByRole('link', { name: 'Chain Lab' }).click();
    await game.page.getByRole('link', { name: 'Game', exact: true }).click();
    for (const name of ['Continue', /^Take /, 'Continue', 'Strike']) await game.press(name);
    const next = onward(act(onward(strike(save)), { type: 'take', index: 0 }).run);
    expect(await game.log()).toBe(logText(strike(next)));
  });
});

it('shows a stat’s breakdown on hover, focus or tap', async () => {
  const save = strike(newRun());
  for (const reach of ['hover', 'focus', 'tap'] as const) {
    const { page } = await openGame('', { save, ...(reach === 'tap' && PHONE) });
    const enemy = page.getByRole('region', { name: 'Enemy' });
    expect(await page.getByRole('tooltip').count()).toBe(0);
    await enemy.getByRole('button', { name: 'Attack 14' })[reach]();
    expect(await enemy.getByRole('tooltip').textContent()).toBe('Base attack 7Frenzy ×2 attack 14');
  }
});

it('renews the exact expected XP at camp during a drag, and by keys', async () => {
  const save = botRun('camp', 'knight', CLASSIC).find(
    ({ stage, phase }) => stage === 2 && phase.kind === 'camp',
  )!;
  const game = await openGame('', { save: { ...save, links: [...CLASSIC.chain] } });
  const { page } = game;
  const expected = () => page.getByLabel('Expected XP').textContent();
  const rows = page.getByRole('list', { name: 'XP chain' }).getByRole('listitem');
  expect(await expected()).toBe('25 XP');

  const top = (await rows.first().boundingBox())!;
  await rows.last().locator('.sortable-grip').hover();
  await page.mouse.down();
  await page.mouse.move(top.x + 20, top.y + 5, { steps: 10 });
  await expect.poll(expected).toBe('20.83 XP = 125/6');
  expect(await page.locator('.sortable-drag').textContent()).toContain('4.2 XP');
  await page.mouse.up();
  await expect.poll(async () => (await game.saved()).links[0]!.id).toBe('casino');

  await game.button('Move Casino down').press('Enter');
  await page.keyboard.press('Enter');
  await expect.poll(expected).toBe('25 XP');
});

it('shows a new stat boon at the end of a long chain, and the next foe with its buffs', async () => {
  const save = botRun('camp').find(({ stage, phase }) => stage === 11 && phase.kind === 'camp')!;
  const { page, press } = await openGame('', { save, ...PHONE });
  await press(/^Take/);
  const row = page.getByRole('list', { name: 'Stat chain' }).getByRole('listitem').last();
  const [box, view] = [(await row.boundingBox())!, (await page.locator('.scroll').boundingBox())!];
  expect(box.y + box.height).toBeLessThanOrEqual(view.y + view.height);
  expect(await page.locator('.next-foe').textContent()).toMatch(/Pit Boss.*54/);
});

it('shows a label made of HTML as text', async () => {
  const label = '<img src=x onerror=alert(1)>';
  const game = await openGame('', { save: win(newRun(rules([{ type: 'level', label }]))) });
  await game.expectLog(`${label} pays 25 XP`);
  await game.press('Continue');
  await game.page.getByRole('listitem').getByText(label).waitFor();
  expect(await game.page.locator('img[src=x]').count()).toBe(0);
});
