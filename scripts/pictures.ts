// Takes the README's pictures from the built site. Usage: npm run pictures
import type { Page } from 'playwright-core';
import { writeSave, type Run } from '../src/arena/index.js';
import { plannerRun } from '../test/arena/high-stakes/support.js';
import { launchChromium } from '../test/e2e/support/chromium.js';
import { serveBuiltSite } from '../test/e2e/support/site.js';

/** A payout that met its stake with six links and a house rule, among them two dice and two multipliers. */
function showsTheChain({ phase, stage, stakesMet }: Run): boolean {
  if (phase.kind !== 'payout' || !stakesMet?.includes(stage) || phase.links.length < 7)
    return false;
  const { links } = phase;
  return (
    links.every(({ xp }) => xp !== 0) &&
    links.some(({ rolls }) => rolls.length === 2) &&
    links.some(({ xp, factor }) => xp > 0 && !factor) &&
    links.filter(({ factor }) => factor).length >= 2
  );
}

function luckyPayout(): Run {
  for (let seed = 1; seed <= 1000; seed++) {
    const run = plannerRun(`${seed}`, 'cardsharp').find(showsTheChain);
    if (run) return run;
  }
  throw new Error('No run on seeds 1 to 1,000 has a payout to show.');
}

async function showGame(page: Page, url: string): Promise<void> {
  const save = JSON.stringify(writeSave(luckyPayout()));
  await page.addInitScript(`localStorage['seven-out:save'] = ${save}`);
  await page.goto(url);
  await page.waitForSelector('.stage.drawn canvas');
}

async function showLab(page: Page, url: string): Promise<void> {
  await page.goto(`${url}#lab`);
  const casinoUp = page.getByRole('button', { name: 'Move Casino up' });
  await casinoUp.click();
  await casinoUp.click();
  await page.getByLabel('Expected bonus XP').getByText('125/6').waitFor();
  await page.mouse.move(0, 0);
}

const site = await serveBuiltSite();
const browser = await launchChromium();
try {
  for (const [name, show] of Object.entries({ game: showGame, lab: showLab })) {
    const viewport = { width: 1280, height: 720 };
    const page = await browser.newPage({ viewport, reducedMotion: 'reduce' });
    await show(page, site.url);
    await page.waitForLoadState('networkidle');
    const path = `docs/pictures/${name}.png`;
    await page.screenshot({ path });
    console.log(path);
  }
} finally {
  await browser.close();
  await site.close();
}
