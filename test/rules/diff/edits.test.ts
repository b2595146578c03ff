import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { diffRulebooks, formatRulebook, parseRulebook } from '../../../src/rules/index.js';
import { compileRulebook, DEFAULT_STEPS, editsBetween } from '../../../src/rules/internal.js';
import { CLEAN, SAME_AS_CLEAN } from '../support/rulebook-files.js';
import { gameText, presetText, versions } from './support.js';

const editsOf = (before: unknown, after: unknown) =>
  editsBetween(compileRulebook(before), compileRulebook(after));
const edits = (...args: Parameters<typeof versions>) => editsOf(...versions(...args));
const lines = (...args: Parameters<typeof versions>) =>
  edits(...args).map(({ kind, path, text }) => `${kind} ${path}: ${text}`);
const between = (before: object, after: object) =>
  editsOf({ version: 1, chain: [], ...before }, { version: 1, chain: [], ...after }).map(
    ({ path, text }) => `${path}: ${text}`,
  );
const mmo = presetText('mmo');

describe('two spellings of one file', () => {
  it.each(readdirSync('assets/rulebooks'))('%s and its formatted text have no edits', (name) => {
    const text = presetText(name.replace('.json', ''));
    const diff = diffRulebooks(
      JSON.parse(text),
      parseRulebook(formatRulebook(parseRulebook(text))),
    );
    expect(diff).toMatchObject({
      edits: [],
      exhaustive: true,
      levels: [],
      examples: [],
      stats: [],
    });
  });

  it('have no edits, however they were saved', () => {
    for (const text of Object.values(SAME_AS_CLEAN)) {
      expect(editsOf(parseRulebook(CLEAN), parseRulebook(text))).toEqual([]);
    }
  });

  it.each([
    ['total * (dungeon ? 2.75 : 2)', '=(total)×( dungeon?2.750:2.0 )'],
    ['floor(total * rate)', 'FLOOR(total*rate)'],
    ['floor(total * rate)', 'Math.floor(total * rate)'],
    ['(dungeon ? 2.75 : 2)', 'IF(dungeon, 2.75, 2)'],
    ['zoneXp(zone)', 'ZONEXP(zone)'],
    ['"to": 0', '"to": "(0)"'],
    ['"3": 1.166', '"03.0": "1.1660"'],
    ['{ "elite": true }', '"elite"'],
    ['{ "levelGap": { "max": -1 } }', '"levelGap ≤ −1"'],
    ['"id": "rate",', '"id": "rate", "when": {}, "stop": false, "enabled": true,'],
    ['"elite": "d100 <= 5"', '"elite": "roll(100)≤5"'],
    ['"version": 1,', '"$schema": "rules.schema.json", "version": 1,'],
    ['100 * round(8', '100*ROUND(8'],
  ])('%s is %s', (from, to) => {
    expect(diffRulebooks(...versions(mmo, [from, to]))).toMatchObject({
      edits: [],
      exhaustive: true,
      tried: 0,
    });
  });

  it('do not take a label for a formula', () => {
    expect(lines(mmo, ['"label": "Rested",', '"label": "(Rested)",'])).toHaveLength(1);
  });
});

describe('an edit of stats, buffs, weights or a list of costs', () => {
  const survivor = gameText('survivor');
  const USUAL_STEPS = JSON.stringify(DEFAULT_STEPS).slice(1, -1);

  it('is none where a default is written out', () => {
    expect([
      ...lines(survivor, [
        '"might": {}',
        `"might": { "min": 0, "decimals": 0, "steps": [${USUAL_STEPS}] }`,
      ]),
      ...lines(
        survivor,
        ['"turns": 30', '"turns": 30, "tags": []'],
        ['"add": 40', '"add": "(40)"'],
      ),
      ...lines(gameText('tactics'), ['"toNext"', '"maxLevel": 15, "toNext"']),
      ...lines(gameText('tabletop'), ['[0, 300', '[300'], ['"3": -20', '"3": "-20.0"']),
    ]).toEqual([]);
  });

  it('names the step, the buff, the weight or the level', () => {
    expect([
      ...lines(
        survivor,
        ['"might": {}', `"might": { "steps": [${USUAL_STEPS}, { "to": "value + 1" }] }`],
        ['"turns": 30', '"turns": 20'],
        ['"add": 40', '"add": 0'],
      ),
      ...lines(gameText('tactics'), ['"kill": 3', '"kill": 4'], ['[100, 100', '[100, 120']),
    ]).toEqual([
      'added stats.might.steps[4]: Added step 5 of the stat might: to: value + 1',
      'changed buffs.plate.stats.armour.add: Changed armour (add) in the buff “Plate”: 40 → 0',
      'changed buffs.curse.turns: Changed the duration of the buff “Curse”: 30 → 20',
      'changed curve.toNext: Changed the XP to leave level 2: 100 → 120',
      'changed typicalFight.action.kill: Changed the weight of kill for action in the typical fight: 3 → 4',
    ]);
  });
});

