// Text that is only on its way to being something must change nothing for good.
import type { Locator, Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { decodeDraft, encodeDraft } from '../../../src/lab/draft/draft.js';
import { seededDice } from '../../../src/rules/index.js';
import { adjust, game } from '../../lab/tab-support.js';
import { PHONE, siteUrl } from '../support/browser.js';
import { expectText } from './lab-page.js';
import { useTabs } from './tabs/tab-page.js';

const openTabs = useTabs();

const adds = (add: number) => ({ stats: { attack: { add } } });
const RULES = game(
  [
    adjust('tier', 'total * tierRate(tier)', { label: 'Tier', when: { level: { min: 1 } } }),
    { type: 'bonus', id: 'luck', label: 'Luck', xp: 'twice', when: { party: { min: 2 } } },
  ],
  {
    name: 'Typed',
    facts: {
      tier: { kind: 'choice', of: ['normal', 'elite'], default: 'normal' },
      party: { kind: 'whole', min: 1, default: 1 },
    },
    values: { rate: 2, twice: '2 * rate' },
    tables: { tierRate: { normal: 1, elite: 3 } },
    curve: { maxLevel: 30, toNext: '50 * level' },
    typicalFight: { baseXp: '20 * level' },
    stats: { attack: {} },
    buffs: { rage: adds(1), shield: adds(2), sword: adds(3) },
    examples: [1, 2, 3].map((baseXp) => ({
      name: `Base ${baseXp}`,
      given: { baseXp },
      xp: baseXp,
    })),
  },
);

type Lab = Awaited<ReturnType<typeof openTabs>>;
/** The stored draft, with whatever reading it fills in. */
async function draftOf(page: Page) {
  const stored = await page.evaluate(() => localStorage.getItem('seven-out:lab-draft')!);
  return JSON.parse(encodeDraft(decodeDraft(stored)!));
}
const field = ({ page }: Lab, label: string | RegExp) =>
  page.getByLabel(label, { exact: true }).last();

async function setup({ page, press }: Lab, part: string, entry?: string) {
  await page.getByText('Game setup', { exact: true }).click();
  await page.locator(`[data-part="${part}"] > summary`).click();
  if (entry) await press(`Edit the ${entry}`);
}

/** Erases all, key by key, and types the text. */
async function retype(box: Locator, text: string) {
  await box.press('ControlOrMeta+End');
  for (let left = (await box.inputValue()).length; left > 0; left--) await box.press('Backspace');
  await box.pressSequentially(text);
}

const inBuffs = (entry: string) => (lab: Lab) =>
  lab.tool('Buffs').then(() => lab.press(`Edit the ${entry}`));
const NAMES = ['2h-axe', 'rage', 'rates', 'party', 'd6', 'x y', '12', ''];
const NUMBERS = ['25', '7', '0', '-3', '1.5', ''];
const FORMULAS = ['total * tierRate(teir)', 'level * 12', '3 * rate +', '40', ''];

describe('typing key by key, with slips', () => {
  it.each<[string, (lab: Lab) => Promise<unknown>, string | RegExp, string[]]>([
    ['a fact of the fight', async () => {}, 'Level', NUMBERS],
    ['a formula', (lab) => lab.press('Edit Tier'), 'To', FORMULAS],
    ['one of two rival amounts', (lab) => lab.press('Edit Luck'), 'Percent', FORMULAS],
    ['a condition', (lab) => lab.press('Edit Luck'), 'party at most', NUMBERS],
    ['an id', (lab) => lab.press('Edit Luck'), 'id', ['tiers', 'tier', '7', '']],
    ['the name of a fact', (lab) => setup(lab, 'Facts', 'fact party'), 'Name in formulas', NAMES],
    ['the name of a value', (lab) => setup(lab, 'Values', 'value rate'), 'Name in formulas', NAMES],
    [
      'choices',
      (lab) => setup(lab, 'Facts', 'fact tier'),
      /^Choices/,
      ['common\nelite', 'elite', 'normal\nrare'],
    ],
    [
      'rows',
      (lab) => setup(lab, 'Tables', 'table tierRate'),
      /^Rows/,
      ['normal: 2\nelite: 25', 'normal: 2'],
    ],
    ['the typical fight', (lab) => setup(lab, 'Typical fight'), 'Base XP, typically', FORMULAS],
    ['the last level', (lab) => lab.tool('Levels'), 'Last level', NUMBERS],
    ['the name of a buff', inBuffs('buff sword'), 'Name in the game’s code', NAMES],
    ['the name of a stat', inBuffs('stat attack'), 'Name in formulas', NAMES],
    ['an amount', inBuffs('buff rage'), 'Amount', ['[5, 8]', ...FORMULAS]],
    [
      'the name of an example',
      (lab) => lab.tool('Examples'),
      'Name of the example',
      ['Base 12', 'Base 1', ''],
    ],
    [
      'the text of the file',
      (lab) => lab.tool('File'),
      'Rulebook text',
      ['{"version":1,"chain":[]}', '{"version":1,"chain":[]}}'],
    ],
  ])('into %s ends as pasting does, and is one step to undo', async (name, open, label, texts) => {
    const lab = await openTabs(RULES);
    const { page } = lab;
    const dice = seededDice(name);
    const undoAll = async () => {
      if ((await lab.button('Undo').getAttribute('aria-disabled')) === 'false')
        await lab.press('Undo');
      expect(await lab.button('Undo').getAttribute('aria-disabled')).toBe('true');
      if (await lab.button('Go back to it').count()) await lab.press('Go back to it');
      // Undoing a new id closes the link's form.
      if ((await field(lab, label).count()) === 0) await open(lab);
    };
    await open(lab);
    const box = field(lab, label);
    for (const text of texts) {
      await box.fill(text);
      const pasted = await draftOf(page);
      await undoAll();

      await retype(box, '');
      for (const key of text) {
        if (dice.roll(3) === 1)
          await page.keyboard
            .type('209'[dice.roll(3) - 1]!)
            .then(() => page.keyboard.press('Backspace'));
        await page.keyboard.type(key);
      }
      expect([text, await draftOf(page)]).toEqual([text, pasted]);
      await undoAll();
    }
  });
});

describe('nothing is lost', () => {
  it('when a buff is renamed through a number, or the default choice is erased and retyped', async () => {
    const lab = await openTabs(RULES);
    await inBuffs('buff sword')(lab);
    await retype(field(lab, 'Name in the game’s code'), '2h-sword');
    await setup(lab, 'Facts', 'fact tier');
    await field(lab, /^Choices/).press('ControlOrMeta+Home');
    for (let left = 6; left > 0; left--) await lab.page.keyboard.press('Delete');
    await lab.page.keyboard.type('common');
    expect((await draftOf(lab.page)).rulebook).toMatchObject({
      buffs: { rage: adds(1), shield: adds(2), '2h-sword': adds(3) },
      facts: { tier: { of: ['common', 'elite'], default: 'common' } },
      tables: { tierRate: { common: 1, elite: 3 } },
    });
  });

  it('when the level is retyped over a gap, and Sweep keeps the gap too', async () => {
    const lab = await openTabs(game([adjust('a', 'total + level + levelGap')]));
    await field(lab, 'Level').fill('20');
    await field(lab, 'Level gap').fill('-10');
    await retype(lab.fight.getByLabel('Level', { exact: true }), '25');
    expect((await draftOf(lab.page)).fight).toMatchObject({ level: 25, levelGap: -10 });
    await lab.tool('Sweep');
    await lab.panel.getByLabel('Fact to vary').selectOption('level');
    expect(await field(lab, 'From').inputValue()).toBe('11');
  });

  it('to a faulty formula, another way of giving the levels, or a double click', async () => {
    const lab = await openTabs(RULES);
    const { rulebook } = await draftOf(lab.page);
    await lab.press('Edit Tier');
    await retype(field(lab, 'To'), 'total * tierRate(teir)');
    await lab.press('Go back to it');
    await lab.panel.getByLabel('Levels are given as').selectOption('total');
    await lab.panel
      .getByLabel('fights', { exact: false })
      .and(lab.page.locator('select'))
      .selectOption('fights');
    await lab.press('Scale the levels');
    await expectText(lab.panel, 'Level 30 is the last, so nobody leaves it.');
    await setup(lab, 'Values', 'value rate');
    await lab.press('Remove the value');
    await expectText(
      lab.page.locator('.refusal'),
      /It would break the value twice\. “rate” is still in use/,
    );
    expect((await draftOf(lab.page)).rulebook).toEqual(rulebook);

    await lab.press('Replace the levels');
    await lab.tool('Examples');
    await lab.button('Remove Base 1').dblclick();
    expect((await draftOf(lab.page)).rulebook).toMatchObject({
      curve: { total: '10 * level ^ 3' },
      examples: [{}, {}],
    });
  });
});

it('takes back the banner of a mended file, and undoes on a Cyrillic layout', async () => {
  const lab = await openTabs(RULES);
  await lab.page.getByRole('tab', { name: 'File' }).click();
  await lab.page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer: Buffer.from('{') });
  await lab.press('Replace my draft');
  await lab.page.getByText('has errors').waitFor();
  expect(await lab.editor.getAttribute('autocorrect')).toBe('off');
  await lab.editor.fill('{"version":1,"chain":[]}');
  await lab.page.getByText('has errors').waitFor({ state: 'detached' });
  await lab.page.locator('h1').dispatchEvent('keydown', { key: 'я', code: 'KeyZ', ctrlKey: true });
  await expect.poll(() => lab.editor.inputValue()).toBe('{');
});

