import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger, createServer } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { launchChromium } from './support/chromium.js';

it('serves the game and the Lab on a first `npm start`, with no complaint or reload', async () => {
  const said: string[] = [];
  const note = (message: string) => void said.push(message);
  const cacheDir = mkdtempSync(join(tmpdir(), 'seven-out-vite-'));
  const server = await createServer({
    cacheDir,
    customLogger: { ...createLogger('silent'), warn: note, error: note },
    server: { host: '127.0.0.1', port: 0 },
  });
  const browser = await launchChromium();
  onTestFinished(async () => {
    await browser.close();
    await server.close();
    rmSync(cacheDir, { recursive: true });
  });
  await server.listen();

  const page = await browser.newPage();
  page.on('pageerror', (error) => note(String(error)));
  let loads = 0;
  page.on('load', () => loads++);
  await page.goto(server.resolvedUrls!.local[0]!);
  await page.getByRole('button', { name: 'Start run' }).click();
  await page.waitForSelector('.stage.drawn canvas');
  await page.getByRole('link', { name: 'Chain Lab' }).click();
  await page.getByText('All 6 orders').waitFor();
  expect({ said, loads }).toEqual({ said: [], loads: 1 });
});
