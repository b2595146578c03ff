import { readFileSync } from 'node:fs';
import type { Locator } from 'playwright-core';
import { expect, it } from 'vitest';
import { checkExamples, parseRulebook } from '../../../../src/rules/index.js';
import { fixture } from '../../../lab/support.js';
import { preset } from '../../../lab/tab-support.js';
import { DEVICES } from '../../support/browser.js';
import { expectText } from '../lab-page.js';
import { useTabs } from './tab-page.js';

const openTabs = useTabs();
type Lab = Awaited<ReturnType<typeof openTabs>>;

const expectStat = (lab: Lab, stat: string, figure: string) =>
  expect.poll(() => lab.page.getByLabel(`${stat} with buffs`).textContent()).toBe(figure);

const group = (lab: Lab, name: string) => lab.panel.getByRole('group', { name, exact: true });

/** Tabs onward to a field, and types over it. On a list, that picks an option. */
async function fill(lab: Lab, form: Locator, label: string, text: string) {
  const field = form
    .locator('input, select, textarea')
    .and(form.getByLabel(new RegExp(`^${label}`)));
  await lab.onward(field);
  const isList = await field.evaluate((node) => node.matches('select'));
  if (!isList) await lab.page.keyboard.press('ControlOrMeta+a');
  await lab.page.keyboard.type(text);
}

async function press(lab: Lab, name: string) {
  await lab.onward(lab.button(name));
  await lab.page.keyboard.press('Enter');
}

const START = `{
  "version": 1,
  "name": "Crypt", // working title
  "facts": { "night": { "kind": "boolean", "default": true } },
  "chain": []
}
`;

it.each(DEVICES)(
  'a designer makes potions and equipment from nothing, on %s',
  async (_, device) => {
    const lab = await openTabs(preset('classic'), { device });
    const { keyboard } = lab.page;
    const form = lab.panel.locator('.named-form').last();
    const chips = lab.panel.getByRole('list', { name: 'Buffs to put on' });
    async function add(noun: string, name: string) {
      await press(lab, `Add a ${noun}`);
      await lab.panel.locator('.named-form input:focus').waitFor();
      await keyboard.type(name);
    }
    await lab.openFile('crypt.json', START);
    await lab.arrowTo('Buffs');
    await lab.expectSound();

    await add('stat', 'attack');
    await fill(lab, form, 'Most', '500');
    await lab.onward(form.getByText('Its steps'));
    await keyboard.press('Enter');
    await fill(lab, group(lab, 'Step 1'), 'Of the pool', 'flat');
    await press(lab, 'Remove step 4');
    await press(lab, 'Add a step');
    await group(lab, 'Step 4').locator('select:focus').waitFor();
    await keyboard.type('The h');
    await fill(lab, group(lab, 'Step 4'), 'New value', 'value - bonus');
    await fill(lab, group(lab, 'Step 4'), 'Of the pool', 'hex');
    await lab.expectSound();

    await add('buff', 'sword');
    await fill(lab, form, 'Amount', '20');
    await fill(lab, form, 'Slot', 'weapon');
    await add('buff', 'rage');
    await fill(lab, form, 'Shown as', 'Rage potion');
    await fill(lab, form, 'Pool', 'percent');
    await fill(lab, form, 'Amount', '20 + 5 * level');
    await fill(lab, form, 'Lasts', '3');
    await fill(lab, form, 'Most copies', '2');
    await fill(lab, form, 'Stacking', 'Renew');
    await fill(lab, form, 'Only when', 'night ');
    await fill(lab, form, 'Tags', 'magic, drink');
    await lab.expectSound();

    await lab.enter('Put on sword');
    for (let copy = 0; copy < 3; copy++) await press(lab, 'Put on Rage potion');
    await expectText(chips, 'Rage potion × 2 · 3 left');
    await expectStat(lab, 'attack', '180');
    await expectText(
      lab.panel.getByRole('list', { name: 'Steps of attack' }),
      /100 → 120.*120 → 180/,
    );

    await press(lab, 'Move attack’s step sum of flat down');
    await expectStat(lab, 'attack', '170');
    await press(lab, 'Save as example');
    await lab.button('Saved in Examples').waitFor();
    await lab.expectSound();

    await lab.type('Time to pass', '2.5');
    await press(lab, 'Let time pass');
    await expectText(chips, '0.5 left');
    await press(lab, 'Let time pass');
    await expectText(lab.panel, 'Rage potion × 2 wore off.');
    await expectStat(lab, 'attack', '120');
    await keyboard.press('ControlOrMeta+z');
    await expectStat(lab, 'attack', '170');
    await lab.page.reload();
    await expectText(chips, '0.5 left');
    await lab.keys(lab.panel.getByLabel('night'), 'Space');
    await expectText(chips, 'condition not met');
    await press(lab, 'Take off every magic');
    await expectText(lab.panel, 'Rage potion × 2 came off.');
    await lab.expectSound();

    const { text } = await lab.download();
    expect(text).toContain('"name": "Crypt", // working title');
    const rulebook = parseRulebook(text);
    expect(rulebook.stats).toEqual({
      attack: {
        max: 500,
        steps: [
          { sum: 'percent', to: 'value * (1 + percent / 100)' },
          { sum: 'flat', to: 'value + flat' },
          { each: 'times', to: 'value * times' },
          { highest: 'hex', to: 'value - hex' },
        ],
      },
    });
    expect(rulebook.buffs).toEqual({
      sword: { slot: 'weapon', stats: { attack: { flat: 20 } } },
      rage: {
        ...{ label: 'Rage potion', when: 'night ', turns: 3, maxStacks: 2, stacking: 'renew' },
        ...{ tags: ['magic', 'drink'], stats: { attack: { percent: '20 + 5 * level' } } },
      },
    });
    expect(checkExamples(rulebook)).toMatchObject([
      { stat: 'attack', expected: 170, passed: true },
    ]);
  },
);

