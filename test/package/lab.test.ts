import { execSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { build, createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { axeViolations, DESKTOP } from '../e2e/support/browser.js';
import { launchChromium } from '../e2e/support/chromium.js';
import { COMMAND, projectWith, RULES, startLab } from './support/lab.js';
import { node } from './support/shell.js';

let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

const soon = <Value>(read: () => Value) => expect.poll(read, { timeout: 20_000 });

async function visit(url: string) {
  const page = await browser.newPage({ ...DESKTOP, reducedMotion: 'reduce' });
  onTestFinished(() => page.close());
  await page.goto(url);
  return page;
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const shows = (page: Page, words: string | RegExp) => page.getByText(words).first().waitFor();
const state = (page: Page, words: string) =>
  page.locator('header').getByText(words, { exact: true }).waitFor();

/** Sets the gift, and leaves it unsaved. */
async function give(page: Page, xp: number) {
  await press(page, 'Edit Gift');
  await page.getByLabel('XP', { exact: true }).fill(String(xp));
  await press(page, 'Edit Gift');
}
const giving = (xp: number) => RULES.replace('"xp": 10', `"xp": ${xp}`);

async function opened(files: Parameters<typeof projectWith>[0] = { 'rules.json': RULES }) {
  const folder = projectWith(files);
  const lab = await startLab(folder);
  const path = join(folder, 'rules.json');
  return {
    ...lab,
    folder,
    path,
    page: await visit(lab.url),
    read: () => fs.readFileSync(path, 'utf8'),
  };
}

it('a designer drags a link and saves, and the running game follows with its hero', async () => {
  const guide = [
    ...fs.readFileSync('docs/guide.md', 'utf8').matchAll(/^```js\n(\/\/ (\S+)\n[^]*?)^```/gm),
  ];
  const root = projectWith({
    ...Object.fromEntries(guide.map(([, code, name]) => [name!, code!])),
    'rules.json': RULES,
    'index.html': `<button>Fight</button><script type="module">
      import { hero } from './hero.js';
      document.querySelector('button').onclick = () => {
        document.title = hero.earn({ baseXp: 100 }).xp + ' of ' + hero.xp;
      };
    </script>`,
  });
  const path = join(root, 'rules.json');
  execSync(
    'git init && git add . && git -c user.name=A -c user.email=a@example.com commit -m Game',
    { cwd: root, stdio: 'pipe' },
  );
  const config = { root, logLevel: 'silent', cacheDir: join(root, '.vite') } as const;
  const server = await (
    await createServer({ ...config, server: { host: '127.0.0.1', port: 0 } })
  ).listen();
  onTestFinished(() => server.close());
  const game = await visit(server.resolvedUrls!.local[0]!);
  const fight = () => press(game, 'Fight').then(() => game.title());
  const updated = () =>
    game.waitForEvent('console', (message) => message.text().includes('hot updated'));
  expect(await fight()).toBe('220 of 220');
  expect(fs.existsSync(join(root, 'rules.gen.ts'))).toBe(true);

  // Vite's watcher drops a change that comes within 50 ms of the last.
  const save = (text: string) => game.waitForTimeout(250).then(() => fs.writeFileSync(path, text));
  const overlay = game.locator('vite-error-overlay');
  for (const [text, words] of [
    [RULES.replace('total *', 'totl *'), /rules\.json:8:\d+.*totl/],
    [
      RULES.replace('  ]\n', '  ],\n  "examples": [{ "name": "Plain", "given": {}, "xp": 1 }]\n'),
      /rules\.json:10:\d+.*"Plain" fails/,
    ],
  ] as const) {
    await save(text);
    await overlay.getByText(words).waitFor();
    await expect(build(config)).rejects.toThrow(words);
    const mended = updated();
    await save(RULES);
    await mended;
    await overlay.waitFor({ state: 'detached' });
  }
  await build(config);

  const lab = await visit((await startLab(root)).url);
  const [first, second] = await lab
    .locator('.sortable-grip')
    .first()
    .waitFor()
    .then(() => lab.locator('.sortable-grip').all());
  const top = (await first!.boundingBox())!;
  await second!.hover();
  await lab.mouse.down();
  await lab.mouse.move(top.x + 5, top.y + 2, { steps: 10 });
  await lab.mouse.up();
  await state(lab, 'Unsaved');
  const followed = updated();
  await press(lab, 'Save');
  await followed;
  expect(await fight()).toBe('210 of 430');
  expect(fs.readFileSync(path, 'utf8')).toBe(
    RULES.replace(/( {4}\/\/ A gift\n.*),\n( {4}\/\/ Twice.*\n.*)\n/, '$2,\n$1\n'),
  );

  await lab.reload();
  await lab.getByRole('tab', { name: 'Changes' }).click();
  const [verdict] = node([COMMAND, 'diff', '-', 'rules.json'], root, RULES).stdout.split('\n');
  expect(verdict).toContain('pay less');
  await shows(lab, verdict!);
  expect(await axeViolations(lab)).toEqual([]);
  expect(await lab.locator('.lab').innerText()).not.toMatch(/Seven Out|Playtest/);
});

describe('nothing is lost', () => {
  it('when the file changes on disk, with and without unsaved edits', async () => {
    const { page, path, read } = await opened();
    await state(page, 'Saved');
    fs.writeFileSync(`${path}.new`, giving(11));
    fs.renameSync(`${path}.new`, path);
    await shows(page, '+ 11 XP');

    await give(page, 12);
    fs.writeFileSync(path, giving(13));
    await page.keyboard.press('ControlOrMeta+s');
    await press(page, 'Take the file’s version');
    await shows(page, '+ 13 XP');
    expect(read()).toBe(giving(13));
    await press(page, 'Undo');
    await shows(page, '+ 12 XP');

    fs.writeFileSync(path, giving(14));
    await press(page, 'Keep my version');
    await page.keyboard.press('ControlOrMeta+s');
    await soon(read).toBe(giving(12));
    await press(page, 'Undo');
    await shows(page, '+ 14 XP');
  });

  it('when two tabs save', async () => {
    const { page, url, read } = await opened();
    const other = await visit(url);
    await Promise.all([give(page, 11), give(other, 12)]);
    await press(page, 'Save');
    await state(page, 'Saved');
    await press(other, 'Save');
    await shows(other, 'has changed on disk');
    expect(read()).toBe(giving(11));
    await shows(other, '+ 12 XP');
  });

  it('when the file is read-only or deleted', async () => {
    const { page, path, read } = await opened();
    await give(page, 11);
    fs.chmodSync(path, 0o444);
    await press(page, 'Save');
    await shows(page, 'Not saved. rules.json is read-only.');
    expect(read()).toBe(RULES);
    fs.rmSync(path);
    await state(page, 'Not on disk');
    await press(page, 'Save');
    await state(page, 'Saved');
    expect(read()).toBe(giving(11));
  });

  it('when the page is reloaded, and the server stopped and started again', async () => {
    const { page, folder, stop, read } = await opened();
    await give(page, 11);
    await page.reload();
    await state(page, 'Unsaved');
    await stop();
    await shows(page, 'The server has stopped');
    const { url } = await startLab(folder);
    await page.goto('about:blank');
    await page.goto(url);
    await press(page, 'Save');
    await soon(read).toBe(giving(11));
  });

  it('of a file in UTF-16, one with errors, or one that is new', async () => {
    const inUtf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const wide = await opened({ 'rules.json': inUtf16(RULES) });
    await give(wide.page, 11);
    await press(wide.page, 'Save');
    await soon(() => fs.readFileSync(wide.path)).toEqual(inUtf16(giving(11)));

    const text = RULES.replace('total *', 'totl *');
    const faulty = await opened({ 'rules.json': text });
    await shows(faulty.page, /Line 8, column/);
    expect(await faulty.page.getByLabel('Rulebook text').inputValue()).toBe(text);

    const fresh = await opened({});
    await state(fresh.page, 'Not on disk');
    await press(fresh.page, 'Save');
    await state(fresh.page, 'Saved');
    expect(JSON.parse(fresh.read())).toMatchObject({ version: 1, chain: [] });
  });
});
