import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { act, writeSave, type Run, type Tactic } from '../../../src/arena/index.js';
import { CLASSIC, newRun } from '../../arena/support.js';
import { axeViolations, siteUrl } from '../support/browser.js';
import { gameOn, logText, useGame } from './game-page.js';

const openGame = useGame();
type Game = ReturnType<typeof gameOn>;

const after = (run: Run, ...tactics: Tactic[]) =>
  tactics.reduce((now, type) => act(now, { type }).run, run);

async function downloaded(game: Game, button: string) {
  const [file] = await Promise.all([game.page.waitForEvent('download'), game.press(button)]);
  return readFileSync(await file.path(), 'utf8');
}

async function importSave(game: Game, text: string) {
  await game.press('Menu');
  const [chooser] = await Promise.all([
    game.page.waitForEvent('filechooser'),
    game.press('Import save'),
  ]);
  await chooser.setFiles({
    name: 'a.json',
    mimeType: 'application/json',
    buffer: Buffer.from(text),
  });
}

async function secondTab({ page }: Game) {
  const tab = await page.context().newPage();
  await tab.goto(siteUrl());
  return gameOn(tab);
}

it('goes straight on after a reload in mid-battle, and rerolls nothing', async () => {
  const game = await openGame('?seed=test');
  await game.press('Start run');
  for (const name of ['Strike', 'Guard', 'Strike']) {
    await game.press(name);
    await game.page.reload();
  }
  await game.expectLog(logText(after(newRun(), 'strike', 'guard', 'strike')));
});

it('keeps the XP when the tab is closed during the victory animation', async () => {
  const game = await openGame('?seed=test', { reducedMotion: 'no-preference' });
  await game.press('Start run');
  await game.strikeToTheEnd();
  await game.button('Skip').waitFor();
  const context = game.page.context();
  await game.page.close();
  const again = gameOn(await context.newPage());
  await again.page.goto(siteUrl());
  await again.page.getByRole('banner').getByText('55 XP').waitFor();
});

const BROKEN_STORAGE = {
  reading: () => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  },
  writing: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  },
};

it.each(Object.entries(BROKEN_STORAGE))(
  'plays, and says that it cannot save, when %s storage throws',
  async (_, sabotage) => {
    const game = await openGame('', { sabotage });
    await game.press('Start run');
    await game.expectNotice('cannot save');
    await game.strikeToTheEnd();
    await game.expectLog('pays 25 XP');
  },
);

it.each([
  ['cut short', writeSave(newRun()).slice(0, 200)],
  ['newer release', writeSave(newRun()).replace('"version":1', '"version":2')],
])('keeps a save untouched, and offers it and a new run: %s', async (reason, save) => {
  const game = await openGame('', { save });
  await game.expectNotice(reason);
  expect(await axeViolations(game.page)).toEqual([]);
  expect(await downloaded(game, 'Download')).toBe(save);
  await game.press('Start run');
  await game.press('Strike');
  const log = await game.log();
  await game.page.reload();
  await game.expectLog(log);
  expect(await game.stored()).toBe(save);
});

describe('two tabs on one run', () => {
  it('follow each other', async () => {
    const first = await openGame('', { save: newRun() });
    const second = await secondTab(first);
    await second.press('Guard');
    await first.expectNotice('another tab');
    await first.press('Strike');
    await second.expectLog(logText(after(newRun(), 'guard', 'strike')));
  });

  it('never overwrite newer progress, even if the stale one was not told of it', async () => {
    const sabotage = () => addEventListener('storage', (event) => event.stopImmediatePropagation());
    const stale = await openGame('', { save: newRun(), sabotage });
    const other = await secondTab(stale);
    for (const name of ['Guard', 'Guard']) await other.press(name);
    await expect.poll(stale.saved).toEqual(after(newRun(), 'guard', 'guard'));
    expect(await stale.log()).toBe(logText(newRun()));
    await stale.press('Strike');
    await stale.expectNotice('another tab');
    expect(await stale.saved()).toEqual(after(newRun(), 'guard', 'guard'));
  });
});

it('asks before a link with another seed replaces a run', async () => {
  const save = after(newRun(), 'strike');
  const game = await openGame('?seed=other', { save });
  await game.page.getByRole('dialog').getByText('“other”').waitFor();
  expect(await axeViolations(game.page)).toEqual([]);
  await game.press('Keep my run');
  expect(await game.log()).toBe(logText(save));

  await game.page.goto(siteUrl('?seed=other'));
  await game.press('Replace it');
  await game.press('Start run');
  expect(await game.saved()).toEqual(newRun(CLASSIC, 'other'));
});

it('exports a run, and imports it in another browser after checking it', async () => {
  const save = after(newRun(), 'strike');
  const home = await openGame('', { save });
  await home.press('Menu');
  expect(await axeViolations(home.page)).toEqual([]);
  const file = await downloaded(home, 'Export save');

  const mine = newRun(CLASSIC, 'mine', 'witch');
  const away = await openGame('', { save: mine });
  await importSave(away, file.replace('"lives":3', '"lives":"many"'));
  await away.expectNotice('a.json was not imported. It is damaged at lives');
  expect(await away.saved()).toEqual(mine);
  await importSave(away, file);
  await away.press('Replace it');
  await away.expectLog(logText(save));
  expect(await away.saved()).toEqual(save);
});

it('remembers the mute', async () => {
  const game = await openGame();
  await game.press('Mute');
  await game.page.reload();
  expect(await game.button('Mute').getAttribute('aria-pressed')).toBe('true');
});
