import { describe, expect, it } from 'vitest';
import { nextFight, nextOdds, playedLinks, slotted, tableOf } from '../../src/arena/index.js';
import { goodBot } from '../../src/arena/bot/bots.js';
import { playRun } from '../../src/arena/bot/play.js';
import { factsInUse } from '../../src/lab/answer/fight-facts.js';
import { newLink, OFFERS, usualLabel } from '../../src/lab/chain/new-link.js';
import { decodeDraft, encodeDraft, firstDraft } from '../../src/lab/draft/draft.js';
import { fightFrom, FIRST_WIN } from '../../src/lab/draft/fight.js';
import { PRESETS } from '../../src/lab/draft/presets.js';
import { opened, settingOf } from '../../src/lab/draft/setting.js';
import { fromShareHash, toShareHash } from '../../src/lab/draft/share-link.js';
import { failureOf } from '../../src/lab/failure.js';
import { keyOf } from '../../src/lab/links.js';
import { answer } from '../../src/lab/work/answer.js';
import { isQuick } from '../../src/lab/work/use-analysis.js';
import { checkRulebook, levelTable, type Rulebook } from '../../src/rules/index.js';
import { CASINO, coinFlips, fixture, rules } from './support.js';

const preset = (name: string) => PRESETS.find((each) => each.name === name)!;
const adjust = (id: string, to: string, more = {}) => ({ type: 'adjust', id, to, ...more });
const ask = (rulebook: Rulebook) => answer({ rulebook, baseline: rulebook, fight: FIRST_WIN });

describe("a game's rules and fight", () => {
  it.each(PRESETS)('of $name come back whole from a draft and a link', async (rulebook) => {
    const draft = opened(firstDraft(), { rulebook });
    expect(decodeDraft(encodeDraft(draft))).toEqual(draft);
    const { fight, baseline } = draft;
    for (const tail of ['', '.', ')', '%29.']) {
      expect(await fromShareHash((await toShareHash(draft)) + tail)).toEqual({
        rulebook,
        fight,
        baseline,
      });
    }
  });

  it('are shared as a curve, not as its thousand levels', async () => {
    const hash = await toShareHash({ rulebook: preset('Staged server'), fight: FIRST_WIN });
    expect(hash.length).toBeLessThan(2000);
  });

  it('still open from a stored draft', () => {
    const draft = decodeDraft(fixture('lab-draft-v1-own-facts.json'))!;
    expect(draft.rulebook.levels).toHaveLength(79);
    expect(answer(draft).total?.fraction).toBe('74');
  });

  it('still open from a link', async () => {
    const shared = await fromShareHash(fixture('share-link-v1-own-facts.txt'));
    expect(shared.fight.own).toEqual({ value: 5.99, task: 'to-do', ticks: 3, intelligence: 143 });
    expect(answer({ ...shared, baseline: shared.rulebook }).total?.decimal).toBe('95.41');
  });
});

describe('opening rules', () => {
  const mmo = preset('MMO');
  const onMmo = { ...firstDraft(), rulebook: mmo, baseline: mmo };

  it('of another game makes them the baseline, on the fight of their first example', () => {
    expect(settingOf(onMmo, preset('Staged server'))).toMatchObject({
      baseline: { name: 'Staged server' },
      fight: { level: 145, own: { stamina: 500 } },
    });
    expect(settingOf(onMmo, preset('Stacking')).baseline?.name).toBe('Classic');
  });

  it('of the same game keeps the baseline and the fight', () => {
    const next = checkRulebook({ ...mmo, facts: { ...mmo.facts, guild: { kind: 'boolean' } } });
    expect(settingOf(onMmo, next)).toEqual({});
    expect(settingOf(firstDraft(), preset('Stacking'))).toEqual({});
  });
});

