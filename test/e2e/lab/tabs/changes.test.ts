import { expect, it } from 'vitest';
import { adjust, game } from '../../../lab/tab-support.js';
import { DEVICES } from '../../support/browser.js';
import { expectText } from '../lab-page.js';
import { useTabs } from './tab-page.js';

const openTabs = useTabs();

const rules = (party: string, boss: string) =>
  game(
    [
      adjust('party', party, { label: 'Party', when: { party: { min: 2 } } }),
      adjust('boss', boss, { label: 'Boss', when: { boss: true } }),
    ],
    {
      facts: {
        party: { kind: 'whole', min: 1, max: 2, default: 1, label: '=Party size' },
        boss: { kind: 'boolean', default: false, label: 'A *boss*' },
      },
    },
  );

it.each(DEVICES)('on %s, a designer sees who wins and who loses by an edit', async (_, device) => {
  const baseline = rules('total * 0.7', 'total * 5');
  const lab = await openTabs(rules('total * 1', 'total * 5'), { baseline, device });
  const tab = lab.page.getByRole('tab', { name: 'Changes' });
  await lab.arrowTo('Changes');
  await expectText(tab, 'Changes, 1 edit');
  await expectText(lab.panel, /1 edit: some fights pay more/);

  await lab.button('Edit Boss').press('Enter');
  await lab.page.getByRole('textbox', { name: 'To', exact: true }).fill('total * 3');
  await expectText(tab, 'Changes, 2 edits');
  await expectText(lab.panel, /2 edits: some fights pay more \(\+4\d.*pay less.*40%/);

  const loser = lab.panel.getByRole('table', { name: 'Losers' }).getByRole('button').first();
  await lab.keys(loser, 'Enter');
  expect(await loser.getAttribute('aria-pressed')).toBe('true');
  expect(await lab.fight.getByLabel('A *boss*').isChecked()).toBe(true);

  const [, winner] = await lab.copy('Winners');
  expect(winner![0]).toMatch(/^(?!=).*=Party size/);
  const [before, after, gain] = winner!.slice(1).map(Number);
  expect(gain).toBeGreaterThan(0);
  expect(after! - before!).toBe(gain);

  await lab.enter('Copy as Markdown');
  await expect.poll(lab.clipboard).toMatch(/2 edits[^]*Losers[^]*\|.*A \\\*boss\\\*/);
  await lab.expectSound();
});

it('Changes finds no edit in another spelling', async () => {
  const lab = await openTabs(rules('total×0.7', '(total * 5)'), {
    baseline: rules('total * 0.7', 'total * 5'),
  });
  await lab.arrowTo('Changes');
  await expectText(lab.panel, 'These rules mean the same as the baseline');
});
