import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  BonusHandler,
  buildChain,
  defineLinkType,
  fightOf,
  GroupHandler,
  XpBonusHandler,
} from '../../../src/rules/index.js';
import type { Character, FightResult } from '../../../src/rules/index.js';
import { checkedDiff, diffOf, givens, presetText, versions } from './support.js';

const whole = { kind: 'whole', min: 0, default: 0 };
const facts = {
  ...{ gold: whole, kills: whole, depth: whole, party: { kind: 'whole', min: 1, default: 1 } },
  luck: { kind: 'number', default: 0 },
  night: { kind: 'boolean', default: false },
  tier: { kind: 'choice', of: ['trash', 'elite', 'boss'], default: 'trash' },
};
const adjust = (id: string, to: string | number, when?: unknown, more = {}) => ({
  type: 'adjust',
  id,
  to,
  when,
  ...more,
});
const bonus = (id: string, xp: string | number, when?: unknown, more = {}) => ({
  type: 'bonus',
  id,
  xp,
  when,
  ...more,
});
/** It makes the kinds of fight endless, so that the search is tested and not the proof. */
const SPLIT = adjust('split', 'total / party');

describe('a threshold that moves by 1', () => {
  const found = (file: object, from: string, to: string) => {
    const { winners, losers, exhaustive } = diffOf({ facts, ...file }, [from, to]);
    expect(exhaustive).toBe(false);
    expect([...winners, ...losers]).not.toEqual([]);
    const size = ({ given }: { given: object }) => Object.keys(given).length;
    return [...winners, ...losers].sort((a, b) => size(a) - size(b))[0]!.given;
  };

  it('is found behind two other conditions, with only the facts that matter', () => {
    const chain = [bonus('a', 50, { tier: 'boss', kills: 777, gold: { min: 12345 } }), SPLIT];
    expect(found({ chain }, '12345', '12346')).toEqual({ tier: 'boss', kills: 777, gold: 12345 });
  });

  it.each([
    ['a formula', [bonus('a', 50, 'night and kills == 777 and 3 * gold + kills >= 9000')]],
    [
      'nested choices',
      [bonus('a', "tier == 'boss' ? (depth == 41 ? (gold > 9000 ? 9 : 1) : 2) : 3")],
    ],
    ['a product of truths', [bonus('a', '50 * (depth == 41) * (kills == 600) * (gold > 9000)')]],
    ['a negation', [bonus('a', 50, 'not (depth != 41 or kills < 600 or gold <= 9000)')]],
    ['a square', [bonus('a', 50, 'night and depth > 3 and sqrt(gold) * sqrt(gold + 0) >= 9000')]],
    [
      'a chance',
      [bonus('a', 50, 'night and depth == 41', { chance: 'gold >= 9000 ? 0.5 : 0.25' })],
    ],
    ['a cap', [adjust('a', 'min(total, 9000)', 'night and kills == 777')]],
    [
      'the total',
      [
        adjust('a', 'total * 3 + kills', { night: true }),
        adjust('b', 'total >= 9000 ? total * 2 : total', 'depth == 41 and night'),
      ],
    ],
    [
      'a total that the base XP does not feed',
      [adjust('a', 'kills + 7'), adjust('b', 'total > 9000 ? 0 : total', { tier: 'elite' })],
    ],
    [
      'a total with dice',
      [bonus('a', 'roll(20)'), adjust('b', 'total == 9000 ? 0 : total', { depth: 41 })],
    ],
    [
      'a link behind gates',
      [
        { type: 'gate', id: 'g', when: 'depth != 41' },
        { type: 'gate', id: 'h', when: 'kills != 777' },
        bonus('a', 5, 'gold > 9000'),
      ],
    ],
    [
      'a link that a later one hides',
      [bonus('a', 5, 'gold > 9000'), adjust('b', 0, 'not (depth == 41 and kills == 777)')],
    ],
    [
      'a group',
      [
        {
          type: 'group',
          chain: [
            bonus('a', 1, 'depth != 41'),
            bonus('b', 2, 'not night'),
            bonus('c', 3, 'gold > 9000'),
          ],
        },
      ],
    ],
    [
      'the three levels',
      [bonus('a', 5, 'enemyLevel == 9100 and levelGap >= 50 and level >= 9000')],
    ],
    ['a losing streak', [bonus('a', 5, 'night and rounds == 12 and loseStreak >= 9000')]],
    ['a decimal', [bonus('a', 5, 'night and depth == 41 and luck * 1000 > 9000')]],
  ])('is found in %s', (_, links) => {
    found({ chain: [...links, SPLIT] }, '9000', '9001');
  });

  it('is found among the 2,000 rows of a table that is read through a sum', () => {
    const rate = Object.fromEntries(Array.from({ length: 2000 }, (_, at) => [at * 10, at + 1]));
    const chain = [bonus('a', 'rate(gold + 2 * depth)', 'night and depth == 41'), SPLIT];
    expect(found({ tables: { rate }, chain }, '"9000"', '"9001"')).toEqual({
      night: true,
      depth: 41,
      gold: 8918,
    });
  });

  it('is found in the last of 200 links, of which only the first that applies pays', () => {
    const chain = Array.from({ length: 200 }, (_, at) =>
      bonus(`l${at}`, 'party + 1', { depth: at, kills: { min: 5000 + at } }),
    );
    expect(found({ mode: 'first', chain }, '5199', '5200')).toMatchObject({
      depth: 199,
      kills: 5199,
    });
  });
});

