// A battle's frame rate beside an empty Phaser scene's. Run: npm run bench:frames
import type { BrowserContextOptions, Page } from 'playwright-core';
import { writeSave } from '../../src/arena/index.js';
import { fighter, newRun, phaseOf } from '../arena/support.js';
import { launchChromium } from '../e2e/support/chromium.js';
import { serveBuiltSite } from '../e2e/support/site.js';
import { printMachine, target } from './measure.js';

const ROUNDS = 5;
const SECONDS = 4;
/** About as long as a turn's animation, so blows never stop landing. */
const STRIKE_EVERY_MS = 1200;

const SCREENS: Record<string, BrowserContextOptions> = {
  '1280×720': { viewport: { width: 1280, height: 720 } },
  '390×844 at pixel ratio 3': { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3 },
};

function endlessBattle() {
  const run = newRun();
  const { battle } = phaseOf(run, 'battle');
  const hardy = (id: string) => fighter(id, { maxHealth: 9999 });
  const endless = { ...battle, hero: hardy('knight'), enemy: hardy('goblin') };
  return writeSave({ ...run, phase: { kind: 'battle', battle: endless } });
}

/** Counts only the frames in which Phaser redrew its canvas. */
const framesASecond = (page: Page) =>
  page.evaluate<number>(`(async () => {
    const context = document.querySelector('canvas').getContext('2d');
    const clear = context.clearRect;
    let redrawn = false;
    context.clearRect = (...box) => { redrawn = true; clear.apply(context, box); };
    const strike = () => document.querySelector('[aria-keyshortcuts="1"]')?.click();
    strike();
    setInterval(strike, ${STRIKE_EVERY_MS});
    let frames = 0;
    const start = performance.now();
    while (performance.now() - start < ${SECONDS * 1000}) {
      await new Promise(requestAnimationFrame);
      if (redrawn) frames++;
      redrawn = false;
    }
    return (1000 * frames) / (performance.now() - start);
  })()`);

async function openBattle(page: Page) {
  await page.addInitScript(`localStorage['seven-out:save'] = ${JSON.stringify(endlessBattle())}`);
  await page.goto(site.url);
  await page.waitForSelector('.stage.drawn canvas');
}

/** Phaser's own canvas renderer, as in the game, at one canvas pixel to a CSS pixel. */
async function openEmptyScene(page: Page) {
  await page.addScriptTag({ path: 'node_modules/phaser/dist/phaser.min.js' });
  await page.evaluate(`new Promise((create) => new Phaser.Game({
    type: Phaser.CANVAS, width: innerWidth, height: innerHeight, banner: false, scene: { create },
  })).then(() => {})`);
}

const median = (values: number[]) => values.sort((a, b) => a - b)[(ROUNDS - 1) / 2]!;

const site = await serveBuiltSite();
const browser = await launchChromium();
try {
  printMachine();
  for (const [name, screen] of Object.entries(SCREENS)) {
    const rates: number[][] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, open] of [openEmptyScene, openBattle].entries()) {
        const page = await browser.newPage(screen);
        await open(page);
        rates[index]!.push(await framesASecond(page));
        await page.close();
      }
    }
    const [empty = 0, battle = 0] = rates.map(median);
    target(
      `${name}: a battle draws ${battle.toFixed(1)} frames a second, an empty scene ` +
        `${empty.toFixed(1)}: ${((100 * battle) / empty).toFixed(0)}%. Target: 80%`,
      empty > 0 && battle >= 0.8 * empty,
    );
  }
} finally {
  await browser.close();
  await site.close();
}
