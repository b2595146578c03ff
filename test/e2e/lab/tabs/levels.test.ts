import { describe, expect, it } from 'vitest';
import { adjust, game, preset } from '../../../lab/tab-support.js';
import { DEVICES } from '../../support/browser.js';
import { expectText } from '../lab-page.js';
import { useTabs } from './tab-page.js';

const openTabs = useTabs();
const CAREER = { levels: [100, 300], typicalFight: { baseXp: 10 } };

describe.each(DEVICES)('on %s, a designer', (_, device) => {
  it('pastes levels, sees what they do to existing characters, and copies the table back', async () => {
    const lab = await openTabs(game([], { ...CAREER, levels: [100, 300, 600] }), { device });
    const preview = () => lab.table('Preview of the levels');
    await lab.arrowTo('Levels');
    await lab.paste('Paste levels', 'Level\tXP\n1\t0\n2\t100\n4\t1,200');
    await expectText(lab.panel, 'Row 4 has level 4, but level 3 is missing.');

    await lab.paste('Paste levels', '400\n500\n1,200');
    await expect.poll(preview).toContainEqual(['3', '500', '700']);
    await lab.keys(lab.page.getByRole('radio', { name: 'Totals' }), 'ArrowRight');
    await expect.poll(preview).toContainEqual(['3', '900', '1,200']);
    await lab.expectSound();
    await lab.page.keyboard.press('ArrowLeft');
    await lab.enter('Use these levels');
    await expectText(
      lab.page.getByLabel('Fights to that level'),
      '120 fights 60 more than the baseline’s 60',
    );

    const characters = lab.page.getByRole('region', { name: 'Existing characters' });
    await expectText(characters, 'lose up to 2 levels (level 3 becomes 1).');
    await lab.enter('Show the table');
    expect(await lab.table('The new levels of existing characters')).toContainEqual([
      '3',
      '300',
      '1',
      '3',
    ]);

    expect(await lab.copy('The level table')).toEqual([
      [
        'Level',
        'Total XP',
        'To next',
        'Fights',
        'Fights so far',
        'Baseline XP',
        'Baseline fights so far',
      ],
      ['1', '0', '400', '40', '0', '0', '0'],
      ['2', '400', '100', '10', '40', '100', '10'],
      ['3', '500', '700', '70', '50', '300', '30'],
      ['4', '1200', '', '', '120', '600', '60'],
    ]);
    await lab.expectSound();
  });

  it('has the button in sight after a paste, and is told of pasted levels only while they hold', async () => {
    const lab = await openTabs(game([], CAREER), { device });
    await lab.arrowTo('Levels');
    await lab.paste('Paste levels', [0, 300, 900, 2700, 6500, 14000, 23000, 34000].join('\n'));
    const isInSight = (button: Element) => {
      const { top, bottom } = button.getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight;
    };
    await expect.poll(() => lab.button('Use these levels').evaluate(isInSight)).toBe(true);
    await lab.enter('Use these levels');
    await expectText(lab.panel, 'Levels 1 to 8 are in use.');
    await lab.button('Undo').press('Enter');
    await expect.poll(() => lab.panel.textContent()).not.toContain('are in use');
  });

  it('says how many fights level 30 should take, and has the curve scaled to it', async () => {
    const curve = { maxLevel: 50, toNext: '100 * level' };
    const lab = await openTabs(game([], { curve, typicalFight: { baseXp: 87 } }), { device });
    await lab.arrowTo('Levels');
    await lab.type('Make level', '30');
    await lab.type('take this many', '400');
    await lab.page.keyboard.press('Enter');
    await expectText(lab.panel, 'Level 30 now takes 400 fights to reach.');
    expect(await lab.page.getByLabel('XP from level to the next').inputValue()).toBe('80 * level');
    await lab.expectSound();
  });
});

