// Changes whose review once had only true rows, and still gave the wrong idea.
import { describe, expect, it } from 'vitest';
import { reviewOf } from '../../../src/rules/internal.js';
import { checkedDiff, presetText, versions } from './support.js';

function review(...args: Parameters<typeof versions>) {
  const [before, after] = versions(...args);
  const diff = checkedDiff(before as never, after as never);
  const { verdict, sections } = reviewOf(diff, before, after);
  const rows = sections.flatMap((it) => [
    ...it.lines,
    ...it.rows.map(({ cells }) => cells.join(' | ')),
  ]);
  return { ...diff, verdict, text: rows.join('\n') };
}
const flag = { kind: 'boolean', default: false };
const adjust = (id: string, to: string | number, when?: string) => ({
  type: 'adjust',
  id,
  to,
  when,
});

describe('fights', () => {
  it('gives each of two edits its row', () => {
    const { verdict, text } = review(
      presetText('classic'),
      ['"wins": 3, "xp": 25', '"wins": 3, "xp": 50'],
      ['"casino", "xp": 25', '"casino", "xp": 40'],
    );
    expect(verdict).toBe('2 edits: some fights pay more (+60% to +100%).');
    expect(text).toMatch(/Win streak 3 .*\(\+100%\) \| 1\n.*\(\+60%\) \| 2/);
  });

  it('sees that a fixed pay is a loss for a large fight', () => {
    const link = JSON.stringify(adjust('boss', 500, 'boss'));
    const { verdict } = review({ facts: { boss: flag }, chain: [] }, ['[]', `[${link}]`]);
    expect(verdict).toMatch(/pay more .*pay less \(−50% to −90%\)/);
  });

  it('leads with the typical fight', () => {
    const file = { typicalFight: { baseXp: 10 }, chain: [{ type: 'bonus', xp: 5 }] };
    expect(review(file, [':5', ':20']).verdict).toMatch(/^1 edit: a typical fight pays 100% more;/);
  });

  it('goes well past a cap, and says how far', () => {
    const { text } = review({ chain: [adjust('cap', 'min(total, 500)', 'levelGap < -5')] }, [
      '-5',
      '-4',
    ]);
    expect(text).toMatch(/Level gap -5, Base XP 1,000 \| 1,000 \| 500 /);
    expect(text).toMatch(/−90%[^]*Base XP 0 to 5,000/);
  });

  it('finds both directions where exact odds cost too much, and marks what is sampled', () => {
    const chain = [1, 2, 3, 4, 5].flatMap((n) => [
      { type: 'bonus', id: `loot${n}`, chance: 5, xp: '2d6' },
      adjust(`rate${n}`, `total * 1.0${n}7`),
    ]);
    const ends = [
      adjust('up', 'total * 1.25', 'boss'),
      adjust('down', 'total * 0.9', 'levelGap < -8'),
    ];
    const diff = review(
      { facts: { boss: flag }, chain: [...chain, ...ends] },
      ['1.25', '1.5'],
      ['* 0.9', '* 0.8'],
    );
    expect(diff.verdict).toMatch(
      /more \(.*~\+20%.*less \(.*~−11%.*fights were not compared in full/,
    );
    expect(diff.exhaustive).toBe(false);
  });

  it('tries no level above the cap, and no fight of 0 rounds', () => {
    const file = {
      levels: [10, 20],
      chain: [{ type: 'bonus', xp: 5, when: 'level > 3 or rounds < 1' }],
    };
    expect(review(file, [':5', ':9']).verdict).toBe('1 edit: every fight pays the same XP.');
  });

  it('does not call two files the same if an example now fails', () => {
    const file = {
      chain: [{ type: 'bonus', xp: 5, chance: 25 }],
      examples: [{ name: 'Unlucky', given: {}, rolls: [26], xp: 0 }],
    };
    expect(review(file, [':25', ':"=25"']).verdict).toMatch(/^1 edit: .*1 example now fails/);
  });
});

describe('levels', () => {
  it('names a level that is slower to leave, though it is reached sooner', () => {
    const { verdict, toLeave } = review(
      { levels: [900, 1000], chain: [], typicalFight: { baseXp: 10 } },
      ['900', '500'],
    );
    expect(verdict).toContain('level 2 takes 400% more fights to leave; level 1 takes 44% fewer');
    expect(toLeave[1]).toEqual({ level: 2, before: 10, after: 50 });
  });

  it('says that of XP, where there is no typical fight', () => {
    expect(review({ levels: [900, 1000], chain: [] }, ['900', '500']).verdict).toContain(
      'level 2 takes 400% more XP',
    );
  });

  it('takes a difference within the sampling error for none', () => {
    const [jackpot, loot] = [
      { type: 'bonus', id: 'a', chance: 1, xp: 5000 },
      { type: 'bonus', id: 'b', xp: 'd20' },
    ];
    const rest = { curve: { maxLevel: 30, toNext: '200 * level' }, typicalFight: { baseXp: 10 } };
    const swap = [
      [jackpot, loot],
      [loot, jackpot],
    ].map((chain) => JSON.stringify(chain));
    const { verdict } = review({ ...rest, chain: [jackpot, loot] }, swap as [string, string]);
    expect(verdict).toBe('1 edit: every fight pays the same XP.');
  });

  it('doubles the fights when the only payout is half as likely, and marks them as rough', () => {
    const file = {
      levels: [100, 200],
      typicalFight: { baseXp: 0 },
      chain: [{ type: 'bonus', xp: 100, chance: 0.1 }],
    };
    expect(review(file, ['0.1', '0.05']).verdict).toContain('level 3 takes ~100% more fights');
  });

  it('names the level that can no longer be reached', () => {
    const file = { curve: { maxLevel: 10, toNext: 100 }, typicalFight: { baseXp: 10 }, chain: [] };
    const link = JSON.stringify(adjust('wall', 0, 'level >= 5'));
    expect(review(file, ['[]', `[${link}]`]).verdict).toContain('can no longer reach level 6');
  });
});

describe('stats', () => {
  const adds = (add: unknown, more = {}) => ({ stats: { attack: { add } }, ...more });
  const withBuffs = (buffs: object, more = {}) => ({ stats: { attack: {} }, buffs, ...more });
  const ways = ({ stats }: ReturnType<typeof review>) =>
    [...new Set(stats.map(({ before, after }) => Math.sign(after! - before!)))].sort();

  it.each<[string, string, string]>([
    ['power', ',"power":{"derived":"2 * attack"}', ''],
    ['speed', '"power":', '"speed":{"max":50},"power":'],
    ['xpGain', '"power":', '"xpGain":{"derived":200},"power":'],
    ['attack', '"label":"Torch"', '"label":"Torch","slot":"hand"'],
  ])('sees a change in %s that no amount shows', (stat, from, to) => {
    const file = {
      facts: { xpGain: { kind: 'whole', default: 100 } },
      chain: [adjust('gain', 'total * xpGain / 100')],
      stats: { attack: {}, power: { derived: '2 * attack' } },
      buffs: { sword: adds(5, { slot: 'hand' }), torch: { label: 'Torch', stats: {} } },
    };
    const diff = review(file, [from, to]);
    expect([diff.exhaustive, diff.stats[0]?.stat]).toEqual([false, stat]);
    expect(diff.verdict.includes('fights read xpGain')).toBe(stat === 'xpGain');
  });

  it('shows both directions, by level and by own value', () => {
    const curve = { maxLevel: 50, toNext: 10 };
    expect(ways(review(withBuffs({ a: adds(4) }, { curve }), [':4', ':"2 + level / 4"']))).toEqual([
      -1, 1,
    ]);
    expect(ways(review(withBuffs({ a: adds(10) }), ['"add":10', '"percent":20']))).toEqual([-1, 1]);
  });

  it('shows a buff that reads an edited table beside one that is edited', () => {
    const file = withBuffs(
      { a: adds(10), b: adds('bonus(level)') },
      { tables: { bonus: { 1: 30 } } },
    );
    expect(review(file, [':10', ':8'], [':30', ':1']).text).toMatch(
      /with a .*−1\.8%.*\n.*with b .*−22%/,
    );
  });

  it('goes to a full stack, and to each rank', () => {
    const stack = withBuffs({ a: { maxStacks: 5, stats: { attack: { times: 1.15 } } } });
    expect(review(stack, ['1.15', '1.3']).text).toMatch(/\+1[34]%[^]*a × 5 .*\+85%/);
    expect(review(withBuffs({ a: adds([5, 8, 12, 18]) }), ['12', '9']).text).toContain(
      'a × 3 (given attack 100) | 112 | 109',
    );
  });

  it('puts two pieces of one pool on together', () => {
    const piece = (slot: string) => ({ slot, stats: { harm: { cut: 20 } } });
    const stats = { harm: { steps: [{ sum: 'cut', to: 'value * (100 - cut) / 100' }] } };
    const diff = review({ stats, buffs: { helm: piece('head'), mail: piece('body') } }, [
      '"sum"',
      '"each"',
    ]);
    expect(diff.stats.every(({ buffs }) => buffs.length > 1)).toBe(true);
    expect(diff.text).toMatch(/(helm and mail|mail and helm) /);
  });

  it('varies the power of a caster, and tries two casters', () => {
    const file = {
      facts: { power: { kind: 'whole', min: 0, max: 50, default: 0 } },
      stats: { attack: { steps: [{ highest: 'add', to: 'value + add' }] } },
      buffs: { banner: adds('10 + power', { turns: 1, stacking: 'refresh' }) },
    };
    expect(ways(review(file, ['10 + power', '2 * power']))).toEqual([-1, 1]);
    expect(review(file, ['highest', 'sum']).text).toContain('banner × 2, each from another caster');
  });

  it('counts an example once, however many stats it lists', () => {
    const stats = { attack: {}, power: { derived: '2 * attack' } };
    const buffExamples = [
      { name: 'Armed', given: {}, buffs: ['a'], stats: { attack: 5, power: 10 } },
    ];
    const { verdict } = review({ stats, buffs: { a: adds(5) }, buffExamples }, [
      '"add":5',
      '"add":6',
    ]);
    expect(verdict).toContain('1 example now fails');
  });

  it.each([
    ['buff "sword"', 'sword', 'blade'],
    ['stat "luck"', 'luck', 'fate'],
    ['fact "night"', 'night', 'dusk'],
    ['choice "cave" of zone', 'cave', 'mine'],
  ])('says that losing the %s breaks saves and code', (name, from, to) => {
    const facts = { night: flag, zone: { kind: 'choice', of: ['town', 'cave'], default: 'town' } };
    const file = { facts, stats: { attack: {}, luck: {} }, buffs: { sword: adds(5) } };
    const { verdict, breaks } = review(file, [from, to]);
    expect([verdict, ...breaks]).toEqual([
      expect.stringContaining('break saves'),
      expect.stringContaining(name),
    ]);
  });
});