describe('winners and losers', () => {
  const chain = [
    adjust('boss', 'total * 10', { tier: 'boss' }),
    adjust('party', 'total * 1.4 / party', { party: { min: 2 } }),
  ];

  it('shows both that parties gain and that bosses lose, the largest first', () => {
    const { winners, losers } = diffOf({ facts, chain }, ['* 10', '* 6'], ['1.4', '2']);
    expect(winners[0]).toMatchObject({ given: { party: 2, baseXp: 100 }, edits: [1] });
    expect(losers.map(({ given, before, after }) => [given, +before, +after])).toEqual([
      [{ tier: 'boss', baseXp: 100 }, 1000, 600],
    ]);
  });

  it('keeps a base XP where the change grows with it, and leads with the largest gain', () => {
    const party = { ...facts.party, max: 4 };
    const loot = bonus('loot', '2d6', undefined, { chance: 25 });
    const { winners } = diffOf({ facts: { party }, chain: [loot, SPLIT] }, [
      'total / party',
      'total * (0.8 + 0.2 * party) / party',
    ]);
    expect(winners[0]?.given).toEqual({ party: 4, baseXp: 100 });
  });

  it('gives each of several edits its own fight, and shows them together too', () => {
    const seven = Array.from({ length: 7 }, (_, at) => `s${at}`);
    const file = (rate: (at: number) => number) => ({
      ...{
        version: 1,
        mode: 'stack',
        facts: Object.fromEntries(seven.map((name) => [name, facts.night])),
      },
      chain: seven.map((name, at) => adjust(name, `total * ${rate(at)}`, name)),
    });
    const { winners } = checkedDiff(file(() => 1) as never, file((at) => at + 2) as never);
    expect(givens(winners)).toEqual(
      [seven, ...seven.toReversed().map((name) => [name])].map((names) => ({
        ...Object.fromEntries(names.map((name) => [name, true])),
        baseXp: 100,
      })),
    );
  });

  it('finds the fights in which two links that swapped places both apply', () => {
    const [a, b] = [
      bonus('a', 50, 'depth == 41 and night'),
      adjust('b', 'total * 2', 'kills == 777 and gold > 9000'),
    ];
    const { losers } = checkedDiff(
      ...([
        [a, b],
        [b, a],
      ].map((chain) => ({ version: 1, mode: 'stack', facts, chain })) as [never, never]),
    );
    expect(givens(losers)).toEqual([{ depth: 41, night: true, kills: 777, gold: 9001 }]);
  });

  it('starts from the typical fight, even if it fails at some levels', () => {
    const typicalFight = { gold: '7001 * 13 + 0 / (level > 10)' };
    const chain = [bonus('a', 5, 'mod(gold, 100003) * 2 == mod(gold, 100019) + 91013')];
    const { winners } = diffOf({ facts, chain, typicalFight }, ['"xp":5', '"xp":6']);
    expect(givens(winners)).toEqual([{ gold: 91013 }]);
  });

  it('names a default on which the change depends', () => {
    const { losers } = diffOf(presetText('chat-levels'), ['"max": 59', '"max": 60']);
    expect(losers).toMatchObject([{ given: {}, defaults: { seconds: 60 } }]);
  });

  it('sees that a new default changes the fights that leave the fact out', () => {
    const { winners } = diffOf(
      { facts: { rate: { kind: 'whole', default: 1 } }, chain: [bonus('a', 'rate')] },
      ['"default":1', '"default":2'],
    );
    expect(givens(winners)).toEqual([{}]);
  });

  it('reports other odds with the same mean, and does not call them the same', () => {
    const diff = diffOf({ chain: [bonus('a', 'roll(6) + roll(6)')] }, ['roll(6) + roll(6)', '7']);
    expect(diff).toMatchObject({ winners: [], losers: [], reshaped: [{ given: {} }] });
  });

  it('gives the same answer every time, and as JSON', () => {
    const run = () =>
      JSON.stringify(diffOf(presetText('stacking'), ['"chance": 25', '"chance": 30']));
    expect(run()).toBe(run());
    expect(JSON.parse(run()).winners[0]).toEqual({
      given: { level: 2, baseXp: 100 },
      before: '340/3',
      after: '115',
    });
  });
});