it('goes on working offline', async () => {
  const lab = await openTabs(RULES);
  await lab.page.context().setOffline(true);
  await lab.page.context().route('**/*', (route) => route.abort());
  await lab.press('Edit Tier');
  await retype(field(lab, 'To'), 'total * 2');
  await lab.tool('Changes');
  await expectText(lab.panel, /1 edit: a typical fight pays 100% more/);
  await lab.tool('Sweep');
  await expectText(lab.panel, /Exact, at/);
});

it('shares the baseline too, opens at the top on a phone, and can go back to a pin', async () => {
  const edited = game([adjust('a', 'total * 3')], { facts: {} });
  const lab = await openTabs(edited, { baseline: game([adjust('a', 'total * 2')], { facts: {} }) });
  await lab.tool('File');
  await lab.press('Share');
  const link = await field(lab, 'Share link').inputValue();
  await lab.press('Go back to the baseline');
  await expectText(lab.answer, /200.*Same as the baseline/);
  await lab.press('Unpin');
  expect((await draftOf(lab.page)).pinned).toBe(false);

  const other = await openTabs(game([]), { device: PHONE });
  await other.press('Unpin');
  await other.page.goto(siteUrl(`#${link.split('#')[1]}).`));
  await other.press('Replace my draft');
  await expectText(other.answer, /300.*from the baseline’s 200/);
  expect(await other.page.evaluate(() => scrollY)).toBe(0);
});

it('gives one figure for a blank game, and Playtest says what it plays', async () => {
  const bonuses = [30, 5].map((xp) => ({ type: 'bonus', id: `plus${xp}`, xp }));
  const lab = await openTabs(game(bonuses, { facts: {} }));
  for (const tool of ['Try it', 'Orders']) {
    await lab.tool(tool);
    await expectText(lab.panel, /135 XP/);
  }
  await lab.press('Add a link');
  await lab.page.getByRole('button', { name: /^Penalty/ }).click();
  await lab.page.getByLabel('To', { exact: true }).fill('total - 10');
  await lab.page.getByRole('button', { name: 'Write it as a formula' }).click();
  await lab.page.getByRole('textbox', { name: 'When' }).fill('won');
  await lab.tool('Playtest');
  await expectText(lab.panel, 'These rules have no levels, so Seven Out plays its own.');
  await lab.press('Run playtest');
  expect(
    (await lab.page.locator('.xp-bars .takes').boundingBox({ timeout: 120_000 }))!.width,
  ).toBeGreaterThan(10);
});
