import { expect, it } from 'vitest';
import { adjust, game, preset } from '../../../lab/tab-support.js';
import { DEVICES } from '../../support/browser.js';
import { expectText } from '../lab-page.js';
import { useTabs } from './tab-page.js';

const openTabs = useTabs();
const CAREER = { levels: [100, 300], typicalFight: { baseXp: 10 } };

it.each(DEVICES)(
  'Pace sets the fights to each level beside the baseline, on %s',
  async (_, device) => {
    const doubled = game([adjust('double', 'total * 2')], CAREER);
    const lab = await openTabs(doubled, { baseline: game([], CAREER), device });
    const answer = lab.page.getByLabel('Median fights to that level');
    await lab.arrowTo('Pace');
    await expectText(lab.panel, /sampled 1,000 careers of typical fights/);
    await expectText(answer, '15 fights 15 fewer than the baseline’s 30');
    expect(await lab.table()).toEqual([
      ['Level', 'Median', '10–90%', 'Baseline median', 'Baseline 10–90%'],
      ['2', '5', '5', '10', '10'],
      ['3', '15', '15', '30', '30'],
    ]);

    await lab.keys(lab.page.getByRole('slider'), 'ArrowLeft');
    await expectText(lab.panel, 'Level 2: 5 fights. Baseline: 10 fights.');
    await lab.type('To level', '2');
    await expectText(answer, '5 fights 5 fewer');
    await lab.enter('Show the table');
    await lab.expectSound();
  },
);

it('Pace draws a rough answer with its band while a worker refines it, and stops when it is left', async () => {
  const lab = await openTabs(preset('mmo'));
  await lab.arrowTo('Pace');
  await expectText(
    lab.panel.filter({ has: lab.page.getByRole('progressbar') }),
    /[1-9]\d* careers? so far.*Level 80: [\d,]+ fights \([\d,]+–[\d,]+\)/,
  );
  const working = lab.page.workers().length;
  await lab.tool('File');
  await expect.poll(() => lab.page.workers().length).toBeLessThan(working);
});

it('Pace offers a start to rules with no levels and no typical fight', async () => {
  const lab = await openTabs(game([]));
  await lab.enter('More tools');
  await lab.arrowTo('Pace');
  await lab.expectSound();
  await lab.enter('Start from that curve');
  await lab.enter('Start from this fight');
  // 100 XP a fight, and 100 × level to the next: 1 + 2 + … + 29 fights.
  await expectText(lab.panel, '435 fights Same as the baseline');
  await lab.expectSound();

  await lab.enter('Edit the typical fight');
  await lab.page.getByLabel('Base XP, typically').fill('100 * level');
  await expectText(lab.panel, /To level29 fights/);
  await lab.expectSound();
});

it('Pace says where careers stall, and where a formula fails', async () => {
  const baseline = game([adjust('odd', 'total / (2 - level)')], CAREER);
  const lab = await openTabs(game([adjust('grey', 0, { when: 'level > 1' })], CAREER), {
    baseline,
  });
  await lab.arrowTo('Pace');
  await expectText(
    lab.panel,
    /Not reached.*None gets past level 2.*baseline has no pace.*divides by 0/,
  );
  await lab.tool('File');
  await lab.editor.fill(JSON.stringify({ ...baseline, name: 'Odd' }));
  await lab.tool('Pace');
  await expectText(lab.panel.getByRole('alert'), /In fight 11, at level 2.*divides by 0/);
});