const HERO = `{
  "version": 1,
  "stats": {
    "strength": {},
    "attack": {
      "derived": "2*strength",
      "steps": [
        { "sum": "add", "to": "value+add" }, // weapons
        { "each": "times", "to": "value*times" } // potions
      ]
    }
  },
  "buffs": {
    // Two hands
    "maul": { "stats": { "attack": { "add": 10.0 } }, "slot": "weapon" },
    "rage": { "turns": 3, /* ask design */ "stats": { "attack": { "times": 2 } } }
  },
  "buffExamples": [
    { "name": "Armed", "given": { "strength": 5 }, "buffs": ["maul", "rage"], "stats": { "attack": 40 } }
  ]
}`;

async function openHero() {
  const lab = await openTabs(preset('classic'));
  await lab.openFile('hero.json', HERO);
  await lab.tool('Buffs');
  await expectStat(lab, 'attack', '40');
  return lab;
}

it('a dragged step moves the figure before the drop, takes its comment along, and fails an example', async () => {
  const lab = await openHero();
  const steps = lab.panel.getByRole('list', { name: 'Steps of attack' }).getByRole('listitem');
  await steps.last().hover({ position: { x: 10, y: 20 } });
  const top = (await steps.first().boundingBox())!;
  await lab.page.mouse.down();
  await lab.page.mouse.move(top.x + 10, top.y + 2, { steps: 8 });
  await expectStat(lab, 'attack', '30');
  await lab.page.mouse.up();

  await expectText(lab.page.getByRole('tab', { name: 'Examples' }), '1 failing');
  await lab.press('Take off maul');
  await lab.tool('Examples');
  await expectText(lab.panel, 'Expects attack 40, but gets attack 30.');
  await lab.expectSound();
  await lab.press('Expect that of Armed');
  await expectText(lab.panel, 'The example passes.');
  await lab.press('Try Armed');
  await expectStat(lab, 'attack', '30');
  const { text } = await lab.download();
  expect(text).toMatch(/"value\*times" }, \/\/ potions\n.*"value\+add" } \/\/ weapons\n/);
});

