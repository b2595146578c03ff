import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseRulebook } from '../../../src/rules/index.js';
import { GAMES, preset } from '../../lab/tab-support.js';
import { axeViolations, DEVICES, PHONE, siteUrl } from '../support/browser.js';
import { expectText, useLab } from './lab-page.js';

const openLab = useLab();
type Lab = Awaited<ReturnType<typeof openLab>>;

async function unfold({ page }: Lab, ...titles: string[]) {
  for (const title of titles)
    await page.locator('summary', { hasText: new RegExp(`^${title}`) }).press('Enter');
}

async function downloaded(lab: Lab) {
  await lab.tool('File');
  const [file] = await Promise.all([lab.page.waitForEvent('download'), lab.enter('Download')]);
  return parseRulebook(readFileSync(await file.path()));
}

describe.each(DEVICES)('by keyboard, on %s', (_, device) => {
  it('the forms set up a game without the File tab', async () => {
    const lab = await openLab(siteUrl('#lab'), device);
    const { page } = lab;
    const { keyboard } = page;
    const setup = page.locator('.setup');
    const focused = (label: string) =>
      setup.getByLabel(label).and(page.locator(':focus')).waitFor();
    await unfold(lab, 'Game setup', 'Facts', 'Tables', 'Typical fight');
    await setup.getByLabel('Name of the rules').fill('Raid');

    await lab.enter('Add a fact');
    await focused('Name in formulas');
    await keyboard.type('rank');
    await keyboard.press('Tab');
    await keyboard.type('Enemy rank');
    await keyboard.press('Tab');
    await keyboard.press('End');
    await setup.getByLabel('Choices').fill('minion\nboss');
    await lab.fight.getByRole('combobox', { name: 'Enemy rank' }).waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await lab.enter('Edit the fact rank');

    await lab.enter('Add a table');
    await focused('Name in formulas');
    await keyboard.type('step');
    await setup.getByLabel('Rows').fill('1\t100\n3');
    await expectText(setup.getByRole('alert'), 'Not applied. Line 2: A row is two numbers');
    await setup.getByLabel('Rows').fill('1\t100\n3\t500');

    await lab.tool('Levels');
    await page.getByLabel('Levels are given as').press('ArrowDown');
    await page.getByLabel('Last level').fill('4');
    await page.getByLabel('XP from level to the next').fill('step(level)');
    await lab.enter('Replace the levels');
    await expectText(page.getByRole('tabpanel'), 'level 3 at 200, level 4 at 700');
    await setup.getByLabel('Rows').fill('1: 100\n3: 0');
    await expectText(setup.getByRole('alert'), 'It would break the levels. The curve must rise');
    await setup.getByLabel('Rows').fill('1: 100\n3: 600');

    await lab.enter('Add to the typical fight');
    await focused('Base XP, typically');
    await keyboard.type(" * (rank == 'boss' ? 5 : 1)");
    await setup.getByLabel('Fact to give').press('End');
    await lab.enter('Add to the typical fight');
    await expectText(setup, 'Write rank first');
    expect(await axeViolations(page)).toEqual([]);
    await lab.enter('Earlier: Enemy rank');

    const rules = await downloaded(lab);
    expect(rules).toMatchObject({
      name: 'Raid',
      facts: {
        rank: { kind: 'choice', of: ['minion', 'boss'], default: 'minion', label: 'Enemy rank' },
      },
      tables: { step: { 1: 100, 3: 600 } },
      curve: { maxLevel: 4, toNext: 'step(level)' },
      levels: [100, 200, 800],
    });
    expect(Object.entries(rules.typicalFight!)).toEqual([
      ['rank', 'minion'],
      ['baseXp', "20 * level * (rank == 'boss' ? 5 : 1)"],
    ]);
  });
});

