import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { planner } from '../../../scripts/balance/planners.js';
import { botAction } from '../../../src/arena/bot/play.js';
import { act, nextOdds, type Action, type Run } from '../../../src/arena/index.js';
import { layOutChain } from '../../../src/game/stage/chain-layout.js';
import {
  campWith,
  holding,
  offering,
  plannerRun,
  stakesRun,
  withBattle,
} from '../../arena/high-stakes/support.js';
import { duel, fighter, newRun, phaseOf, seedWhere, take, win } from '../../arena/support.js';
import { axeViolations, PHONE } from '../support/browser.js';
import { logText, useGame, type gameOn } from './game-page.js';

const openGame = useGame();

const SMALL_PHONE = { ...PHONE, viewport: { width: 360, height: 640 } };
const SIX = ['Tip Jar', 'Dice Cup', 'Raise', 'Hot Hand', 'Loan Shark', 'Casino'];
const KEYS = { strike: '1', guard: '2', skill: '3', decline: '4' };

async function byKeys({ page, button }: ReturnType<typeof gameOn>, run: Run, action: Action) {
  if (action.type === 'take') return page.keyboard.press(`${action.index + 1}`);
  if (action.type === 'continue') return button('Continue').press('Enter');
  if (action.type === 'face') return page.getByRole('radio', { checked: true }).press('ArrowRight');
  if (action.type !== 'reorder') return page.keyboard.press(KEYS[action.type]);
  await button(`Move ${run.links[action.from]!.label} up`).focus();
  for (let at = action.from; at > action.to; at--) await page.keyboard.press('Enter');
}

it('plays a whole run to victory by keyboard alone, with no axe violation on any screen', async () => {
  const seed = seedWhere((seed) => plannerRun(seed).at(-1)!.lives === 2);
  const states = plannerRun(seed);
  const game = await openGame(`?seed=${seed}`);
  const { page } = game;
  await page.getByRole('radio', { name: /^Classic/, checked: true }).press('ArrowRight');
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press('Enter');

  const [bot, checked] = [planner(), new Set<string>()];
  for (const run of states) {
    await game.settled();
    const screen = `${await page.locator('.game').getAttribute('class')} ${run.links.length > 5}`;
    if (!checked.has(screen)) expect(await axeViolations(page), screen).toEqual([]);
    checked.add(screen);
    if (run.phase.kind !== 'over') await byKeys(game, run, botAction(run, bot));
  }

  const end = states.at(-1)!;
  expect(await game.log()).toBe(logText(end));
  await page
    .getByText(`This is your best as the Knight: 12 wins, ${end.character.xp} XP`)
    .waitFor();
});

it.each([
  ['battle', 'Strike'],
  ['payout', 'Continue'],
  ['prize', /^Take /],
  ['camp', 'Continue'],
  ['over', 'Play this seed again'],
])('shows a released save in its %s phase, and goes on', async (phase, button) => {
  const save = readFileSync(`test/fixtures/save-v1-high-stakes/${phase}.json`, 'utf8');
  const game = await openGame('', { save });
  const before = await game.log();
  await game.press(button);
  await expect.poll(game.log).not.toBe(before);
});

describe('the title', () => {
  it('stays at High Stakes after a released run', async () => {
    const save = readFileSync('test/fixtures/save-v1-high-stakes/over.json', 'utf8');
    const game = await openGame('', { save });
    expect(await game.button(/^Try /).allTextContents()).toEqual(['Try Classic']);
    await game.press('New run');
    await game.page.getByRole('radio', { name: /^High Stakes/, checked: true }).waitFor();
  });

  it('opens the table that the address names, and says so if there is none', async () => {
    const game = await openGame('?table=high-stakes&seed=test');
    await game.press('Start run');
    expect(await game.saved()).toEqual(stakesRun());
    await (await openGame('?table=roulette')).expectNotice('There is no table “roulette”');
  });

  it('asks before a link to the other table replaces a run', async () => {
    const game = await openGame('?table=high-stakes', { save: newRun() });
    await game.press('Keep my run');
    await game.page.reload();
    await game.press('Guard');
    expect(await game.saved()).toEqual(act(newRun(), { type: 'guard' }).run);
  });

  it('gives all the world the same daily seed', async () => {
    const game = await openGame('?table=high-stakes', { timezoneId: 'Pacific/Auckland' });
    await game.page.clock.setFixedTime('2030-05-06T23:00:00Z');
    await game.press('Daily run');
    expect(await game.saved()).toEqual(stakesRun('daily-2030-05-06'));
  });
});

