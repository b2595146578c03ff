import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { adjust, game, preset } from '../../../lab/tab-support.js';
import { gameOn } from '../../game/game-page.js';
import { DEVICES, PHONE, siteUrl, useBrowser } from '../../support/browser.js';
import { expectText } from '../lab-page.js';
import { useTabs } from './tab-page.js';

const openTabs = useTabs();
const RELEASED = ['Orders', 'Try it', 'Playtest', 'Buffs', 'File'];
const ALL = [...RELEASED, 'Sweep', 'Levels', 'Examples', 'Changes'];

describe('the tabs', () => {
  it('that the classic rules have no use for wait behind More', async () => {
    const lab = await openTabs(preset('classic'));
    expect(await lab.tabNames()).toEqual(RELEASED);
    await lab.enter('More tools');
    await expectText(lab.panel, 'Cliff 25 → 4.17 XP between 1 and 2.');
    expect(await lab.tabNames()).toEqual(ALL);
    await lab.expectSound();
  });

  it('all fit 320 pixels, and show names and labels as text', async () => {
    const html = `<img src=x onerror=alert(1)>${'W'.repeat(40)}`;
    const rulebook = game(
      [adjust('a', 'total * size', { label: html }), adjust('b', 'total + 1')],
      {
        facts: { size: { kind: 'whole', default: 1, label: html } },
        examples: [{ name: html, given: { size: 2 }, xp: 5 }],
        levels: [100],
        typicalFight: { baseXp: 50 },
      },
    );
    const device = { ...PHONE, viewport: { width: 320, height: 640 } };
    const lab = await openTabs(rulebook, { device, baseline: { ...rulebook, chain: [] } });
    await lab.enter('More tools');
    for (const tab of ALL) {
      await lab.arrowTo(tab);
      if (tab === 'Levels') await expectText(lab.panel, '2 fights');
      else if (tab === 'Sweep') await expectText(lab.panel.getByRole('table'), html);
      else if (tab !== 'Buffs' && tab !== 'File') await expectText(lab.panel, html);
      expect(await lab.page.locator('img[src=x]').count()).toBe(0);
      await lab.expectSound();
    }
  });

  it('show a formula that fails as a message', async () => {
    const links = [
      adjust('odd', 'total / (level - 1)', { label: 'Odd one' }),
      adjust('double', 'total * 2'),
    ];
    const lab = await openTabs(game(links, { examples: [{ name: 'First', given: {}, xp: 0 }] }));
    await lab.enter('More tools');
    for (const tab of ['Orders', 'Try it', 'Sweep', 'Examples', 'Playtest']) {
      await lab.arrowTo(tab);
      if (tab === 'Playtest') await lab.enter('Run playtest');
      await expectText(lab.panel, /“Odd one” failed.*divides by 0/);
    }
  });
});

describe('Orders', () => {
  it.each(DEVICES)(
    'does not open first for a cap, nor call its defeat best, on %s',
    async (_, device) => {
      const links = [
        adjust('double', 'total * 2', { label: 'Double' }),
        adjust('cap', 'min(total, 150)', { label: 'Cap' }),
      ];
      const lab = await openTabs(game(links), { device });
      expect(await lab.panel.getAttribute('aria-label')).not.toBe('Orders');
      await lab.arrowTo('Orders');
      await expectText(
        lab.panel,
        /^(?!.*best).*highest first.*total paid.*round a cap.*200 XPCap › Double Apply150 XPDouble › Cap In use/,
      );
      expect(await lab.copy('The orders')).toEqual([
        ['Order', 'XP'],
        ['Cap › Double', '200'],
        ['Double › Cap', '150'],
      ]);
      await lab.enter('Cap › Double Apply');
      await lab.expectChain(['Cap', 'Double']);
      await lab.expectSound();
    },
  );

  it('says why it cannot search 8 adjust links', async () => {
    const links = Array.from({ length: 8 }, (_, index) => adjust(`a${index}`, `total + ${index}`));
    const lab = await openTabs(game(links));
    await lab.arrowTo('Orders');
    await expectText(lab.panel, /up to 7 links.*here 8 do/);
  });
});

it("the audit covers a game's own facts", async () => {
  const links = [
    adjust('raid', 0, { when: { party: { min: 4 } }, stop: true }),
    { type: 'bonus', label: 'Full house', when: { party: 6 }, xp: 5 },
  ];
  const lab = await openTabs(game(links, { facts: { party: { kind: 'whole', default: 1 } } }));
  await expectText(lab.card('Full house'), /can never/);
});

describe('Playtest', () => {
  it.each(DEVICES)(
    'names the facts that Seven Out lacks, and plays on, on %s',
    async (_, device) => {
      const lab = await openTabs(preset('mmo'), { device });
      expect(await lab.tabNames()).not.toContain('Playtest');
      await lab.enter('More tools');
      await expectText(lab.panel, /Seven Out lacks.*default: Zone, .*Rested pool/);
      await lab.enter('Run playtest');
      await expectText(lab.panel, /[1-9]\d* of 1,000 runs/);
      await lab.expectSound();
    },
  );

  it.each([
    ['rulebook', /These rules need facts that Seven Out lacks: guild/],
    ['baseline', /The baseline needs facts/],
  ])('cannot start when the %s needs a fact with no default', async (side, message) => {
    const needy = game([], { facts: { guild: { kind: 'whole' } } });
    const lab = await openTabs(side === 'rulebook' ? needy : game([]), { baseline: needy });
    await lab.enter('More tools');
    await lab.arrowTo('Playtest');
    await expectText(lab.panel, message);
    expect(await lab.button('Run playtest').isDisabled()).toBe(true);
  });
});

describe('the game', () => {
  const newPage = useBrowser();

  it('does not load the libraries of the charts', async () => {
    const assets = join(inject('siteFolder'), 'assets');
    // What minifying leaves of d3-shape's paths, and of d3-array's ticks.
    const charts = ['invalid digits', 'Math.sqrt(50)'].flatMap((mark) => {
      const files = readdirSync(assets).filter(
        (name) => name.endsWith('.js') && readFileSync(join(assets, name), 'utf8').includes(mark),
      );
      expect(files).not.toEqual([]);
      return files;
    });

    const page = await newPage();
    const loaded: string[] = [];
    page.on('request', (request) => loaded.push(request.url().split('/').at(-1)!));
    await page.goto(siteUrl());
    await gameOn(page).press('Start run');
    await page.locator('canvas').waitFor();
    expect(loaded.filter((name) => name.endsWith('.js'))).not.toEqual([]);
    expect(loaded.filter((name) => charts.includes(name))).toEqual([]);
  });
});