describe('the running total', () => {
  const [double, cap] = [adjust('double', 'total * 2'), adjust('cap', 'min(total, 120)')];
  const totals = (chain: object[]) =>
    [...ask(rules(chain, 'stack')).links.values()].map(({ total }) => total?.fraction);

  it('shows a cap that is dragged above a multiplier', () => {
    expect(totals([double, cap])).toEqual(['200', '120']);
    expect(totals([cap, double])).toEqual(['100', '200']);
  });

  it('is a mean over all fights, the stopped ones too, and runs through groups', () => {
    const forfeit = adjust('forfeit', '0', { chance: 25, stop: true });
    const group = { type: 'group', mode: 'stack', chain: [double, cap] };
    expect(totals([forfeit, group])).toEqual(['75', '90', '150', '90']);
  });

  it('is what the chart is of, even below the base XP', () => {
    const { columns, expectedXp, total } = ask(rules([adjust('die', '40 + roll(20)')]));
    expect([expectedXp.decimal, total?.decimal]).toEqual(['-49.50', '50.50']);
    expect(columns.map(({ from, now }) => [from, now.share.toFixed(2)])).toEqual([
      [40, '0.20'],
      [45, '0.25'],
      [50, '0.25'],
      [55, '0.25'],
      [60, '0.05'],
    ]);
  });

  it('stays out of the way of a classic chain', () => {
    const { total, links } = ask(preset('Classic'));
    expect([total, links.get(keyOf(['level']))?.total]).toEqual([undefined, undefined]);
  });
});

it('offers ready links that multiply, cap, take away and forfeit', () => {
  const ready = OFFERS.filter(({ type }) => type === 'adjust');
  const paid = ready.map((offer) => {
    const rulebook = rules([newLink(offer, [])]);
    const fight = { ...FIRST_WIN, won: false, baseXp: 200 };
    return [usualLabel(offer), answer({ rulebook, baseline: rulebook, fight }).total?.decimal];
  });
  expect(Object.fromEntries(paid)).toEqual({
    Multiplier: '300',
    Cap: '120',
    Penalty: '190',
    'No XP': '0',
    'Round by chance': '200',
  });
  expect(newLink(ready[1]!, [{ id: 'cap' }])).toMatchObject({ id: 'cap-2', label: 'Cap 2' });
});

it('asks for the facts that formulas read, and not for a result that nothing reads', () => {
  const used = factsInUse(preset('Dungeon crawler'), preset('Dungeon crawler'));
  expect([...used].sort()).toEqual([
    'attackers',
    'baseXp',
    'dead',
    'level',
    'levelGap',
    'multiplayer',
  ]);
});

it.each([
  ['total / 0', ask, /^“Party split” failed.*divides by 0/],
  ['total + roll(1000000)', ask, /^No exact odds: “Party split” /],
  [
    'total / 0',
    (rulebook: Rulebook) => levelTable(rulebook),
    /^In fight 1, at level 1: “Party split” failed/,
  ],
])("names a link of %s by its card's label", (to, work, words) => {
  const chain = [adjust('split', to, { label: 'Party split' })];
  const rulebook = checkRulebook({
    version: 1,
    chain,
    levels: [100],
    typicalFight: { baseXp: 10 },
  });
  const told = () => {
    try {
      return work(rulebook);
    } catch (error) {
      return failureOf(error, rulebook);
    }
  };
  expect(told()).toMatch(words);
});

it('makes the page wait only for chains whose odds are quick', () => {
  const slow = [
    [adjust('big', 'roll(1000) * roll(1000)')],
    [adjust('unknown', 'ROLL (level)')],
    [...coinFlips(10), adjust('half', 'total / 2')],
    coinFlips(13),
  ];
  expect(slow.map((chain) => isQuick(rules(chain)))).toEqual(slow.map(() => false));
  expect([...PRESETS, rules([...coinFlips(11), CASINO])].filter((each) => !isQuick(each))).toEqual(
    [],
  );
});

it('pays at every camp of a run what the camp itself expects', () => {
  const tableId = 'high-stakes';
  const setup = { tableId, seed: '1', heroId: 'knight', rulebook: tableOf({ tableId }).rules() };
  const camps = [...playRun(setup, goodBot)].flatMap((run) =>
    run.phase.kind === 'camp' ? [{ run: slotted(run), camp: run.phase }] : [],
  );
  expect(camps.length).toBeGreaterThan(3);
  for (const { run, camp } of camps) {
    const rulebook = { ...run.rulebook, chain: playedLinks(run) };
    const fight = fightFrom(run.character, nextFight(run, camp), rulebook);
    const { total } = answer({ rulebook, baseline: rulebook, fight });
    expect(total?.fraction).toBe(nextOdds(run, camp).payout.toFraction());
  }
});
