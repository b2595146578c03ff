import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { expect, inject, it } from 'vitest';
import { botRun, newRun } from '../../arena/support.js';
import { PHONE } from '../support/browser.js';
import { useGame } from './game-page.js';

const openGame = useGame(['--disable-3d-apis']);

/** The actions that are not wholly on screen, and whether the page scrolls sideways. */
const misfits = (page: Page) =>
  page.evaluate(() => {
    const buttons = [...document.querySelectorAll('.actions button, .title-start button')];
    const outside = buttons.filter((button) => {
      const { left, top, right, bottom } = button.getBoundingClientRect();
      return left < 0 || top < 0 || right > innerWidth || bottom > innerHeight;
    });
    const wide = document.documentElement.scrollWidth > innerWidth;
    return [...outside.map(({ textContent }) => textContent), ...(wide ? ['page'] : [])];
  });

/** Canvas pixels to a CSS pixel, across and down. */
const sharpness = (page: Page) =>
  page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
    const { width, height } = canvas.getBoundingClientRect();
    return [canvas.width / width, canvas.height / height].map((ratio) => ratio.toFixed(1));
  });

const coloursDrawn = (page: Page) =>
  page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });

it('stays sharp and fits at pixel ratio 3, on a phone that is turned and turned back', async () => {
  const game = await openGame('', { save: newRun(), ...PHONE, deviceScaleFactor: 3 });
  await game.drawn();
  for (const viewport of [PHONE.viewport, { width: 844, height: 390 }, PHONE.viewport]) {
    await game.page.setViewportSize(viewport);
    await expect.poll(() => sharpness(game.page)).toEqual(['3.0', '3.0']);
    expect((await game.page.locator('canvas').boundingBox())!.width).toBe(viewport.width);
    expect(await misfits(game.page)).toEqual([]);
    await game.button('Guard').tap();
  }
});

it('keeps the actions of every screen in view on a 320-pixel phone', async () => {
  const latest = new Map(botRun('small').map((run) => [run.phase.kind, run]));
  expect(latest.size).toBe(4);
  for (const save of [undefined, ...latest.values()]) {
    const { page } = await openGame('', { save, ...PHONE, viewport: { width: 320, height: 568 } });
    await page.waitForSelector('.actions button, .title-start button');
    expect(await misfits(page)).toEqual([]);
  }
});

it('draws and plays with no WebGL, and with audio blocked', async () => {
  const sabotage = () => {
    window.AudioContext = new Proxy(AudioContext, {
      construct() {
        throw new DOMException('Blocked', 'NotAllowedError');
      },
    });
  };
  const game = await openGame('', { sabotage, reducedMotion: 'no-preference' });
  const webGl = await game.page.evaluate(
    () => !!document.createElement('canvas').getContext('webgl'),
  );
  expect(webGl).toBe(false);
  await game.press('Start run');
  await game.drawn();
  expect(await coloursDrawn(game.page)).toBeGreaterThan(100);
  await game.strikeToTheEnd();
  await game.expectLog('pays 25 XP');
});

it('appears with its progress before Phaser has loaded, and can be played meanwhile', async () => {
  const game = await openGame();
  let arrive = () => {};
  const arrived = new Promise<void>((resolve) => (arrive = resolve));
  await game.page.route('**/theatre-*.js', (route) => arrived.then(() => route.continue()));
  await game.page.reload();
  await game.page.getByRole('progressbar', { name: 'Loading the arena' }).waitFor();
  await game.press('Start run');
  await game.strikeToTheEnd();
  await game.expectLog('pays 25 XP');
  expect(await game.page.locator('canvas').count()).toBe(0);
  arrive();
  await game.drawn();
});

it('ships at most 520 kB of JavaScript, gzipped', () => {
  const assets = join(inject('siteFolder'), 'assets');
  const scripts = readdirSync(assets).filter((name) => name.endsWith('.js'));
  const bytes = scripts.reduce(
    (sum, name) => sum + gzipSync(readFileSync(join(assets, name))).length,
    0,
  );
  console.log(`Site JavaScript: ${bytes} bytes gzipped`);
  expect(bytes).toBeGreaterThan(400_000);
  expect(bytes).toBeLessThanOrEqual(520_000);
});
