import { expect, it } from 'vitest';
import { adjust, game, preset } from '../../../lab/tab-support.js';
import { DEVICES } from '../../support/browser.js';
import { expectText } from '../lab-page.js';
import { useTabs } from './tab-page.js';

const openTabs = useTabs();

it.each(DEVICES)('Examples fail and pass as the rules change, on %s', async (_, device) => {
  const lab = await openTabs(preset('monster-catcher'), { device });
  await lab.arrowTo('Examples');
  await expectText(lab.panel, 'All 4 examples pass.');

  await lab.page.getByRole('switch', { name: 'Use Traded creature' }).press('Space');
  await expectText(lab.panel, /1 of 4 examples fails.*Expects 595 XP, but gets 397/);
  await lab.page.getByRole('tab', { name: /^Examples.*1 failing$/ }).waitFor();
  await lab.expectSound();

  await lab.enter('Try Traded, with a lucky egg');
  await expectText(lab.panel, 'This trip pays 397 XP');
  await lab.expectSound();
  await lab.arrowTo('Examples');
  await lab.enter('Expect 397 of Traded, with a lucky egg');
  await expectText(lab.panel, 'All 4 examples pass.');
  await lab.enter('Remove Fainted');
  await expectText(lab.panel, 'All 3 examples pass.');
  await lab.expectSound();
});

it.each(DEVICES)(
  'one press saves a trip, dice and all, as an example, on %s',
  async (_, device) => {
    const lab = await openTabs(game([adjust('luck', 'total - roll(20)')]), { device });
    await lab.arrowTo('Try it');
    await lab.keys(lab.page.getByRole('radio', { name: 'From a seed' }), 'ArrowRight');
    await lab.type('Faces, in', '13');
    await expectText(lab.panel, /pays 87 XP in all, from a base of 100.*Takes 13/);
    await lab.enter('Save as example');
    await lab.enter('Saved in Examples');
    await lab.expectSound();

    await lab.arrowTo('Examples');
    await lab.keys(lab.page.getByLabel('Name of the example'), 'Backspace');
    await expectText(lab.panel.getByRole('alert'), 'Not applied.');
    await lab.page.keyboard.type('Unlucky');
    await expectText(lab.panel, /The example passes.*Expects 87 XP.*Rolls 13/);
    await lab.tool('File');
    expect(JSON.parse(await lab.editor.inputValue()).examples).toMatchObject([
      { name: 'Unlucky', given: { level: 1, baseXp: 100 }, rolls: [13], xp: 87 },
    ]);
  },
);