describe('the camp', () => {
  const save = { ...take(offering(campWith('High Roller', 'Raise'), 'Tip Jar')), stage: 3, foe: 1 };

  it('shows the chance and the mean of the order as it stands, and no better one', async () => {
    const house = { name: 'Encore', icon: 'encore', text: 'Again', after: 1, stake: 400 };
    const { page, press } = await openGame('', { save: { ...save, house }, ...SMALL_PHONE });
    const shown = async () => [
      await page.getByLabel('Chance of the stake').locator('.display').textContent(),
      await page.getByLabel('Mean payout').locator('.display').textContent(),
    ];
    await press('Move Tip Jar up');
    await press('Move Tip Jar up');
    expect(await shown()).toEqual(['83.3%', '727 XP']);
    await press('Move Raise up');
    expect(await shown()).toEqual(['100%', '685 XP']);
    expect(await page.locator('.chain-row-figure').allTextContents()).toEqual([
      '› 370',
      '› 260',
      '› 518',
      '› 685',
    ]);
    expect(await page.locator('.camp').textContent()).not.toMatch(/safest|greediest|best/i);
  });

  const states = ['a', 'b'].flatMap((seed) => plannerRun(seed));
  const full = states.filter(
    ({ phase, links, house }) => phase.kind === 'camp' && house && links.length >= 6,
  );
  const choosing = full.find((run) => phaseOf(run, 'camp').offers[0]?.kind === 'link')!;
  const prize = full.find((run) => phaseOf(run, 'camp').later)!;
  const seventh = full.find(({ links }) => links.length === 7)!;

  it('has the whole chain, the house rule, the offers and the foes on one screen at 1280×720', async () => {
    for (const save of [prize, choosing, seventh]) {
      const { page } = await openGame('', { save });
      await page.evaluate(() => document.fonts.ready);
      expect(
        await page.locator('.scroll').evaluate((view) => view.scrollHeight - view.clientHeight),
      ).toBe(0);
      expect(await page.getByRole('radio').count()).toBe(2);
      expect(await page.getByRole('button', { name: /^Take / }).count()).toBe(
        phaseOf(save, 'camp').offers.length,
      );
      const rows = await page
        .locator('.chain-row')
        .evaluateAll((all) =>
          all
            .sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y)
            .map((row) => row.matches('.house')),
        );
      expect([rows.length, rows.indexOf(true)]).toEqual([save.links.length + 1, save.house!.after]);
    }
  });

  it.each([
    [360, 740],
    [320, 568],
    [740, 360],
  ])('shows the link to be dropped together with Continue at %i×%i', async (width, height) => {
    const { page } = await openGame('', { save: seventh, ...PHONE, viewport: { width, height } });
    await page.evaluate(() => document.fonts.ready);
    const [row, view] = [
      (await page.locator('.spare').boundingBox())!,
      (await page.locator('.scroll').boundingBox())!,
    ];
    expect(row.y + row.height).toBeLessThanOrEqual(view.y + view.height + 1);
    expect(await page.getByRole('button', { name: 'Continue' }).isVisible()).toBe(true);
  });

  it('opens its chain in the Lab, with the same mean, and the run waits', async () => {
    const game = await openGame('', { save });
    const { expectedXp } = nextOdds(save, phaseOf(save, 'camp'));
    await game.press('Open in the Lab');
    const figure = game.page.getByLabel('Expected bonus XP');
    await expect.poll(() => figure.textContent()).toContain(expectedXp.toFraction());
    await game.page.getByRole('link', { name: 'Game', exact: true }).click();
    await game.button('Continue').waitFor();
    expect(await game.saved()).toEqual(save);
  });
});

