import { describe, expect, it } from 'vitest';
import { CLASSIC, expectText, useLab } from './lab-page.js';

const openLab = useLab();

describe('editing the chain', () => {
  it('shows a 5-win link behind the 3-win link as unreachable, until it moves ahead', async () => {
    const lab = await openLab();
    await lab.press('Add a link');
    await lab.page.getByRole('button', { name: /^On Fire Pays/ }).click();
    await lab.page.getByLabel('Wins').fill('5');
    await expectText(lab.card('On Fire 2'), /win streak of 5.*Unreachable On Fire 2 .*: On Fire /);

    await lab.press('Move On Fire 2 up');
    await lab.press('Move On Fire 2 up');
    await lab.expectChain(["Beginner's Luck", 'On Fire 2', 'On Fire', 'Casino']);
    expect(await lab.page.getByText('Unreachable').count()).toBe(0);
  });

  it('answers a switch, the mode, the fight and a new baseline', async () => {
    const lab = await openLab();
    const { page } = lab;
    await page.getByRole('radio', { name: 'Stack' }).check();
    await lab.expectXp('29.17 175/6');
    await page.getByLabel('Win streak').fill('3');
    await lab.expectXp('54.17 325/6');
    await lab.press('Pin as baseline');
    await page.getByRole('switch', { name: 'Use Casino' }).uncheck();
    await lab.expectXp('50');
    await expectText(
      page.getByRole('region', { name: 'The answer' }),
      '−4.17 from the baseline’s 54.17',
    );
    await page.getByRole('radio', { name: 'Lost' }).check();
    await lab.expectXp('25');

    await page.getByLabel('Level', { exact: true }).fill('0');
    await expectText(page.getByRole('alert'), 'whole number from 1');
    await lab.expectXp('25');
  });

  it('builds a group with a conditional bonus, and asks for the facts that it reads', async () => {
    const lab = await openLab();
    const { page } = lab;
    await lab.write([]);
    await lab.press('Add a link');
    await page.getByRole('button', { name: /^Group/ }).click();
    await lab.press('Add a link to Group');
    await page.getByRole('button', { name: /^Bonus/ }).click();
    await lab.expectXp('10');

    await page.getByLabel('Percent').fill('15');
    await page.getByLabel('Base XP').fill('200');
    await lab.expectXp('30');
    await lab.press('Rounds');
    await page.getByLabel('Rounds at most').fill('2');
    await lab.expectXp('0');
    await page.getByLabel('Rounds', { exact: true }).fill('2');
    await lab.expectXp('30');

    await page.getByLabel('Rounds at least').fill('9');
    await expectText(page.getByRole('alert'), 'Not applied. min 9 is above max 2');
    await lab.expectXp('30');
    await lab.press('Remove Bonus');
    await lab.expectChain(['Group']);
  });

  it('takes typed text whole, and undoes it in the form too', async () => {
    const lab = await openLab();
    await lab.press("Edit Beginner's Luck");
    const label = lab.page.getByLabel('Label');
    const xp = lab.page.getByLabel('XP', { exact: true });
    await label.pressSequentially('my link 1');
    await xp.clear();
    await xp.pressSequentially('120');
    await lab.expectXp('120');
    await lab.expectChain(['my link 1', 'On Fire', 'Casino']);

    await lab.press('Undo');
    await lab.expectXp('25');
    expect(await xp.inputValue()).toBe('25');
    await lab.press('Undo');
    await lab.expectChain(CLASSIC);
    expect(await label.inputValue()).toBe('');
  });
});

describe('a long chain', () => {
  const flips = (length: number, xpOf: (index: number) => number) =>
    Array.from({ length }, (_, index) => ({
      type: 'bonus',
      id: `b${index}`,
      chance: 50,
      xp: xpOf(index),
    }));

  it('of 1,000 links is analysed in the background, and drawn a page at a time', async () => {
    const lab = await openLab();
    await lab.write(flips(1000, (index) => (index === 1 ? 50 : 10)));
    await expectText(lab.figure, /^20\.00 \d{300,}\/\d+$/);
    await lab.press('Move b1 up');
    await expectText(lab.figure, /^30\.00 /);
    await lab.press('Show 40 more of 1000 links');
    await expect.poll(() => lab.page.locator('.link-card').count()).toBe(80);
  });

  it('that the analysis refuses gets its reason, and can still be edited', async () => {
    const lab = await openLab();
    await lab.write(
      flips(14, (index) => 2 ** index),
      'stack',
    );
    await expectText(lab.page.getByRole('alert'), 'No exact odds');
    await lab.page.getByRole('switch', { name: 'Use b13' }).uncheck();
    await lab.expectXp('4095.50 8191/2');
  });
});

it('says why this fight does not reach a link', async () => {
  const lab = await openLab();
  await expectText(lab.card('Casino'), "Reached 0% Beginner's Luck pays first in this fight");
  await lab.write([{ type: 'gate', when: {} }, { type: 'casino' }]);
  await expectText(lab.card('Casino'), 'Gate ends the chain first in this fight');
});

it('brings the menu of link types into view', async () => {
  const lab = await openLab();
  await lab.press('Stacking');
  await lab.press('Add a link');
  const inSight = await lab.page
    .locator('.link-types button')
    .last()
    .evaluate((button) => {
      const { x, bottom } = button.getBoundingClientRect();
      return button.contains(document.elementFromPoint(x + 20, bottom - 8));
    });
  expect(inSight).toBe(true);
});
