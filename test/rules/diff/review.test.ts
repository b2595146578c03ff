import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { describe, expect, it } from 'vitest';
import { diffRulebooks } from '../../../src/rules/index.js';
import { reviewMarkdown, reviewOf } from '../../../src/rules/internal.js';
import { versions } from './support.js';

function review(...args: Parameters<typeof versions>) {
  const [before, after] = versions(...args);
  return reviewOf(diffRulebooks(before, after), before, after);
}
const cells = ({ sections }: ReturnType<typeof review>, key: string) =>
  sections.find((section) => section.key === key)?.rows.map((row) => row.cells.join(' | '));

describe('levels', () => {
  const file = {
    curve: { maxLevel: 40, total: '100 * level ^ 2' },
    chain: [],
    typicalFight: { baseXp: 50 },
  };

  it('gives the level that characters would have with their XP, and the fights to each', () => {
    const { levels } = diffRulebooks(...versions(file, ['100 *', '150 *']));
    expect(levels).toHaveLength(40);
    expect(levels[29]).toEqual({
      ...{ level: 30, becomes: 24, becomesAtMost: 25 },
      before: { total: 90_000, fightsSoFar: 1800 },
      after: { total: 135_000, fightsSoFar: 2700 },
    });
  });

  it('says so in the verdict and in a few rows', () => {
    const slower = review(file, ['100 *', '150 *']);
    expect(slower.verdict).toBe(
      '1 edit: every fight pays the same XP; level 40 characters would be level 32; level 40 takes 50% more fights to reach.',
    );
    expect(cells(slower, 'levels')).toHaveLength(5);
    expect(cells(slower, 'levels')).toContain(
      'Level 30 | 90,000 → 135,000 | 1,800 → 2,700 (+50%) | 122 → 183 | level 24 or 25',
    );
    expect(review(file, ['100 *', '50 *']).verdict).toContain(
      'level 29 characters would be level 40; level 40 takes 50% fewer fights',
    );
  });

  it('follows a new cap, and a new typical fight', () => {
    expect(review(file, ['40', '38']).verdict).toContain(
      'the level cap goes from 40 to 38; level 40 characters would be level 38',
    );
    expect(cells(review(file, ['40', '41']), 'levels')).toContain(
      'Level 41 | none → 168,100 | none → 3,362',
    );
    expect(cells(review(file, ['50', '100']), 'levels')).toContain(
      'Level 40 | 3,200 → 1,600 (−50%) | ',
    );
  });

  it('still compares the XP where a typical fight fails, and says why it has no fights', () => {
    const diff = diffRulebooks(
      ...versions(file, ['50', '"50 / (level - 3) ^ 2"'], ['100 *', '150 *']),
    );
    expect(diff.levels[1]).toMatchObject({ before: { total: 400 }, after: { total: 600 } });
    expect(diff.notes).toEqual([expect.stringMatching(/^The new file’s fights.*divides by 0/)]);
  });

  it('reports progress that never falls, and is cancelled by what the listener throws', () => {
    const files = versions({ ...file, typicalFight: { baseXp: 'roll(100)' } }, ['100 *', '150 *']);
    const shares: number[] = [];
    diffRulebooks(...files, { onProgress: (share) => shares.push(share) });
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBeGreaterThan(0.66);
    const cancel = () => expect.fail('Cancelled');
    expect(() => diffRulebooks(...files, { onProgress: cancel })).toThrow('Cancelled');
  });
});

