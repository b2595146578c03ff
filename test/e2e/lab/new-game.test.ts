import { describe, expect, it } from 'vitest';
import { parseRulebook } from '../../../src/rules/index.js';
import { axeViolations, DEVICES, siteUrl } from '../support/browser.js';
import { expectText, useLab } from './lab-page.js';

const openLab = useLab();

describe.each(DEVICES)('by keyboard, on %s', (_, device) => {
  it('a whole game is entered, from a blank rulebook', async () => {
    const lab = await openLab(siteUrl('#lab'), device);
    const { page } = lab;
    const { keyboard } = page;
    const setup = page.locator('.setup');
    const unfold = (title: string) =>
      page.locator('summary', { hasText: new RegExp(`^${title}`) }).press('Enter');
    const retype = async (label: string | RegExp, text: string) => {
      await page.locator('.chain').getByRole('textbox', { name: label }).press('ControlOrMeta+a');
      await keyboard.type(text);
    };
    const add = async (noun: string, name: string) => {
      await lab.enter(`Add a ${noun}`);
      await setup.getByLabel('Name in formulas').and(page.locator(':focus')).waitFor();
      await keyboard.type(name);
    };
    const addLink = async (offer: RegExp, label: string, to: string) => {
      await lab.enter('Add a link');
      await page.locator('.link-types').getByRole('button', { name: offer }).press('Enter');
      await page.locator('.link-controls :focus').waitFor();
      await retype('Label', label);
      await retype(/^To$/, to);
    };

    await lab.enter('Blank rulebook');
    await lab.expectChain([]);
    await unfold('Game setup');
    await retype('Name of the rules', 'Raid');

    await unfold('Facts');
    await add('fact', 'tier');
    await setup.getByLabel('Kind').press('End');
    await retype('Choices', 'trash\nelite\nboss');
    await add('fact', 'party');
    expect(await lab.button('Name your game’s facts').count()).toBe(0);
    await unfold('Facts');

    await unfold('Values');
    await add('value', 'perHead');
    await retype('Number or formula', '0.1');
    await add('value', 'partyRate');
    await retype('Number or formula', '1 + per');
    await expectText(page.getByRole('listbox').getByRole('option'), /^perHead/);
    await keyboard.press('Enter');
    await keyboard.type(' * (party - 1)');
    expect(await axeViolations(page)).toEqual([]);
    await unfold('Values');

    await unfold('Tables');
    await add('table', 'tierRate');
    await lab.enter('A row for each tier');
    expect(await setup.getByLabel('Rows').inputValue()).toBe('trash: 1\nelite: 1\nboss: 1');
    await retype('Rows', 'trash: 0.5\nelite: 2.5\nboss: 10');
    await add('table', 'gapRate');
    await retype('Rows', '-5: 0.2\n0: 1\n3: 1.5');
    await unfold('Tables');

    await unfold('Typical fight');
    await lab.enter('Add to the typical fight');
    expect(await setup.getByLabel('Fact to give').inputValue()).toBe('tier');
    await lab.enter('Add to the typical fight');
    await setup.getByLabel('tier, typically').and(page.locator(':focus')).waitFor();
    await setup.getByLabel('Fact to give').selectOption('levelGap');
    await lab.enter('Add to the typical fight');
    await setup.getByLabel('Level gap, typically').and(page.locator(':focus')).waitFor();
    await retype('Base XP, typically', '20 * enemyLevel');
    await lab.enter('Draw tier by weight');
    await setup.getByRole('spinbutton', { name: 'trash' }).press('ControlOrMeta+a');
    await keyboard.type('18');
    await expectText(setup, 'trash 90%, elite 5%, boss 5%');
    expect(await axeViolations(page)).toEqual([]);
    await unfold('Game setup');

    await addLink(/^Multiplier/, 'Tier', 'total * tierRate(tier)');
    await addLink(/^Multiplier/, 'Level gap', 'total * gapRate(levelGap)');
    await addLink(/^Multiplier/, 'Party', 'total * partyRate / party');
    await addLink(/^Cap/, 'Cap', 'min(total, 2,500)');
    await expectText(lab.card('Cap'), /Warning.*2500/);
    expect(await axeViolations(page)).toEqual([]);
    await retype(/^To$/, 'min(total, 800)');

    expect(await page.getByLabel('Chance').getAttribute('placeholder')).toBe('always');
    expect(await lab.card('Party').locator('.tag.edited').textContent()).toBe('new');

    await expectText(lab.answer, /50 paid in all/);
    await lab.fight.getByLabel('tier').press('End');
    await lab.fight.getByLabel('party').press('ArrowUp');
    await lab.fight.getByLabel('Level gap').fill('3');
    await expectText(lab.card('Party'), '× partyRate ÷ party Total 825');
    await expectText(lab.answer, /800 paid in all/);

    await lab.fight.getByLabel('Level gap').fill('0');
    await lab.tool('Try it');
    await expectText(page.locator('.steps'), 'Adds 0 Cap');

    const { name, text } = await lab.download();
    expect(name).toBe('raid.json');
    expect(parseRulebook(text)).toMatchObject({
      facts: { tier: { of: ['trash', 'elite', 'boss'] }, party: { kind: 'whole' } },
      values: { perHead: 0.1, partyRate: '1 + perHead * (party - 1)' },
      tables: { tierRate: { trash: 0.5, elite: 2.5, boss: 10 }, gapRate: { '-5': 0.2, 3: 1.5 } },
      typicalFight: { baseXp: '20 * enemyLevel', tier: { trash: 18, elite: 1, boss: 1 } },
    });
  });
});