describe('a fight on which only one file fails', () => {
  const file = { facts, chain: [adjust('a', 'total / (1 + kills)', { night: true })] };

  it('is found where the new one divides by 0', () => {
    const { failures } = diffOf(file, ['1 + kills', 'kills - 777']);
    expect(failures).toEqual([
      {
        given: { night: true, kills: 777 },
        fails: 'after',
        error: expect.stringContaining('divides by 0'),
      },
    ]);
  });

  it('is found where a fact loses its default, or gains a choice', () => {
    expect(diffOf(file, ['"boolean","default":false', '"boolean"']).failures).toMatchObject([
      { given: {}, fails: 'after' },
    ]);
    const tiers = { facts, chain: [bonus('a', 1, { tier: 'boss' })] };
    expect(diffOf(tiers, ['"elite",', '"elite","rare",']).failures).toMatchObject([
      { given: { tier: 'rare' }, fails: 'before' },
    ]);
  });

  it('is not one whose odds are too much work', () => {
    const diff = diffOf({ chain: [bonus('a', 'roll(1000000) * roll(1000000)')] }, [
      '* roll',
      '+ roll',
    ]);
    expect(diff).toMatchObject({
      exhaustive: false,
      failures: [],
      losers: [{ sampled: true }],
      incomplete: ['fights'],
    });
  });
});