it('a scaled preset says what became of its levels, and Undo takes it back', async () => {
  const lab = await openTabs(preset('mmo'));
  const formula = lab.page.getByLabel('XP from level to the next');
  const written = await formula.inputValue();
  await lab.type('Make level', '30');
  await lab.type('take this many', '400');
  await lab.enter('Scale the levels');
  await expectText(lab.panel, /Level 30 now takes (39[6-9]|40[0-4]) fights.*gain up to/);
  expect(await formula.inputValue()).toMatch(/^10 \* round\(0\.9\d \* level/);
  await lab.tool('Changes');
  await expectText(lab.panel, /1 edit: .*characters would be.*fewer fights/);
  await lab.tool('Levels');
  await lab.button('Undo').press('Enter');
  await expect.poll(() => formula.inputValue()).toBe(written);
});

it('pasted costs go into the rules as a list of costs', async () => {
  const lab = await openTabs(game([], CAREER));
  await lab.arrowTo('Levels');
  await lab.paste('Paste levels', 'Level;To next\n1;100\n2;1.500\n3;MAX');
  await lab.enter('Use these levels');
  await lab.tool('File');
  const { levels, curve } = JSON.parse(await lab.editor.inputValue());
  expect([levels, curve.toNext]).toEqual([undefined, [100, 1500]]);
});

it('Levels sets the fights to each level beside the baseline', async () => {
  const lab = await openTabs(game([adjust('double', 'total * 2')], CAREER), {
    baseline: game([], CAREER),
  });
  const answer = lab.page.getByLabel('Fights to that level');
  await expectText(answer, '15 fights 15 fewer than the baseline’s 30');
  await lab.keys(lab.page.getByRole('slider'), 'ArrowLeft');
  await expectText(lab.panel, 'Level 2: 5 fights. Baseline: 10 fights.');
  await lab.type('To level', '2');
  await expectText(answer, '5 fights 5 fewer');
});

it('Levels draws a band, and ends its worker when it is left', async () => {
  const lab = await openTabs(preset('mmo'));
  await expectText(lab.panel, /Level 80: [\d,]+ fights \([\d,]+–[\d,]+\)/);
  // A worker that has finished is kept, so these never get their jobs.
  await lab.page.evaluate(`window.busy = new Set();
    Worker.prototype.postMessage = function ({ job }) { if (job === 'levels') busy.add(this); };
    Worker.prototype.terminate = function () { busy.delete(this); };`);
  const busy = () => lab.page.evaluate('busy.size');
  await lab.press('Move Elite up');
  await expect.poll(busy).toBeGreaterThan(0);
  await lab.tool('File');
  await expect.poll(busy).toBe(0);
});

it('49 pasted levels come back after a formula was tried', async () => {
  const lab = await openTabs(preset('classic'));
  const totals = Array.from({ length: 49 }, (_, at) => 7 * (at + 1) ** 2);
  const way = lab.page.getByLabel('Levels are given as');
  await lab.enter('More tools');
  await lab.arrowTo('Levels');
  await lab.paste('Paste levels', totals.join('\n'));
  await lab.enter('Use these levels');
  await way.selectOption('XP to the next level');
  await lab.page.getByLabel('XP from level to the next').fill('3 * level');
  await lab.press('Replace the levels');
  await expectText(lab.panel, 'level 50 at 3,675');
  await lab.tool('Orders');
  await lab.tool('Levels');
  await way.selectOption('A list of totals');
  await lab.press('Replace the levels');
  expect((await lab.table('The level table')).slice(2).map(([, total]) => total)).toEqual(
    totals.map((total) => total.toLocaleString('en')),
  );
});

it('Levels offers a start to rules with no levels and no typical fight', async () => {
  const lab = await openTabs(game([]));
  await lab.enter('More tools');
  await lab.arrowTo('Levels');
  await lab.expectSound();
  await lab.enter('Start from that curve');
  await lab.enter('Start from this fight');
  // 100 XP a fight, and 100 × level to the next: 1 + 2 + … + 29 fights.
  await expectText(lab.panel, /435 fights (Same|As many) as the baseline/);
  await lab.expectSound();

  await lab.enter('Edit the typical fight');
  await lab.page.getByLabel('Base XP, typically').fill('100 * level');
  await expectText(lab.panel, /To level29 fights/);
});

it('Levels says where careers stall, and where a formula fails', async () => {
  const baseline = game([adjust('odd', 'total / (2 - level)')], CAREER);
  const lab = await openTabs(game([adjust('grey', 0, { when: 'level > 1' })], CAREER), {
    baseline,
  });
  await expectText(
    lab.panel,
    /not reached.*stall at level 2.*baseline’s careers fail.*divides by 0/,
  );
  await lab.tool('File');
  await lab.editor.fill(JSON.stringify({ ...baseline, name: 'Odd' }));
  await lab.tool('Levels');
  await expectText(lab.panel.getByRole('alert'), /In fight 11, at level 2.*divides by 0/);
});
