// How soon the Lab shows its new answer after a move. Run: npm run bench:lab
import type { Page } from 'playwright-core';
import { launchChromium } from '../e2e/support/chromium.js';
import { serveBuiltSite } from '../e2e/support/site.js';
import { printMachine, target } from './measure.js';

const FRAME_MS = 1000 / 60;
const WARM_UP_MOVES = 4;
const MOVES = 40;
const IDLE_MS = 150;

const chances = (length: number, xpOf: (index: number) => number) =>
  Array.from({ length }, (_, index) => ({
    type: 'bonus',
    id: `chance-${index}`,
    chance: 10 + (index % 12) * 5,
    xp: xpOf(index),
  }));

// The casino swaps places with the link above it, which changes the expected XP every time.
const opening = [{ type: 'bonus', chance: 30, xp: 70 }, { type: 'casino' }];
const mixed = [
  ...opening,
  { type: 'gate', when: { won: false } },
  { type: 'win-streak' },
  { type: 'bonus', id: 'underdog', when: { levelGap: { min: 2 } }, percent: 15 },
  ...chances(6, (index) => 5 + index * 5),
  { type: 'level' },
];

const CHAINS = [
  { name: '12 mixed links, first pays', mode: 'first', chain: mixed },
  { name: '12 mixed links, stacked', mode: 'stack', chain: mixed },
  {
    name: '12 stacked links with 4,096 totals',
    mode: 'stack',
    chain: [...opening, ...chances(10, (index) => 100 * 2 ** index)],
  },
];
const LONG = { mode: 'first', chain: [...opening, ...chances(998, () => 10)] };

interface Move {
  frames: number;
  /** From the click until the frame with the new answer has been drawn. */
  ms: number;
  longestFrame: number;
}

/** Clicks just after a frame has been drawn, and counts frames until the answer is a new one. */
function timeMove(page: Page, button: string): Promise<Move> {
  return page.evaluate(async (name) => {
    const figure = document.querySelector('[aria-label="Expected bonus XP"]')!;
    const before = figure.textContent;
    const move = { frames: 0, ms: 0, longestFrame: 0 };
    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    const start = performance.now();
    document.querySelector<HTMLElement>(`[aria-label="${name}"]`)!.click();
    for (let shown = false; !shown; move.frames++) {
      if (move.ms > 30_000) throw new Error('The answer never changed.');
      shown = await new Promise<boolean>((drawn) =>
        requestAnimationFrame(() => setTimeout(drawn, 0, figure.textContent !== before)),
      );
      const elapsed = performance.now() - start;
      move.longestFrame = Math.max(move.longestFrame, elapsed - move.ms);
      move.ms = elapsed;
    }
    return move;
  }, button);
}

async function write(page: Page, { mode, chain }: typeof LONG | (typeof CHAINS)[0]) {
  await page.getByRole('tab', { name: 'File' }).click();
  await page.getByLabel('Rulebook text').fill(JSON.stringify({ version: 1, mode, chain }));
  await page.getByRole('tab', { name: 'Orders' }).click();
}

async function timeMoves(page: Page, label: string) {
  const moves: Move[] = [];
  for (let count = 0; count < WARM_UP_MOVES + MOVES; count++) {
    await page.waitForFunction(
      () => !document.querySelector('[aria-busy=true]') && document.getAnimations().length === 0,
    );
    // Workers that show nothing may still be at work.
    await page.waitForTimeout(IDLE_MS);
    moves.push(await timeMove(page, `Move ${label} ${count % 2 === 0 ? 'up' : 'down'}`));
  }
  return (figure: keyof Move, share: number) =>
    moves
      .slice(WARM_UP_MOVES)
      .map((move) => move[figure])
      .sort((a, b) => a - b)[Math.ceil(share * MOVES) - 1]!;
}

async function judgeMoves(page: Page, name: string, label: string) {
  const at = await timeMoves(page, label);
  target(
    `${name}: shown by frame ${at('frames', 1)}, in ${at('ms', 0.5).toFixed(1)} ms ` +
      `(95th percentile ${at('ms', 0.95).toFixed(1)}). Target: frame 2, and a median within 33.3 ms`,
    at('frames', 1) <= 2 && at('ms', 0.5) <= 2 * FRAME_MS,
  );
}

const site = await serveBuiltSite();
const browser = await launchChromium();
try {
  printMachine();
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(`${site.url}#lab`);
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await press('Other games');
  await press('MMO');
  // Ahead of the lower enemy's share, the elite's multiplier meets other rounding.
  await judgeMoves(page, 'The mmo preset', 'Elite');
  await press('Classic');
  for (const rules of CHAINS) {
    await write(page, rules);
    await judgeMoves(page, rules.name, 'Casino');
  }
  await write(page, LONG);
  const at = await timeMoves(page, 'Casino');
  console.log(
    `       1,000 links: shown in ${at('ms', 0.5).toFixed(0)} ms, ` +
      `with a longest frame of ${at('longestFrame', 0.5).toFixed(0)} ms (medians)`,
  );
} finally {
  await browser.close();
  await site.close();
}
