import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fromShareHash } from '../../../src/lab/draft/share-link.js';
import { parseRulebook } from '../../../src/rules/index.js';
import { axeViolations, DEVICES, PHONE, siteUrl } from '../support/browser.js';
import { expectText, useLab } from './lab-page.js';

const openLab = useLab();

const NAME = 'Raid XP (live).jsonc';
const PARTY = [
  '\t\t// Asked for by the guilds',
  '\t\t{ "id": "party", "type": "adjust", "label": "Party", "when": "party > 1", "to": "total*1.4" }, // was 1.2',
];
const BOSS = [
  '\t\t/* Bosses pay for the wait */',
  '\t\t{',
  '\t\t\t"id": "boss", "type": "adjust", "label": "Boss",',
  '\t\t\t"when": { "boss": true },',
  '\t\t\t"to": "total * 5" // too much?',
  '\t\t},',
];
const fileOf = (links: string[]) =>
  [
    '\uFEFF// Live since the spring patch',
    '{',
    '\t"version": 1, "mode": "stack",',
    '\t"facts": {',
    '\t\t"party": { "kind": "whole", "min": 1, "default": 1 }, // heads',
    '\t\t"boss":  { "kind": "boolean", "default": false },',
    '\t},',
    '',
    '\t"chain": [',
    ...links,
    '\t],',
    '}',
  ].join('\r\n');
const FILE = fileOf([...PARTY, ...BOSS]);

describe.each(DEVICES)('by keyboard, on %s', (_, device) => {
  it('a commented file is opened, changed, and downloaded for review', async () => {
    const lab = await openLab(siteUrl('#lab'), device);
    const { page } = lab;
    await lab.openFile(NAME, FILE);
    await lab.expectChain(['Party', 'Boss']);
    expect(await lab.download()).toEqual({ name: NAME, text: FILE });

    await lab.enter('Edit Boss');
    await page.getByRole('textbox', { name: 'To', exact: true }).press('ControlOrMeta+a');
    await page.keyboard.press('Delete');
    await page.keyboard.type('total * 3');
    const changed = (text: string) => text.replace('* 5', '* 3');
    expect((await lab.download()).text).toBe(changed(FILE));
    await expectText(lab.names, `Rules ${NAME} Baseline ${NAME}, as opened`);
    expect(await axeViolations(page)).toEqual([]);

    await lab.enter('Move Boss up');
    const moved = changed(fileOf([...BOSS, ...PARTY]));
    expect((await lab.download()).text).toBe(moved);
    await lab.enter('Undo');
    await lab.enter('Undo');
    expect((await lab.download()).text).toBe(FILE);
    await lab.enter('Redo');
    await lab.enter('Redo');

    await page.reload();
    await lab.tool('File');
    await lab.editor.press('ControlOrMeta+End');
    await page.keyboard.type('\n// Reviewed');
    expect(await lab.download()).toEqual({ name: NAME, text: `${moved}\r\n// Reviewed` });
  });
});

describe('the baseline', () => {
  it('holds once it is pinned, whatever is opened', async () => {
    const lab = await openLab();
    const plain = '{ "version": 1, "chain": [{ "type": "adjust", "to": "total * 2" }] }';
    await lab.openFile('live.json', plain);
    await lab.press('Pin as baseline');
    const next = plain
      .replace('* 2', '* rate')
      .replace('1,', '1, "facts": { "rate": { "kind": "whole", "default": 3 } },');
    await lab.openFile('next.json', next);
    await lab.press('Replace my draft');
    await expectText(lab.answer, /300 paid in all.*\+100 from the baseline’s 200/);

    await lab.page.reload();
    await lab.openGame('MMO');
    await lab.press('Replace my draft');
    await expectText(lab.names, 'Rules MMO Baseline live.json');
    await expectText(lab.page.getByRole('alert'), 'The baseline is still “live.json”');
  });

  it('is not called the same when only other fights changed', async () => {
    const lab = await openLab();
    await lab.openFile(NAME, FILE);
    await expectText(lab.answer, 'Same as the baseline');
    await lab.editor.fill(FILE.slice(1).replace('1.4', '2').replace('* 5', '* 3'));
    await expectText(lab.answer, /100 paid in all.*Same in this fight. Other fights changed/);
    expect(await lab.page.locator('.link-card', { hasText: 'edited' }).count()).toBe(2);
    await lab.enter('Other fights changed');
    await expectText(lab.page.getByRole('tabpanel', { name: 'Changes' }), /\+43%[^]*[−-]40%/);
  });

  it('has its difference by the figure that it is about, on a phone', async () => {
    const lab = await openLab(siteUrl('#lab'), PHONE);
    await lab.openFile(NAME, FILE);
    await lab.fight.getByLabel('Base XP').fill('200');
    await lab.fight.getByLabel('boss').check();
    await lab.editor.fill(FILE.slice(1).replace('* 5', '* 3'));
    await expectText(lab.answer, '−400 from the baseline’s 1000');
    const boxOf = async (text: string) =>
      (await lab.answer.getByText(text, { exact: true }).boundingBox())!;
    const [total, gap] = [await boxOf('600'), await boxOf('−400')];
    expect(Math.abs(gap.x - total.x)).toBeLessThan(4);
    expect(Math.abs(gap.y - total.y - total.height)).toBeLessThan(12);
  });
});

it.each(['lab-draft-v1.json', 'lab-draft-v1-own-facts.json'])(
  'the stored draft %s opens, and its rules can be downloaded',
  async (name) => {
    const stored = readFileSync(`test/fixtures/${name}`, 'utf8');
    const lab = await openLab();
    await lab.page.evaluate((json) => localStorage.setItem('seven-out:lab-draft', json), stored);
    await lab.page.reload();
    const { rulebook } = JSON.parse(stored) as { rulebook: { name: string } };
    expect((await lab.download()).text).toContain(`"name": "${rulebook.name}`);
  },
);

it.each(['share-link-v1.txt', 'share-link-v1-own-facts.txt'])(
  'the released link %s opens',
  async (name) => {
    const hash = readFileSync(`test/fixtures/${name}`, 'utf8').trim();
    const { rulebook } = await fromShareHash(hash);
    const lab = await openLab(siteUrl(hash));
    await expectText(lab.names, `Rules ${rulebook.name}`);
    expect(parseRulebook((await lab.download()).text).chain).toEqual(rulebook.chain);
  },
);

it('a move in the mmo preset is answered by the second frame', async () => {
  const lab = await openLab();
  await lab.openGame('MMO');
  await lab.expectXp('74');
  const shown = await lab.button('Move Elite up').evaluate(async (button: HTMLElement) => {
    button.click();
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    return document.querySelector('.headline-figure .decimal')!.textContent;
  });
  expect(shown).not.toBe('74');
  await lab.expectXp(shown);
});