describe('the payout', () => {
  const frail = duel({ enemy: fighter('goblin', { maxHealth: 1 }) });
  const unstaked = withBattle(holding(stakesRun(), ...SIX), frail);
  const stake = act(unstaked, { type: 'strike' }).run.character.xp;
  const [save, paid] = [withBattle(unstaked, { stake }), `${stake}`];

  it('climbs from the base XP to the total', async () => {
    const game = await openGame('', { save, reducedMotion: 'no-preference' });
    await game.drawn();
    await game.page.evaluate(() => {
      const seen = new Set<string>();
      new MutationObserver(() => {
        const total = document.querySelector('.stake-total')?.textContent;
        if (total) document.body.dataset.seen = [...seen.add(total)].join();
      }).observe(document.body, { subtree: true, childList: true, characterData: true });
    });
    await game.press('Strike');
    await game.page.getByText('Stake met!').waitFor();
    const seen = (await game.page.locator('body').getAttribute('data-seen'))!.split(',');
    expect(seen[0]).toBe('30');
    expect(seen.length).toBeGreaterThan(3);
    expect(await game.page.locator('.stake-total').textContent()).toBe(paid);
  });

  it('is there at once, and still, with reduced motion', async () => {
    const game = await openGame('', { save });
    await game.drawn();
    await game.press('Strike');
    expect(await game.page.locator('.stake-gauge').textContent()).toBe(
      `${paid} / ${paid} XPStake met!`,
    );
    expect(await game.button('Skip').count()).toBe(0);
    expect(await game.page.evaluate(() => document.getAnimations().length)).toBe(0);
  });

  it.each([
    ['celebrates a large overshoot', { stake: Math.floor(stake / 3) }, '3× the stake!', '3 lives'],
    [
      'takes a life for a marked stake',
      { stake: stake + 1, marked: true },
      'Life lost!',
      '2 lives',
    ],
  ])('%s', async (_, terms, verdict, lives) => {
    const { page, press } = await openGame('', { save: withBattle(save, terms) });
    await press('Strike');
    await page.getByText(verdict, { exact: true }).waitFor();
    await page.getByRole('img', { name: lives }).waitFor();
  });

  const SIZES = [
    [1280, 720],
    [360, 740],
    [360, 640],
    [740, 360],
  ];

  it.each(SIZES)('puts Skip where no battle button was, at %i×%i', async (width, height) => {
    const game = await openGame('', {
      save,
      viewport: { width, height },
      reducedMotion: 'no-preference',
    });
    const tactics = (await game.page.locator('.actions').boundingBox())!;
    await game.press('Strike');
    const clear = async () => {
      const skip = (await game.button('Skip').boundingBox())!;
      return skip.x + skip.width <= tactics.x || skip.y + skip.height <= tactics.y;
    };
    expect(await clear()).toBe(true);
    await game.page.locator('.payout').waitFor();
    expect(await clear()).toBe(true);
  });

  it.each(SIZES)(
    'has room for six links and a house rule, in letters that can be read, at %i×%i',
    async (width, height) => {
      // Only the first payout, of three links, has a caption.
      const later = win({ ...save, fought: 4 });
      const { page } = await openGame('', { save: later, viewport: { width, height } });
      await page.evaluate(() => document.fonts.ready);
      const spot = (await page.locator('.chain-spot').boundingBox())!;
      const { shown, shape, scale } = layOutChain(7, true, spot, 1);
      expect(shown).toBe(7);
      expect(shape.reason.size * scale).toBeGreaterThan(11);
    },
  );
});