it('an edit changes only its own spot in the text, and a refused one stays in its form', async () => {
  const lab = await openHero();
  await lab.press('Edit the buff rage');
  const amount = lab.panel.getByLabel('Amount');
  await amount.fill('3');
  await expectStat(lab, 'attack', '60');
  await amount.blur();
  await amount.fill('attack / 2');
  await expectText(group(lab, 'Effect 1'), /Not applied.*attack/);
  await lab.expectSound();
  const edited = HERO.replace('"times": 2', '"times": 3');
  expect((await lab.download()).text).toBe(edited);
  await lab.tool('Buffs');
  expect(await amount.inputValue()).toBe('attack / 2');
  await lab.press('Go back to it');
  await lab.panel.getByLabel('Lasts').fill('3s');
  await expectText(lab.panel.getByRole('alert'), /Lasts, in turns or seconds: .*3s/);
  await lab.press('Go back to it');

  await lab.press('Edit the stat strength');
  await lab.press('Remove the stat');
  await expectText(lab.panel.getByRole('alert'), 'It would break the stat attack');
  await lab.press('Edit the stat attack');
  await lab.press('Remove step 1');
  await expectText(lab.panel.getByRole('alert'), 'It would break the buff maul');
  await lab.press('Go back to it');

  await lab.press('Take off rage');
  await group(lab, 'Step 1').getByLabel('Of the pool').fill('flat');
  await lab.panel.getByLabel('Name in formulas').fill('damage');
  await expectStat(lab, 'damage', '20');
  expect((await lab.download()).text).toBe(
    edited.replaceAll('add', 'flat').replaceAll('attack', 'damage'),
  );
});

it.each(DEVICES)('the stat presets open on a creature with buffs, on %s', async (_, device) => {
  const lab = await openTabs(preset('classic'), { device });
  await lab.tool('Orders');
  for (const [name, stat, figure] of [
    ['Block builder', 'attackDamage', '10'],
    ['Monster battler', 'speed', '135'],
    ['MOBA', 'moveSpeed', '327.6'],
    ['Action RPG', 'life', '862'],
  ] as const) {
    await lab.openGame(name);
    await expectStat(lab, stat, figure);
    await lab.expectSound();
    if (name === 'Action RPG') continue;
    // With no chain, the figure is on the first screen.
    const { y, height } = (await lab.page.getByLabel(`${stat} with buffs`).boundingBox())!;
    expect(y + height).toBeLessThan(device.viewport.height);
  }
});

it('the classic rules take a sword and a potion, and stay Seven Out’s', async () => {
  const lab = await openTabs(preset('classic'));
  await lab.arrowTo('Buffs');
  await lab.enter('Start with a sword and a potion');
  await expectStat(lab, 'attack', '180');
  expect(await lab.tabNames()).toContain('Playtest');
  await lab.expectSound();
});

it.each(DEVICES)('a released draft’s modifiers still open, on %s', async (_, device) => {
  const lab = await openTabs(preset('classic'), { device });
  const draft = fixture('lab-draft-v1-buff-options.json');
  await lab.page.evaluate((text) => localStorage.setItem('seven-out:lab-draft', text), draft);
  await lab.page.reload();
  await lab.arrowTo('Buffs');
  await expectText(
    lab.page.getByRole('region', { name: 'Your scratch pad' }),
    /attack 10.*2 turns.*\+1 attack/,
  );
  const saved = lab.page.waitForEvent('download');
  await lab.enter('Download the pad');
  expect(JSON.parse(readFileSync(await (await saved).path(), 'utf8'))).toEqual(
    JSON.parse(draft).buffs,
  );
  await lab.expectSound();
});

it.each(DEVICES)(
  'a designer types ranks, and the buff keeps its meta, on %s',
  async (_, device) => {
    const lab = await openTabs(preset('survivors'), { device });
    await lab.arrowTo('Buffs');
    await expectStat(lab, 'attack', '112');
    await expectText(lab.panel.getByRole('list', { name: 'Buffs to put on' }), 'rank 3 of 5');
    await lab.button('Edit the buff whetstone').click();
    const form = lab.panel.locator('.named-form').last();
    await fill(lab, form, 'Amount', '[5, 8, levl]');
    await expectText(form, 'Rank 3: Unknown');
    await fill(lab, form, 'Amount', '[5, 8, max(level, 40)]');
    await expectStat(lab, 'attack', '140');
    await lab.expectSound();
    const draft = await lab.page.evaluate(() => localStorage.getItem('seven-out:lab-draft'));
    expect(JSON.parse(draft!).rulebook.buffs.whetstone).toMatchObject({
      stats: { attack: { percent: [5, 8, 'max(level, 40)'] } },
      meta: { icon: 'sword' },
    });
  },
);
