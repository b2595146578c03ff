import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { siteUrl } from '../support/browser.js';
import { CASINO_FIRST, CLASSIC, expectText, useLab } from './lab-page.js';

const openLab = useLab();
const ONE_CASINO = '{ "version": 1, "chain": [{ "type": "casino", "xp": 60 }] }';

describe('a share link', () => {
  it('shows the same chain and fight in a new browser profile', async () => {
    const sender = await openLab();
    await sender.moveCasinoToTop();
    await sender.page.getByLabel('Win streak').fill('4');
    await sender.tool('File');
    await sender.press('Share');
    await sender.page.getByText('Copied to the clipboard').waitFor();

    const receiver = await openLab(await sender.clipboard());
    await receiver.expectChain(CASINO_FIRST);
    await receiver.expectXp('20.83 125/6');
    expect(await receiver.page.getByLabel('Win streak').inputValue()).toBe('4');
    await receiver.press('Undo');
    await receiver.expectChain(CLASSIC);
  });

  it('asks before it replaces a draft, and changes nothing when damaged', async () => {
    const link = siteUrl(readFileSync('test/fixtures/share-link-v1.txt', 'utf8').trim());
    const lab = await openLab();
    await lab.moveCasinoToTop();
    await lab.page.goto(link.slice(0, -20));
    await expectText(lab.page.getByRole('alert'), 'This link is damaged');
    await lab.page.goto(link);
    await lab.press('Keep my draft');
    await lab.expectChain(CASINO_FIRST);

    await lab.page.goto(link);
    await lab.press('Replace my draft');
    await lab.card('Streak Tier').waitFor();
    expect(lab.page.url()).toBe(siteUrl('#lab'));
    await lab.press('Undo');
    await lab.expectChain(CASINO_FIRST);
  });
});

describe('the text of the rulebook', () => {
  it('shows errors at their lines while the last good chain stays, even after a reload', async () => {
    const lab = await openLab();
    await lab.tool('File');
    await lab.editor.fill(ONE_CASINO);
    await lab.expectXp('10');
    const faulty = '{\n  "version": 1,\n  "chain": [{ "type": "casnio" }]\n}';
    await lab.editor.fill(faulty);
    await lab.page.reload();
    await lab.tool('File');

    expect(await lab.editor.inputValue()).toBe(faulty);
    await expectText(lab.page.getByRole('tabpanel'), /Line 3, column 23 .*casino/);
    await lab.expectChain(['Casino']);
    await lab.expectXp('10');
    await lab.press('Line 3, column 23');
    const caret = await lab.editor.evaluate((area: HTMLTextAreaElement) => area.selectionStart);
    expect(caret).toBe(faulty.indexOf('"casnio"'));
  });

  it('says when faulty edits are left out of a download, or replaced by a card', async () => {
    const lab = await openLab();
    await lab.tool('File');
    await lab.editor.fill('{ "unfinished');
    await lab.button('Download the last good rules').waitFor();
    await lab.press('Move Casino up');
    await expectText(lab.page.getByRole('alert'), 'replaced your unfinished text');
    await lab.press('Undo');
    expect(await lab.editor.inputValue()).toBe('{ "unfinished');
  });
});

describe('a file', () => {
  it("carries a preset's name only while it holds the preset's rules", async () => {
    const lab = await openLab();
    await lab.tool('File');
    const downloaded = async () => {
      const [file] = await Promise.all([lab.page.waitForEvent('download'), lab.press('Download')]);
      const { name } = JSON.parse(readFileSync(await file.path(), 'utf8')) as { name: string };
      return [file.suggestedFilename(), name];
    };
    expect(await downloaded()).toEqual(['classic.json', 'Classic']);
    await lab.moveCasinoToTop();
    expect(await downloaded()).toEqual(['classic-edited.json', 'Classic, edited']);
  });

  it('is opened, downloaded, and dropped on the page', async () => {
    const lab = await openLab();
    const { page } = lab;
    await lab.tool('File');
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      lab.press('Open a file'),
    ]);
    await chooser.setFiles({
      name: 'mine.json',
      mimeType: 'application/json',
      buffer: Buffer.from(ONE_CASINO),
    });
    await lab.expectXp('10');

    const [download] = await Promise.all([page.waitForEvent('download'), lab.press('Download')]);
    expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toMatchObject(
      JSON.parse(ONE_CASINO),
    );

    const drop = async (text: string) => {
      const dataTransfer = await page.evaluateHandle((content) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], 'dropped.json'));
        return transfer;
      }, text);
      await page.dispatchEvent('main', 'drop', { dataTransfer });
    };
    await drop('');
    await expectText(page.getByRole('alert'), /“dropped.json” cannot be opened.*empty/);
    await drop(ONE_CASINO.replace('60', '120'));
    await lab.press('Replace my draft');
    await lab.expectXp('20');
  });
});

it('opens a preset at once over another preset, and asks over edits', async () => {
  const lab = await openLab();
  await lab.press('Casino first');
  await lab.expectChain(CASINO_FIRST);
  await lab.press('Move On Fire up');
  await lab.press('Classic');
  await lab.page.getByRole('dialog').waitFor();
  await lab.page.keyboard.press('Escape');
  await lab.page.getByRole('dialog').waitFor({ state: 'detached' });
  await lab.expectChain(['Casino', 'On Fire', "Beginner's Luck"]);
});
