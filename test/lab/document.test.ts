import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { asWritten } from '../../src/lab/draft/document.js';
import { documentOf, withRules, withText } from '../../src/lab/draft/document.js';
import { asShown, retyped } from '../../src/lab/draft/text/retype.js';
import { renamed } from '../../src/lab/draft/rename/entries.js';
import { checkRulebook, seededDice, formatRulebook, parseRulebook } from '../../src/rules/index.js';
import { RulebookError, type Dice } from '../../src/rules/index.js';
import { commented, stepTo } from './commented.js';

type Json = Record<string, unknown>;
type Rules = Json & { chain: Json[]; tables: Record<string, Json>; levels: number[] };

const open = (text: string) => documentOf(parseRulebook(text), text);
const copyOf = (text: string) =>
  JSON.parse(JSON.stringify(asWritten(parseRulebook(text)))) as Rules;

function edited(text: string, edit: (rules: Rules) => unknown) {
  const rules = copyOf(text);
  edit(rules);
  return withRules(open(text), checkRulebook(rules)).text;
}

const FILE = `// Tuned for the spring patch
{
  "version": 1,
  "levels": [
    300, // level 2
    900 // level 3
  ],
  "tables": { "gap": { "-5": 0, "+5": 2.0 } },
  "chain": [
    // Only newcomers
    { "xp": 25, "type": "level" }, // was 20

    // Gambles

    /* A pair pays */
    { "type": "casino" },
    { "type": "win-streak", "wins": 3 } // last
  ]
}
`;

