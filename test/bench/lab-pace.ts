// How soon the Lab's Levels tab draws a first answer, and its last. Run: npm run bench:pace
import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../e2e/support/chromium.js';
import { serveBuiltSite } from '../e2e/support/site.js';
import { printMachine, target } from './measure.js';

const VISITS = 5;

/** In a new profile, so that the time includes loading the worker. */
async function timeLevels(browser: Browser, url: string, preset: string) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(`${url}#lab`);
  await page.getByRole('tab', { name: 'File' }).click();
  const text = readFileSync(`assets/rulebooks/${preset}.json`, 'utf8');
  await page.getByLabel('Rulebook text').fill(text);
  const times = await page
    .getByRole('tab', { name: 'Levels' })
    .evaluate(async (tab: HTMLElement) => {
      const start = performance.now();
      tab.click();
      const drawn: number[] = [];
      for (const sign of ['.levels-answer', '.levels-answer[aria-busy=false]']) {
        for (let shown = false; !shown;) {
          if (performance.now() - start > 120_000) throw new Error(`${sign} never appeared.`);
          shown = await new Promise<boolean>((done) =>
            requestAnimationFrame(() => setTimeout(done, 0, document.querySelector(sign) !== null)),
          );
        }
        drawn.push(performance.now() - start);
      }
      return { first: drawn[0]!, last: drawn[1]! };
    });
  await page.close();
  return times;
}

const site = await serveBuiltSite();
const browser = await launchChromium();
try {
  printMachine();
  const visits = [];
  while (visits.length < VISITS)
    visits.push(await timeLevels(browser, site.url, 'monster-catcher'));
  const firsts = visits.map(({ first }) => first).sort((a, b) => a - b);
  const lasts = visits.map(({ last }) => last).sort((a, b) => a - b);
  const middle = (VISITS - 1) / 2;
  target(
    `monster-catcher to level 100: first chart in ${firsts[middle]!.toFixed(0)} ms ` +
      `(slowest of ${VISITS}: ${firsts.at(-1)!.toFixed(0)}), the last in ` +
      `${(lasts[middle]! / 1000).toFixed(1)} s. Target: the first within 1,000 ms`,
    firsts.at(-1)! <= 1000,
  );
  const { first, last } = await timeLevels(browser, site.url, 'mmo');
  console.log(
    `       mmo to level 80: first chart in ${first.toFixed(0)} ms, the last in ${(last / 1000).toFixed(1)} s`,
  );
} finally {
  await browser.close();
  await site.close();
}