it('each game preset opens, is edited and is saved with nothing lost', async () => {
  const lab = await openLab();
  await unfold(lab, 'Game setup', 'Facts', 'Tables', 'Typical fight');
  for (const rulebook of GAMES.map(preset)) {
    const [first, ...others] = rulebook.chain;
    await lab.openGame(rulebook.name!);
    await lab.press(`Edit ${first!.label}`);
    await lab.page.getByLabel('Label', { exact: true }).fill('Mine');
    await lab.page.getByLabel('Name of the rules').fill('My game');
    expect(await downloaded(lab)).toEqual({
      ...rulebook,
      name: 'My game',
      chain: [{ ...first, label: 'Mine' }, ...others],
    });
    await lab.press('Edit Mine');
    await lab.press('Undo');
    await lab.press('Undo');
  }
});

it('a fact is renamed everywhere, stays while links read it, and travels in a link', async () => {
  const lab = await openLab(siteUrl('#lab'), { ...PHONE, viewport: { width: 320, height: 640 } });
  const { page } = lab;
  const html = '<img src=x onerror=alert(1)>';
  await lab.openGame('MMO');
  await unfold(lab, 'Game setup', 'Facts', 'Tables', 'Typical fight');
  await lab.press('Edit the fact party');
  await page.getByLabel('Name in formulas').fill('rate');
  await expectText(page.getByRole('alert'), 'There is a fact called rate already');
  await page.getByLabel('Name in formulas').fill('raiders');
  await page.getByLabel('Shown as').fill(html);
  await expectText(lab.card('Group bonus'), 'groupRate(raiders)');
  await expectText(lab.answer, /74 paid in all.*Same as the baseline/);
  await lab.press('Remove the fact');
  await expectText(page.getByRole('alert'), 'It would break “Group bonus”, “Share of the group”.');
  await lab.fight.getByLabel('Level', { exact: true }).fill('0');
  expect((await lab.fight.getByRole('alert').boundingBox())!.x).toBeGreaterThan(0);
  await lab.fight.getByLabel(html).fill('1');
  await lab.expectXp('230');
  await lab.tool('File');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(await axeViolations(page)).toEqual([]);

  await lab.press('Share');
  await page.getByText('Copied to the clipboard').waitFor();
  const receiver = await openLab(await lab.clipboard());
  await receiver.expectXp('230');
  expect(await receiver.fight.getByLabel(html).inputValue()).toBe('1');
  expect(await receiver.page.locator('img[src=x]').count()).toBe(0);
});

it('on a phone the text of the file wraps, and Undo stays in reach', async () => {
  const lab = await openLab(siteUrl('#lab'), PHONE);
  await lab.openGame('MMO');
  await lab.tool('File');
  await lab.editor.scrollIntoViewIfNeeded();
  const overflow = await lab.editor.evaluate((area) => [
    area.scrollWidth - area.clientWidth,
    area.scrollHeight - area.clientHeight,
  ]);
  expect(overflow).toEqual([0, 0]);
  expect(await lab.page.evaluate(() => scrollY)).toBeGreaterThan(1000);
  const { x, y } = (await lab.button('Undo').boundingBox())!;
  await lab.page.touchscreen.tap(x + 20, y + 15);
  await lab.expectXp('25');
});

it('a form keeps a refused edit until it is mended or given up', async () => {
  const lab = await openLab();
  const { page } = lab;
  await lab.openGame('MMO');
  await lab.press('Edit Rested');
  await page.getByRole('textbox', { name: 'To', exact: true }).fill('total +');
  await lab.press('Edit Elite');
  await expectText(lab.card('Rested'), 'Not applied');
  await lab.press('Go back to it');
  await lab.card('Rested').getByRole('group').first().waitFor({ state: 'detached' });

  await unfold(lab, 'Game setup', 'Tables');
  await lab.press('Edit the table fade');
  const rows = page.getByRole('group', { name: 'The table fade' }).getByLabel('Rows');
  await rows.fill('1: 5\n8: 6o\n\n-2.5: x');
  await lab.press('Add a table');
  await unfold(lab, 'Tables');
  expect(await page.locator('[data-part=Tables] > summary').ariaSnapshot()).toContain(
    'not applied',
  );
  await unfold(lab, 'Tables');
  expect(await rows.inputValue()).toBe('1: 5\n8: 6o\n\n-2.5: x');
  await expectText(page.getByRole('alert'), /\nLine 2: .*"6o".*\nLine 4: .*"x"/);
  expect(await axeViolations(page)).toEqual([]);
});