describe('an edit to a commented file', () => {
  it.each<[string, (rules: Rules) => unknown, string, string]>([
    ['a number', ({ chain }) => (chain[0]!.xp = 30), '"xp": 25', '"xp": 30'],
    ['a default', ({ chain }) => (chain[1]!.xp = 7), '"casino" }', '"casino", "xp": 7 }'],
    [
      'a switch',
      ({ chain }) => (chain[1]!.enabled = false),
      '"casino" }',
      '"casino", "enabled": false }',
    ],
    ['an id', ({ chain }) => (chain[2]!.id = 'hot'), '"win-streak",', '"win-streak", "id": "hot",'],
    ['a row', ({ tables }) => (tables.gap![5] = 3), '2.0', '3'],
    ['a new row', ({ tables }) => (tables.gap![0] = 1), '"+5"', '"0": 1, "+5"'],
    ['a name', (rules) => (rules.tables = { step: rules.tables.gap! }), '"gap"', '"step"'],
    [
      'a level',
      (rules) => (rules.levels = [900, 2700]),
      '300, // level 2\n    900',
      '900, // level 2\n    2700',
    ],
    [
      'a new level',
      ({ levels }) => levels.push(2700),
      '900 // level 3',
      '900, // level 3\n    2700',
    ],
    [
      'a removed link',
      ({ chain }) => chain.pop(),
      ',\n    { "type": "win-streak", "wins": 3 } // last',
      '',
    ],
  ])('changes nothing but %s', (_, edit, before, after) => {
    expect(edited(FILE, edit)).toBe(FILE.replace(before, after));
  });

  it('moves a link with its comments, and leaves a heading where it stands', () => {
    expect(edited(FILE, ({ chain }) => chain.reverse())).toContain(`"chain": [
    { "type": "win-streak", "wins": 3 }, // last

    // Gambles

    /* A pair pays */
    { "type": "casino" },
    // Only newcomers
    { "xp": 25, "type": "level" } // was 20
  ]`);
  });

  it('gives the same text again when it is taken back', () => {
    for (const edit of [
      ({ chain }: Rules) => chain.reverse(),
      ({ chain }: Rules) => (chain[1]!.enabled = !chain[1]!.enabled),
    ]) {
      expect(edited(edited(FILE, edit), edit)).toBe(FILE);
    }
  });

  it("writes a new part with the file's indent and line endings", () => {
    const text = '{\r\n\t"version": 1,\r\n\t"chain": [] // none yet\r\n}';
    const grown = edited(text, (rules) => {
      rules.chain.push({ type: 'casino' });
      rules.tables = { gap: { 1: 2 } };
    });
    expect(grown.split('\r\n')).toEqual([
      '{',
      '\t"version": 1,',
      '\t"tables": {',
      '\t\t"gap": { "1": 2 }',
      '\t},',
      '\t"chain": [',
      '\t\t{ "type": "casino", "xp": 25 }',
      '\t] // none yet',
      '}',
    ]);
  });

  it('drops levels that were listed beside a curve, once the curve changes', () => {
    const text =
      '{ "version": 1, "levels": [10], "curve": { "maxLevel": 2, "toNext": 10 }, "chain": [] }';
    expect(edited(text, (rules) => (rules.curve = { maxLevel: 3, toNext: 10 }))).toBe(
      '{ "version": 1, "curve": { "maxLevel": 3, "toNext": 10 }, "chain": [] }',
    );
  });

  it.each<[string, string, (rules: Rules) => unknown, string]>([
    [
      'levels from 0',
      '"levels": [0, 300, 900], "chain": []',
      (rules) => (rules.levels = [300, 800]),
      '"levels": [0, 300, 800], "chain": []',
    ],
    [
      'no levels',
      '"levels": [], "chain": []',
      (rules) => (rules.levels = [300]),
      '"levels": [300], "chain": []',
    ],
    [
      'numbers in quotes',
      '"values": { "a": "1.50", "b": "a*2" }, "chain": []',
      (rules) => (rules.values = { a: 1.5, b: 'a*3' }),
      '"values": { "a": "1.50", "b": "a*3" }, "chain": []',
    ],
    [
      'a type in capitals',
      '"chain": [{ "type": "Casino", "xp": "25" }]',
      ({ chain }) => (chain[0]!.xp = 30),
      '"chain": [{ "type": "Casino", "xp": 30 }]',
    ],
    [
      'no chain',
      '"stats": { "luck": {} }',
      (rules) => (rules.stats = { luck: { max: 9 } }),
      '"stats": { "luck": { "max": 9 } }',
    ],
  ])('keeps the spelling of a file with %s', (_, before, edit, after) => {
    expect(edited(`{ "version": 1, ${before} }`, edit)).toBe(`{ "version": 1, ${after} }`);
  });

  it('gives a file of stats its first link', () => {
    const text = '{\n  "version": 1,\n  // Rolled at birth\n  "stats": { "luck": {} }\n}';
    const grown = edited(text, ({ chain }) => chain.push({ type: 'casino' }));
    expect(grown).toContain('// Rolled at birth\n  "stats": { "luck": {} }');
    expect(parseRulebook(grown).chain).toHaveLength(1);
  });

  it('goes into the last good text while the text is faulty', () => {
    const faulty = withText(withText(open(FILE), { text: '{' }), { text: '{ "' });
    const mended = withRules(faulty, { ...faulty.rulebook, name: 'Mine' });
    expect(mended.text).toBe(FILE.replace('1,', '1,\n  "name": "Mine",'));
  });

  it('is refused when the file would grow too large to be read', () => {
    const text = FILE + ' '.repeat(1_000_000 - FILE.length);
    expect(() => edited(text, (rules) => (rules.name = 'Mine'))).toThrow(RulebookError);
  });

  it('in the text box keeps the mark and each line ending', () => {
    const text = '\uFEFFa\r\nb\nc\r\nd\ne';
    expect(retyped(text, asShown(text).replace('c', 'x\ny'))).toBe('\uFEFFa\r\nb\nx\r\ny\r\nd\ne');
  });
});

interface Part {
  holder: Json | unknown[];
  key: string | number;
  address: string[];
}

function partsOf(holder: unknown, at: string[] = []): Part[] {
  if (typeof holder !== 'object' || holder === null) return [];
  const entries = Array.isArray(holder) ? [...holder.entries()] : Object.entries(holder);
  return entries.flatMap(([key, item]: [string | number, unknown]) => {
    const address = [...at, stepTo(item, key)];
    return [{ holder: holder as Json, key, address }, ...partsOf(item, address)];
  });
}

