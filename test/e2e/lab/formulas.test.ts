import type { Locator } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { axeViolations, DEVICES, siteUrl } from '../support/browser.js';
import { expectText, useLab } from './lab-page.js';

const openLab = useLab();
const centreOf = async (locator: Locator) => {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
};

describe.each(DEVICES)('by keyboard, on %s', (_, device) => {
  it('a cap that moves above a multiplier shows in the totals', async () => {
    const lab = await openLab(siteUrl('#lab'), device);
    const { page } = lab;
    const totals = page.locator('.link-total b');
    expect(await page.getByText(/paid in all|^Total/).count()).toBe(0);
    await page.getByRole('radio', { name: 'Stack' }).press('Space');
    await page.getByRole('switch', { name: 'Use Casino' }).press('Space');
    for (const name of [/^Multiplier/, /^Cap/]) {
      await lab.enter('Add a link');
      await page.getByRole('button', { name }).press('Enter');
    }
    await expect.poll(() => totals.allTextContents()).toEqual(['125', '125', '187', '120']);
    await lab.enter('Move Cap up');
    await expect.poll(() => totals.allTextContents()).toEqual(['125', '125', '120', '180']);
    await lab.expectXp('80');
    await expectText(lab.answer, /180 paid in all.*\+55 from the baseline’s 125/);
    expect(await axeViolations(page)).toEqual([]);
  });

  it('a formula completes names, and marks its fault while the last good rules stay', async () => {
    const lab = await openLab(siteUrl('#lab'), device);
    const { page } = lab;
    await lab.openGame('MMO');
    await lab.expectXp('74');
    await lab.enter('Edit Rested');
    const to = page.getByRole('textbox', { name: 'To', exact: true });
    await to.press('ControlOrMeta+a');
    await to.pressSequentially('gro');
    await expectText(
      page.getByRole('listbox').getByRole('option'),
      /^groupRate Table\nparty Group size$/,
    );
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await page.keyboard.type('gro');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Tab');
    await page.keyboard.type(') * 100');
    expect(await to.inputValue()).toBe('groupRate(party) * 100');
    await lab.expectXp('140');
    await to.blur();
    await to.focus();

    await page.keyboard.insertText(' + resded + 1');
    await expectText(page.locator('.formula-fault'), /Column 26: .*Did you mean "rested"/);
    const mark = page.locator('.formula-field mark');
    expect(await mark.textContent()).toBe('resded');
    // The mark lies under that very word: a click on it puts the caret inside.
    await to.scrollIntoViewIfNeeded();
    const { x, y } = await centreOf(mark);
    await page.mouse.click(x, y);
    expect(await to.evaluate((box: HTMLTextAreaElement) => box.selectionStart)).toBe(28);
    await lab.expectXp('140');
    expect(await axeViolations(page)).toEqual([]);
  });

  it("a game's own facts have their controls, and a failing formula is told", async () => {
    const lab = await openLab(siteUrl('#lab'), device);
    const { page } = lab;
    await lab.openGame('Habit tracker');
    await lab.expectXp('95.41 9541/100');
    await lab.fight.getByRole('combobox', { name: 'Difficulty' }).press('End');
    await lab.fight.getByLabel('Task value').fill('-0.5');
    await expectText(lab.card('Difficulty'), 'Total 222');

    await lab.openGame('Staged server');
    await lab.fight.getByLabel('Stamina, in minutes').fill('2500');
    await lab.fight.getByLabel('Premium account').press('Space');
    await expectText(lab.answer, '2695 paid in all');
    await lab.enter('Edit Level stage');
    await page.getByRole('textbox', { name: 'To', exact: true }).fill('total / (party - 1)');
    await expectText(lab.answer.getByRole('alert'), /“Level stage” failed.*divides by 0/);
    expect(await axeViolations(page)).toEqual([]);
    await lab.fight.getByLabel('Party size').fill('2');
    await expectText(lab.answer, '538 paid in all');
  });
});

it('conditions take own facts, and turn into a formula', async () => {
  const lab = await openLab();
  await lab.openGame('Habit tracker');
  await lab.press('Edit A to-do’s checklist');
  const card = lab.card('A to-do’s checklist');
  await card.getByRole('checkbox', { name: 'daily' }).check();
  await lab.press('Ticked items');
  await lab.press('Write it as a formula');
  const when = card.getByRole('textbox', { name: 'When' });
  expect(await when.inputValue()).toBe("(task == 'daily' or task == 'to-do') and ticks >= 1");
  await when.fill('ticks > 3');
  await expectText(card, 'Applies 0%');
  await when.clear();
  await expectText(card, 'Applies 100%');
  await lab.press('Undo');
  expect(await when.inputValue()).toContain('daily');
});

it('odds past their limit are refused in the background, and the card can mend them', async () => {
  const lab = await openLab();
  await lab.write([{ type: 'adjust', to: 'roll(20000)' }]);
  await expectText(lab.answer.getByRole('alert'), 'No exact odds');
  await lab.press('Edit Adjust');
  await lab.page.getByRole('textbox', { name: 'To', exact: true }).fill('roll(999)');
  await expectText(lab.answer, '500 paid in all');
});

it('a card takes a new id as it is typed, and a fact out of range stays marked', async () => {
  const lab = await openLab();
  await lab.openGame('MMO');
  await lab.press('Edit Rested');
  const id = lab.page.getByLabel('id', { exact: true });
  await id.clear();
  // On the way it is "rate", which another link has.
  await lab.page.keyboard.type('rate-of-rest');
  await lab.tool('File');
  expect(await lab.editor.inputValue()).toContain('"id": "rate-of-rest", "label": "Rested"');

  await lab.fight.getByLabel('Group size').fill('8');
  await lab.page.keyboard.press('Tab');
  await expectText(lab.fight.getByRole('alert'), 'from 1 to 5. Still using 5.');
});