describe('the verdict', () => {
  const file = {
    facts: { party: { kind: 'whole', min: 1, default: 1, label: 'Party size' } },
    chain: [{ type: 'adjust', to: 'total * 2 / party' }],
    examples: [{ name: 'Two', given: { baseXp: 100, party: 2 }, xp: 100 }],
  };

  it('says "the same" only of what is proved', () => {
    expect(review(file).verdict).toBe('No edits: the two files mean the same.');
    expect(review(file, ['"Party size"', '"Party"']).verdict).toBe(
      '1 edit: every fight pays the same XP.',
    );
    const sampled = review(file, ['total * 2', '(total + total)']);
    expect(sampled.verdict).toMatch(/^1 edit: no difference in [\d,]+ fights\.$/);
    expect(JSON.stringify(sampled)).not.toMatch(/same/i);
  });

  it('counts the examples that now fail', () => {
    const changed = review(file, ['* 2', '* 3']);
    expect(changed.verdict).toBe('1 edit: some fights pay more (+50%); 1 example now fails.');
    expect(cells(changed, 'examples')).toEqual(['Two | 100 | 150 | 100: fails']);
    expect(review(file, ['* 2', '* 3'], ['"xp":100', '"xp":150']).verdict).not.toContain('example');
  });

  it('leads with fights that now fail', () => {
    expect(review(file, ['/ party', '/ (party - 1)']).verdict).toMatch(
      /^1 edit: some fights now fail;/,
    );
  });

  it('says when fights no longer fail, or only their odds change', () => {
    const broken = {
      ...file,
      chain: [{ type: 'adjust', to: '0 * 1 / (party - 7)' }],
      examples: [],
    };
    const mended = review(broken, ['party - 7', 'party']);
    expect(mended.verdict).toBe('1 edit: some fights no longer fail.');
    expect(mended.sections[1]?.lines).toEqual([
      expect.stringMatching(/^Party size 7: no longer fails/),
    ]);
    expect(review({ chain: [{ type: 'bonus', xp: '2d6' }] }, ['2d6', '7']).verdict).toBe(
      '1 edit: some fights have other odds but the same mean.',
    );
  });

  it('names a fight by its labels, and by the defaults that the edit turns on', () => {
    const facts = {
      wet: { kind: 'boolean', default: true, label: 'Rain, or snow' },
      hits: { kind: 'whole', default: 3, label: 'Players who hit it' },
    };
    const chain = [{ type: 'bonus', when: 'not wet and hits >= 3', xp: 5 }];
    expect(cells(review({ facts, chain }, ['>= 3', '>= 4']), 'losers')).toEqual([
      'not Rain, or snow; Players who hit it: 3 | 5 | 0 | −5 (−100%)',
    ]);
  });

  it('shows a tiny change as more than nothing, and a gain from nothing without a percent', () => {
    const rare = { chain: [{ type: 'bonus', xp: 1, chance: 0.01, when: { won: false } }] };
    expect(cells(review(rare, ['0.01', '0.02']), 'winners')).toEqual([
      'A loss | 0.0001 | 0.0002 | +0.0001 (+100%)',
    ]);
    expect(cells(review(rare, ['0.01', '0']), 'losers')).toEqual([
      'A loss | 0.0001 | 0 | −0.0001 (−100%)',
    ]);
    expect(cells(review({ chain: [{ type: 'bonus', xp: 0 }] }, [':0', ':5']), 'winners')).toEqual([
      'A plain fight | 0 | 5 | +5',
      'Base XP 10 | 10 | 15 | +5 (+50%)',
    ]);
  });

  it('counts every edit, but lists twenty', () => {
    const table = (value: number) => ({
      version: 1,
      chain: [],
      tables: { t: Object.fromEntries(Array.from({ length: 50 }, (_, at) => [at, value])) },
    });
    const { verdict, sections } = reviewOf(diffRulebooks(table(1), table(2)), {}, {});
    expect([verdict.slice(0, 8), sections[0]?.lines.length, sections[0]?.lines.at(-1)]).toEqual([
      '50 edits',
      21,
      '… and 30 more',
    ]);
  });
});

describe('Markdown', () => {
  const markdown = (label: string) =>
    reviewMarkdown(
      review(
        {
          facts: { on: { kind: 'boolean', default: false, label } },
          chain: [{ type: 'bonus', when: 'on', xp: '2 * 5' }],
        },
        ['2 * 5', '3 * 5'],
      ),
    );

  it('has a heading and a table for each part', () => {
    expect(markdown('Night')).toContain(
      '**1 edit: some fights pay more (+50%).**\n\n### Edits\n\n- Changed the XP of “bonus”: 2 \\* 5 → 3 \\* 5\n\n' +
        '### Winners\n\n| Fight | XP before | XP after | Change |\n| :-- | --: | --: | --: |\n| Night | 10 | 15 | +5 (+50%) |\n',
    );
  });

  it.each([
    ['a | b\\', 'a \\| b\\\\'],
    ['<img src=x> &amp;', '&lt;img src=x&gt; &amp;amp;'],
    ['**[a](b)** `c` _d_ ~e~ $f$', '\\*\\*\\[a\\](b)\\*\\* \\`c\\` \\_d\\_ \\~e\\~ \\$f\\$'],
    ['two\n# lines', 'two \\# lines'],
    ['@team #12 :fire:', '@&#8288;team \\#&#8288;12 :&#8288;fire:'],
    ['https://example.com www.example.com', 'https\\://example.com www\\.example.com'],
  ])('keeps the label %j as text', (label, text) => {
    expect(markdown(label)).toContain(`\n| ${text} | 10 | 15 |`);
    const options = { extensions: [gfm()], htmlExtensions: [gfmHtml()], allowDangerousHtml: true };
    const [, cell] = /<tbody>\n<tr>\n<td[^>]*>(.*)<\/td>\n<td[^>]*>10</.exec(
      micromark(markdown(label), options),
    )!;
    const escaped = label
      .replace('\n', ' ')
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;');
    expect(cell!.replaceAll('\u2060', '')).toBe(escaped);
  });
});