describe('exhaustive', () => {
  const proves = (chain: object[], from: string, to: string) => {
    const { exhaustive, winners, losers, reshaped, failures } = diffOf({ facts, chain }, [
      from,
      to,
    ]);
    expect([...winners, ...losers, ...reshaped, ...failures]).toEqual([]);
    return exhaustive;
  };

  it('holds without a fight where no edit reaches what is paid', () => {
    expect(
      diffOf(presetText('mmo'), ['"Elite"', '"Champion"'], ['"id": "rate"', '"id": "server"']),
    ).toMatchObject({ tried: 0, exhaustive: true, levels: [] });
  });

  it('holds where facts are only compared with constants', () => {
    expect(proves([bonus('a', 5, 'gold >= 10 and luck < 0.5')], '>= 10', '> 3 * 3')).toBe(true);
  });

  it('does not hold where a fact or the total takes part in a sum', () => {
    expect(proves([bonus('a', 'gold * 2')], 'gold * 2', 'gold + gold')).toBe(false);
    expect(proves([adjust('a', 'total * 2')], 'total * 2', 'total + total')).toBe(false);
    expect(proves([bonus('a', 5, 'luck > 1 / 3')], '>', '>=')).toBe(false);
  });

  it('tells a fixed total from a base XP that happens to equal it', () => {
    const { winners, losers } = diffOf(
      { chain: [adjust('a', 100, undefined, { enabled: false })] },
      ['false', 'true'],
    );
    expect([...winners, ...losers]).not.toEqual([]);
  });

  it('never hides a difference that brute force finds', () => {
    const small = { size: { kind: 'whole', min: 0, max: 3, default: 0 }, luck: facts.luck };
    const test = fc
      .tuple(
        fc.constantFrom(
          'level',
          'enemyLevel',
          'levelGap',
          'winStreak',
          'loseStreak',
          'baseXp',
          'luck',
          'size + 1',
        ),
        fc.constantFrom('<', '<=', '==', '!=', '>', '>='),
        fc.constantFrom(0, 1, 1.5, 2, 3),
      )
      .map((parts) => parts.join(' '));
    const when = fc.array(test, { minLength: 1, maxLength: 3 }).map((tests) => tests.join(' and '));
    const link = fc.oneof(
      when.map((when) => ({ type: 'gate', when })),
      fc.record({ type: fc.constant('bonus'), when, xp: fc.constantFrom(0, 1, 'size') }),
      fc.record({ type: fc.constant('adjust'), when, to: fc.constantFrom(0, 2) }),
    );
    const axes = {
      level: [1, 2, 3, 4, 7],
      enemyLevel: [1, 2, 3, 4, 5, 8],
      baseXp: [0, 1, 2, 3, 4],
      luck: [-1, 0, 0.5, 1, 1.2, 1.5, 1.7, 2, 2.5, 3, 4],
      size: [0, 1, 2, 3],
    };
    const dice = fc.record({
      ...Object.fromEntries(
        Object.entries(axes).map(([name, values]) => [name, fc.constantFrom(...values)]),
      ),
      streak: fc.integer({ min: -4, max: 4 }),
    });
    const fights = fc
      .sample(dice, { seed: 1, numRuns: 1500 })
      .map(({ streak, ...given }) =>
        fightOf({ ...given, [streak < 0 ? 'loseStreak' : 'winStreak']: Math.abs(streak) }),
      );
    let proofs = 0;
    const property = fc.property(fc.array(link, { maxLength: 2 }), link, link, (shared, a, b) => {
      const files = [a, b].map((last) => ({
        version: 1,
        facts: small,
        chain: [...shared, last].map((each, at) => ({ ...each, id: `l${at}` })),
      }));
      const { exhaustive, winners, losers } = checkedDiff(...(files as [never, never]));
      const [before, after] = files.map((file) => buildChain(file));
      const gains = new Set(
        fights.map((fight) => Math.sign(after!.handle(...fight) - before!.handle(...fight))),
      );
      proofs += Number(exhaustive);
      if (exhaustive && gains.size + Number(!gains.has(0)) > 1)
        expect([...winners, ...losers]).not.toEqual([]);
    });
    fc.assert(property, { seed: 20, numRuns: 60 });
    expect(proofs).toBeGreaterThan(40);
  });
});

describe("a game's own link types", () => {
  class Marathon extends XpBonusHandler {
    constructor(
      id: string,
      readonly rounds: number,
    ) {
      super(id);
    }
    decide(_: Character, fight: FightResult & { night?: boolean }) {
      return fight.night && fight.rounds >= this.rounds ? 40 : ('pass' as const);
    }
  }
  const linkTypes = [
    defineLinkType({
      type: 'marathon',
      fields: { rounds: { kind: 'whole' } },
      create: (link) => new Marathon(link.id, link.rounds),
    }),
    defineLinkType({
      type: 'bounty',
      fields: { on: { kind: 'conditions', formula: true } },
      create: ({ id, on }, scope) => new BonusHandler({ id, when: on as string, xp: 5, ...scope }),
    }),
    defineLinkType({
      type: 'bundle',
      fields: { links: { kind: 'chain' } },
      create: ({ id, links }) => new GroupHandler({ id, chain: links }),
    }),
  ];
  const diff = (chain: object[], ...edits: [string, string][]) =>
    checkedDiff(...(versions({ facts, chain }, ...edits) as [never, never]), { linkTypes });

  it('are searched by their numbers, their conditions and their members', () => {
    expect(givens(diff([{ type: 'marathon', rounds: 731 }], ['731', '732']).losers)).toEqual([
      { night: true, rounds: 731 },
    ]);
    expect(
      givens(diff([{ type: 'bounty', on: 'depth == 41 and gold > 731' }], ['731', '732']).losers),
    ).toEqual([{ depth: 41, gold: 732 }]);
    expect(
      givens(
        diff([{ type: 'bundle', links: [bonus('a', 5, { gold: 731 })] }], ['731', '732']).winners,
      ),
    ).toContainEqual({ gold: 732 });
  });

  it('are proved the same only if nothing that they could read was edited', () => {
    const chain = [{ type: 'marathon', rounds: 731 }, bonus('a', 5, 'level > 3')];
    expect(diff(chain).exhaustive).toBe(true);
    expect(diff(chain, ['> 3', '>= 4'])).toMatchObject({
      exhaustive: false,
      winners: [],
      losers: [],
    });
  });
});
