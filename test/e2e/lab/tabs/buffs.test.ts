import { it } from 'vitest';
import { preset } from '../../../lab/tab-support.js';
import { DEVICES } from '../../support/browser.js';
import { expectText } from '../lab-page.js';
import { useTabs } from './tab-page.js';

const openTabs = useTabs();

it.each(DEVICES)(
  'Buffs wait, pass, stack, are cleansed and keep decimals, on %s',
  async (_, device) => {
    const lab = await openTabs(preset('classic'), { device });
    const stats = lab.page.getByLabel('Stats with modifiers');
    const list = lab.page.getByRole('list', { name: 'Modifiers' });
    await lab.arrowTo('Buffs');
    await lab.type('Modifier', 'Raise');
    await lab.enter('Add modifier');
    await expectText(list, /At least 20 attack +Passes/);

    await lab.keys(lab.page.getByText('Options for the next one'), 'Enter');
    await lab.type('Tags', 'magic');
    await lab.type('Exclusive name', 'aura');
    await lab.type('Priority', '-1');
    await lab.type('Added again', 'Extends');
    await lab.type('Turns', '2');
    await lab.type('Modifier', 'Add %');
    await lab.enter('Add modifier');
    await lab.enter('Add modifier');
    await expectText(
      list,
      /^\+25% of base attack 4 turns tag magic, priority -1, exclusive aura, extends Attack 10 → 12/,
    );

    await lab.keys(lab.page.getByText('Rounding and limits'), 'Enter');
    await lab.keys(lab.page.getByRole('checkbox', { name: 'Attack' }), 'Space');
    await expectText(list, 'Attack 10 → 12.5');
    await expectText(stats, 'Attack 35 ');
    await lab.type('Decimals', '1');
    await lab.type('Highest', '34.5');
    await expectText(stats, 'Attack 34.5 ');

    await lab.type('Modifier', 'Double attack');
    await lab.enter('Add modifier');
    await expectText(list, 'Waits until Double attack ends');
    await lab.expectSound();
    await lab.enter('Cleanse magic');
    await expectText(stats, 'Attack 30 ');
    await lab.expectSound();
  },
);
