import { expect, it } from 'vitest';
import { adjust, game } from '../../../lab/tab-support.js';
import { DEVICES } from '../../support/browser.js';
import { expectText } from '../lab-page.js';
import { useTabs } from './tab-page.js';

const openTabs = useTabs();
const facts = { party: { kind: 'whole', min: 1, max: 5, default: 1, label: 'Party size' } };
const SPLIT = adjust('split', 'total / party');

it.each(DEVICES)(
  'Sweep shows a cliff and a dead zone against the baseline, on %s',
  async (_, device) => {
    const rulebook = game([SPLIT, adjust('raid', 0, { when: 'party > 3' })], { facts });
    const lab = await openTabs(rulebook, {
      baseline: game([adjust('none', 'total')], { facts }),
      device,
    });
    await lab.arrowTo('Sweep');
    await expectText(lab.panel, 'Pays nothing from 4 to 5.');
    expect(await lab.table()).toEqual([
      ['Party size', 'Now', 'Baseline'],
      ['1', '100', '100'],
      ['2', '50', '100'],
      ['3', '33', '100'],
      ['4', '0', '100'],
      ['5', '0', '100'],
    ]);
    const marker = lab.page.getByRole('slider');
    await lab.keys(marker, 'ArrowRight');
    await expect
      .poll(() => marker.getAttribute('aria-valuetext'))
      .toBe('Party size 2: 50. Baseline: 100.');
    await lab.expectSound();

    await lab.page.getByRole('switch').first().press('Space');
    await expectText(lab.panel, 'Cliff 100 → 0 XP between 3 and 4.');

    await lab.type('Fact to vary', 'Base');
    await lab.type('To', '2');
    await lab.keys(lab.page.getByRole('radio', { name: 'Total' }), 'ArrowRight');
    await expectText(lab.panel, 'No bonus from 0 to 2.');
    await lab.enter('Show the table');
    await lab.expectSound();
  },
);
