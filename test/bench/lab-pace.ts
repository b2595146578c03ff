// How soon the Lab's Pace tab draws a first answer, and its last. Run: npm run bench:pace
import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../e2e/support/chromium.js';
import { serveBuiltSite } from '../e2e/support/site.js';
import { printMachine, target } from './measure.js';

const VISITS = 5;

/** In a new profile, so that the time includes loading the worker. */
async function timePace(browser: Browser, url: string, preset: string) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(`${url}#lab`);
  await page.getByRole('tab', { name: 'File' }).click();
  const text = readFileSync(`assets/rulebooks/${preset}.json`, 'utf8');
  await page.getByLabel('Rulebook text').fill(text);
  const times = await page.getByRole('tab', { name: 'Pace' }).evaluate(async (tab: HTMLElement) => {
    const start = performance.now();
    tab.click();
    const drawn: number[] = [];
    for (const sign of ['.line-chart', '.pace-answer[aria-busy=false]']) {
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
  const careers = /[\d,]+ careers/.exec(await page.locator('.pace-note').innerText())![0];
  await page.close();
  return { ...times, careers };
}

const site = await serveBuiltSite();
const browser = await launchChromium();
try {
  printMachine();
  const visits = [];
  while (visits.length < VISITS) visits.push(await timePace(browser, site.url, 'monster-catcher'));
  const firsts = visits.map(({ first }) => first).sort((a, b) => a - b);
  const lasts = visits.map(({ last }) => last).sort((a, b) => a - b);
  const middle = (VISITS - 1) / 2;
  target(
    `monster-catcher to level 100: first chart in ${firsts[middle]!.toFixed(0)} ms ` +
      `(slowest of ${VISITS}: ${firsts.at(-1)!.toFixed(0)}), ${visits[0]!.careers} in ` +
      `${(lasts[middle]! / 1000).toFixed(1)} s. Target: the first within 1,000 ms`,
    firsts.at(-1)! <= 1000,
  );
  const { first, last, careers } = await timePace(browser, site.url, 'mmo');
  console.log(
    `       mmo to level 80: first chart in ${first.toFixed(0)} ms, ${careers} in ${(last / 1000).toFixed(1)} s`,
  );
} finally {
  await browser.close();
  await site.close();
}
