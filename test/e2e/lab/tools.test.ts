import { describe, it } from 'vitest';
import { expectText, useLab } from './lab-page.js';

const openLab = useLab();

describe('Orders', () => {
  it('applies an order in one click, leaving a switched-off link in place', async () => {
    const lab = await openLab();
    await expectText(lab.page.getByRole('tabpanel'), /All 6 orders.*25 XP.*20\.83 125\/6/);
    await lab.page.getByRole('switch', { name: 'Use On Fire' }).uncheck();
    await lab.press("Casino › Beginner's Luck Apply");
    await lab.expectChain(['Casino', 'On Fire', "Beginner's Luck"]);
    await lab.expectXp('20.83 125/6');
  });

  it('offers the best order beyond 7 links', async () => {
    const lab = await openLab();
    await lab.write(Array.from({ length: 8 }, (_, xp) => ({ type: 'bonus', id: `b${xp}`, xp })));
    await lab.expectXp('0');
    await lab.tool('Orders');
    await lab.page.getByRole('button', { name: /^b7 › b6.*Apply$/ }).click();
    await lab.expectXp('7');
  });
});

it('Try it walks one trip with chosen faces, with reasons', async () => {
  const lab = await openLab();
  const panel = lab.page.getByRole('tabpanel');
  await lab.moveCasinoToTop();
  await lab.tool('Try it');
  await lab.page.getByRole('radio', { name: 'Chosen faces' }).check();
  await expectText(
    panel,
    /pays 0 XP.*Stops +Casino Rolled 3 and 4.*Skipped +Beginner's Luck Not reached/,
  );
  await lab.page.getByLabel('Faces, in').fill('1 2');
  await expectText(panel, /pays 25 XP.*Passes +Casino.*Pays 25 Beginner's Luck/);
  await lab.page.getByLabel('Faces, in').fill('1');
  await expectText(lab.page.getByRole('alert'), 'ran out');
});