/** Changes, removes, moves or adds one part. Gives the address of what it removed. */
function editAtRandom(rules: Rules, dice: Dice): string[] | undefined {
  const parts = partsOf(rules);
  // Without the second draw, nearly every edit would be to a row or a level.
  const depth = dice.roll(4);
  const near = parts.filter(({ address }) => address.length <= depth);
  const { holder, key, address } = near[dice.roll(near.length) - 1]!;
  const value = (holder as Json)[key];
  const fresh = `n${dice.roll(1_000_000)}`;
  const kind = dice.roll(4);
  if (kind === 1 && typeof value === 'number') (holder as Json)[key] = value + 1;
  else if (kind === 1 && typeof value === 'boolean') (holder as Json)[key] = !value;
  else if (kind === 1 && (key === 'label' || key === 'to'))
    (holder as Json)[key] = `${String(value)} + 1`;
  else if (!Array.isArray(holder)) {
    if (kind === 2) return delete holder[key] ? address : undefined;
    holder[kind === 3 ? 'label' : String(dice.roll(90))] = kind === 3 ? fresh : 7;
  } else if (typeof value === 'number') {
    if (kind === 2) return holder.splice(-1) && [...address.slice(0, -1), String(holder.length)];
    holder.push(Number(holder.at(-1)) + 1);
  } else if (kind === 2) return holder.splice(Number(key), 1) && address;
  else if (kind === 3)
    holder.splice(dice.roll(holder.length) - 1, 0, ...holder.splice(Number(key), 1));
  else holder.splice(Number(key) + dice.roll(2) - 1, 0, { type: 'group', id: fresh, chain: [] });
  return undefined;
}

const PRESETS = readdirSync('assets/rulebooks').map(
  (name) =>
    JSON.parse(formatRulebook(parseRulebook(readFileSync(`assets/rulebooks/${name}`)))) as Rules,
);

const BY_NAME = {
  version: 1,
  facts: { tier: { kind: 'choice', of: ['trash', 'boss'], default: 'trash' } },
  values: { perHead: 0.1, rate: '1 + perHead' },
  tables: { tierRate: { trash: 0.5, boss: 10 } },
  curve: { toNext: [100, 150, 200, 250] },
  chain: [{ type: 'adjust', to: 'total * tierRate(tier) + 2d6' }],
  typicalFight: { tier: { trash: 70, boss: 5 } },
} as unknown as Rules;

it.each(PRESETS.filter(({ facts }) => facts))('no new name in $name loses a comment', (preset) => {
  const { text, owners } = commented(preset, seededDice(String(preset.name)));
  let document = open(text);
  for (const section of ['facts', 'values', 'tables', 'stats', 'buffs'] as const) {
    const [name] = Object.keys(document.rulebook[section] ?? {});
    if (name === undefined) continue;
    const sections = renamed(document.rulebook, section, name, `new_${section}`);
    document = withRules(document, checkRulebook({ ...asWritten(document.rulebook), ...sections }));
  }
  expect(document.text).toContain('"new_');
  expect([...owners.keys()].filter((tag) => !document.text.includes(tag))).toEqual([]);
  expect(document.text.split('\n')).toHaveLength(text.split('\n').length);
});

it('after random edits, a randomly commented text means the rules, and has lost no other comment', () => {
  let made = 0;
  fc.assert(
    fc.property(fc.constantFrom(...PRESETS, BY_NAME), fc.nat(), (preset, seed) => {
      const dice = seededDice(String(seed));
      const named = structuredClone(preset);
      // A long curve would take most of the time.
      if (named.curve) named.curve = { ...named.curve, maxLevel: 4 };
      for (const { holder, key } of partsOf(named)) {
        if (key === 'type') (holder as Json).id ??= (holder as Json).type;
      }
      const { text, owners, ending } = commented(named, dice);
      let document = open(text);
      for (let count = 0; count < 12; count++) {
        const rules = copyOf(document.text);
        const removed = editAtRandom(rules, dice);
        let wanted;
        try {
          wanted = checkRulebook(rules);
        } catch {
          continue;
        }
        document = withRules(document, wanted);
        made += 1;
        expect(parseRulebook(document.text)).toEqual(wanted);
        expect(document.rulebook).toBe(wanted);
        for (const [tag, owner] of owners) {
          const found = document.text.split(tag).length - 1;
          if (found === 1) continue;
          expect([found, owner.slice(0, removed?.length)], document.text + tag).toEqual([
            0,
            removed,
          ]);
          owners.delete(tag);
        }
        expect(document.text.replaceAll(ending, '')).not.toMatch(/[\r\n]/);
        // Addresses go by id and by name, so they no longer hold.
        if (['id', 'name'].includes(removed?.at(-1) ?? '')) break;
      }
    }),
    { numRuns: 150 },
  );
  expect(made).toBeGreaterThan(600);
});
