import type { Locator } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { PHONE, siteUrl } from '../support/browser.js';
import { CASINO_FIRST, CLASSIC, expectText, useLab } from './lab-page.js';

const openLab = useLab();

async function gripOf(card: Locator) {
  const { x, y, width } = (await card.locator('.sortable-grip').first().boundingBox())!;
  return { x: x + width / 2, y: y + 12 };
}

describe('moving the casino to the top turns 25 into 125/6', () => {
  it('by mouse, with the answer shown before the drop', async () => {
    const lab = await openLab();
    await lab.expectXp('25');
    const to = await gripOf(lab.card("Beginner's Luck"));
    await lab.card('Casino').getByRole('heading').hover();
    await lab.page.mouse.down();
    await lab.page.mouse.move(to.x + 100, to.y, { steps: 8 });
    await lab.expectXp('20.83 125/6');
    await lab.page.mouse.up();

    await lab.expectChain(CASINO_FIRST);
    await lab.expectXp('20.83 125/6');
    await expectText(lab.page.getByRole('region', { name: 'The answer' }), '−4.17 from');
    await expectText(lab.card('Casino'), 'Reached 100% Pays 16.7% Stops 16.7%');
    await expectText(
      lab.page.getByRole('region', { name: 'Outcomes' }),
      '0 XP: 16.7%, baseline 0%',
    );

    await lab.press('Undo');
    await lab.expectChain(CLASSIC);
    await lab.expectXp('25');
  });

  it('by a flick of the mouse, and back by another', async () => {
    const lab = await openLab();
    const title = (label: string) => lab.card(label).getByRole('heading');
    await title('Casino').click();
    await title('Casino').dragTo(title("Beginner's Luck"));
    await lab.expectChain(CASINO_FIRST);
    await title('Casino').dragTo(title('On Fire'));
    await lab.expectChain(CLASSIC);
    expect(await lab.page.locator('.sortable-ghost, .sortable-drag').count()).toBe(0);
  });

  it('by finger, on a phone', async () => {
    const lab = await openLab(siteUrl('#lab'), PHONE);
    const screen = await lab.page.context().newCDPSession(lab.page);
    const [from, to] = [
      await gripOf(lab.card('Casino')),
      await gripOf(lab.card("Beginner's Luck")),
    ];
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
    for (let step = 1; step <= 8; step++) {
      const touchPoints = [{ x: from.x, y: from.y + ((to.y - from.y) * step) / 8 }];
      await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints });
    }
    await lab.expectXp('20.83 125/6');
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await lab.expectChain(CASINO_FIRST);
    await lab.expectXp('20.83 125/6');
  });

  it('by keyboard, which keeps its place and can undo and redo', async () => {
    const lab = await openLab();
    await lab.button('Move Casino up').focus();
    for (let press = 0; press < 3; press++) await lab.page.keyboard.press('Enter');
    await lab.expectChain(CASINO_FIRST);
    await lab.expectXp('20.83 125/6');
    expect(await lab.page.locator(':focus').getAttribute('aria-label')).toBe('Move Casino up');

    await lab.page.keyboard.press('Control+z');
    await lab.expectXp('25');
    await lab.page.keyboard.press('Control+Shift+z');
    await lab.expectXp('20.83 125/6');
  });
});

it('drags a member of a group without moving the group', async () => {
  const lab = await openLab();
  await lab.write([
    { type: 'group', chain: [{ type: 'level' }, { type: 'casino' }] },
    { type: 'win-streak' },
  ]);
  await lab.expectChain(['Group', "Beginner's Luck", 'Casino', 'On Fire']);
  const [from, to] = [await gripOf(lab.card('Casino')), await gripOf(lab.card("Beginner's Luck"))];
  await lab.page.mouse.move(from.x, from.y);
  await lab.page.mouse.down();
  await lab.page.mouse.move(to.x, to.y, { steps: 8 });
  await lab.expectXp('20.83 125/6');
  await lab.page.mouse.up();
  await lab.expectChain(['Group', ...CASINO_FIRST]);
});