it('warnings are marked on their cards, above the chain and at their lines', async () => {
  const lab = await openLab();
  const text = `{ "version": 1, "mode": "stack", "facts": {},
    "tables": { "gap": { "1.000": 2 } },
    "chain": [{ "type": "group", "chain": [
      { "type": "bonus", "label": "Loot", "xp": "5 * (level or 1)" }
    ] }] }`;
  await lab.openFile('doubts.json', text);
  await expectText(lab.card('Loot'), /Warning .*\? /);
  await expectText(lab.page.locator('.chain > .warning'), 'Warning In the table gap: ');
  const lines = lab.page.locator('.editor .doubtful');
  expect(await lines.evaluateAll((all) => all.map(({ dataset }) => dataset.line))).toEqual([
    '2',
    '4',
  ]);
  expect(await axeViolations(lab.page)).toEqual([]);

  await lab.enter('Edit Loot');
  expect(await lab.card('Loot').locator('mark').textContent()).toBe('or');
  await lab.page.getByRole('textbox', { name: 'XP', exact: true }).fill('14 + d11');
  await expect.poll(() => lab.card('Loot').textContent()).not.toContain('Warning');
  await expectText(lab.answer, '120 paid in all');
});

describe("another game's rules", () => {
  it('have six cards, Game setup and the whole Levels chart in sight at 1280 × 800', async () => {
    const lab = await openLab(siteUrl('#lab'), { viewport: { width: 1280, height: 800 } });
    const { page } = lab;
    await lab.openGame('MMO');
    await expectText(lab.names, 'Rules MMO Baseline MMO');
    const chart = page.getByRole('tabpanel', { name: 'Levels' }).locator('.line-chart');
    await chart.waitFor();
    for (const part of [chart, page.getByText('Game setup'), page.locator('.link-card').nth(5)]) {
      const isWhole = await part.evaluate((element) => {
        const { x, width, top, bottom } = element.getBoundingClientRect();
        const ends = [top + 3, bottom - 3].map((y) => document.elementFromPoint(x + width / 2, y));
        return ends.every((found) => element.contains(found));
      });
      expect(isWhole, String(part)).toBe(true);
    }
  });

  it('without dice have no chart of one bar and no percentages, and Seven Out steps back', async () => {
    const lab = await openLab();
    const { page } = lab;
    await lab.openGame('Monster catcher');
    await expectText(lab.card('Lucky egg'), '× 1.5 if Lucky egg, rounded down Total 397');
    expect(await page.locator('.chain').textContent()).not.toContain('%');
    expect(await page.getByRole('region', { name: 'Total paid' }).count()).toBe(0);
    expect(await lab.button('Play with these rules').count()).toBe(0);
    await lab.tool('Try it');
    await expectText(page.getByRole('tabpanel'), 'This trip pays');
    expect(await page.getByRole('radiogroup', { name: 'Dice' }).count()).toBe(0);

    await lab.press('Add a link');
    const offers = page.locator('.link-types b');
    expect(await offers.allTextContents()).toEqual([
      'Multiplier',
      'Cap',
      'Penalty',
      'Round by chance',
      'No XP',
      'Bonus',
      'Gate',
      'Group',
    ]);
    await lab.press('Seven Out’s links');
    await expectText(offers, 'Casino');
  });

  it('with stats and buffs and no chain open, and lose nothing to an edit', async () => {
    const lab = await openLab();
    const text = `{
  "version": 1,
  "name": "Hero", // working title
  "stats": { "strength": { "max": 20 }, "attack": { "derived": "2*strength" } },
  "buffs": {
    // Two hands
    "maul": { "slot": "weapon", "stats": { "attack": { "add": 10 } } }
  },
  "buffExamples": [{ "name": "Armed", "given": { "strength": 5 }, "buffs": ["maul"], "stats": { "attack": 20 } }]
}`;
    await lab.openFile('hero.json', text);
    await lab.page.getByText('Game setup', { exact: true }).click();
    await lab.page.getByLabel('Name of the rules').fill('Heroes');
    expect((await lab.download()).text).toBe(text.replace('"Hero"', '"Heroes"'));
    expect(await axeViolations(lab.page)).toEqual([]);
  });
});