describe('an edit of the chain', () => {
  it('names the link, the field, and both values', () => {
    expect(edits(presetText('stacking'), ['"wins": 6, "xp": 30', '"wins": 6, "xp": 35'])).toEqual([
      {
        kind: 'changed',
        path: 'chain[3].chain[0].xp',
        link: ['streak-tier', 'inferno'],
        text: 'Changed the XP of “Inferno”: 30 → 35',
      },
    ]);
  });

  it('gives conditions by their labels, and of a long formula the part that differs', () => {
    expect(lines(mmo, ['"min": 3', '"min": 4'], ['level <= 39', 'level <= 41'])).toEqual([
      'changed values.greyLevel: Changed the value greyLevel: … 0 : level <= 39 ? level - 5 … → … 0 : level <= 41 ? level - 5 …',
      'changed chain[6].when: Changed the condition of “Group bonus”: group size 3 or more → group size 4 or more',
    ]);
  });

  const link = (id: string, xp = id.charCodeAt(0), more = {}) => ({
    type: 'bonus',
    id,
    xp,
    ...more,
  });
  const chain = (ids: string) => ({ chain: [...ids].map((id) => link(id)) });

  it('is one move where one link jumps over several', () => {
    expect(between(chain('abcd'), chain('bcda'))).toEqual([
      'chain[3]: Moved “a” from place 1 to 4, after “d”',
    ]);
    expect(between(chain('abcd'), chain('dabc'))).toEqual([
      'chain[0]: Moved “d” from place 4 to 1, at the start',
    ]);
  });

  it('is no move where links only make room', () => {
    expect(between(chain('abc'), chain('bxc'))).toEqual([
      'chain[0]: Removed the link “a”: bonus xp 97',
      'chain[1]: Added the link “x” after “b”: bonus xp 120',
    ]);
  });

  it('follows a link that is renamed, turned off or of another type', () => {
    const after = [
      link('z', 97),
      link('b', 98, { enabled: false, chance: 5 }),
      { type: 'group', id: 'c', chain: [link('c')] },
    ];
    expect(between(chain('abc'), { chain: after })).toEqual([
      'chain[0].id: Changed the id of “z”: a → z',
      'chain[1].enabled: Turned off “b”',
      'chain[1].chance: Added the chance of “b”: 5',
      'chain[2]: Changed “c”: bonus xp 99 → group mode first, of 1 link',
    ]);
  });
});

describe('an edit elsewhere', () => {
  it('names the fact, the row, the example or the part of the typical fight', () => {
    expect(
      lines(
        mmo,
        ['"max": 5', '"max": 8'],
        ['"8": 6', '"9": 6'],
        ['"xp": 95', '"xp": 96'],
        ['<= 5"', '<= 9"'],
        ['"maxLevel": 80', '"maxLevel": 70'],
        ['"stack"', '"first"'],
      ),
    ).toEqual([
      'changed mode: Changed the mode: stack → first',
      'changed facts.party.max: Changed the maximum of the fact “Group size”: 5 → 8',
      'moved tables.fade.9: Moved row 8 of the table fade to start at 9',
      'changed curve.maxLevel: Changed the level cap: 80 → 70',
      'changed examples[1].xp: Changed the XP of the example “An equal, alone”: 95 → 96',
      'changed typicalFight.elite: Changed elite in the typical fight: d100 <= 5 → d100 <= 9',
    ]);
  });

  it('is one edit for a list of levels, however many change', () => {
    const levels = (...after: number[]) => between({ levels: [10, 20, 30] }, { levels: after });
    expect(levels(10, 25, 30)).toEqual(['levels: Changed the XP at which level 3 begins: 20 → 25']);
    expect(levels(10, 20)).toEqual(['levels: Changed the level cap: 4 → 3']);
    expect(levels(11, 21, 31, 41)).toEqual([
      'levels: Changed the XP at which level 2 begins: 10 → 11, and for 2 later levels; and the level cap: 4 → 5',
    ]);
  });

  it('knows an example that is added, removed or renamed, in any order', () => {
    const example = (name: string, xp: number) => ({ name, given: { baseXp: xp }, xp });
    expect(
      between(
        { examples: [example('A', 1), example('B', 2), example('C', 3)] },
        { examples: [example('D', 4), example('C', 3), example('Bee', 2)] },
      ),
    ).toEqual([
      'examples[0]: Removed the example “A”',
      'examples[0]: Added the example “D”',
      'examples[2].name: Changed the name of the example “Bee”: B → Bee',
    ]);
  });
});
