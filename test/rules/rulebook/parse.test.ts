import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  buildChain,
  checkRulebook,
  formatRulebook,
  parseRulebook,
  RulebookError,
} from '../../../src/rules/index.js';
import { rulebooks } from '../support/arbitraries.js';
import { fixture, problemsOf, thrownBy } from '../support/helpers.js';
import { CLEAN, FAULTY, SAME_AS_CLEAN } from '../support/rulebook-files.js';

const problemsIn = (file: string | Uint8Array) => problemsOf(() => parseRulebook(file));
const withChain = (chain: unknown) => JSON.stringify({ version: 1, chain });

describe('a rulebook file', () => {
  it('may hold a Markdown fence inside a comment', () => {
    const text = `/* Try it:\n~~~\nxp-chain odds FILE\n~~~\n*/\n${withChain([{ type: 'casino' }])}`;
    expect(parseRulebook(text).chain).toMatchObject([{ type: 'casino' }]);
  });

  it('is offered the first of two names that are equally near a misspelt one', () => {
    const [problem] = problemsIn(withChain([{ type: 'gate', when: { damage: 1 } }]));
    expect(problem!.message).toContain('Did you mean "damageDealt"?');
  });

  it('is read with its defaults filled in', () => {
    expect(
      parseRulebook(
        withChain([
          { type: 'level' },
          { type: 'win-streak' },
          { type: 'group', chain: [{ type: 'casino' }] },
        ]),
      ),
    ).toStrictEqual({
      version: 1,
      mode: 'first',
      chain: [
        { type: 'level', id: 'level', enabled: true, level: 1, xp: 25 },
        { type: 'win-streak', id: 'win-streak', enabled: true, wins: 3, xp: 25 },
        {
          type: 'group',
          id: 'group',
          enabled: true,
          mode: 'first',
          chain: [{ type: 'casino', id: 'casino', enabled: true, xp: 25 }],
        },
      ],
    });
  });

  it('of version 1 opens whole', () => {
    const rulebook = parseRulebook(fixture('rulebook-v1.json'));
    expect(rulebook).toMatchObject(JSON.parse(fixture('rulebook-v1.json')));
    expect(buildChain(rulebook).handlers.map(({ id }) => id)).toEqual([
      'winners-only',
      'underdog',
      'streak-tier',
      'casino',
      'lucky-find',
    ]);
  });

  it.each(readdirSync('assets/rulebooks'))('of the preset %s builds', (name) => {
    const rulebook = parseRulebook(readFileSync(`assets/rulebooks/${name}`));
    expect(buildChain(rulebook).handlers).toHaveLength(rulebook.chain.length);
  });

  it.each(Object.entries(SAME_AS_CLEAN))('with %s reads as the clean one', (_, file) => {
    expect(parseRulebook(file)).toStrictEqual(parseRulebook(CLEAN));
  });

  it('is read from an ArrayBuffer', () => {
    expect(parseRulebook(new TextEncoder().encode(CLEAN).buffer).name).toBe('Café ✦');
  });

  it.each(Object.entries(FAULTY))(
    'with %s is refused at its place',
    (_, [file, place, message]) => {
      const [first] = problemsIn(file);
      expect(`${first!.line}:${first!.column}`).toBe(place);
      expect(first!.message).toMatch(message);
    },
  );

  it('has all its faults reported together, in the order of the text', () => {
    const text =
      '{ "chain": [\r\n{ "type": "casnio", "xpp": 1, "xp": 1 }\r{ "type": "level", "xp": -1 }],\n"mode": "zzz", "version": 1 }';
    expect(thrownBy(() => parseRulebook(text)).message.split('\n')).toEqual([
      'line 2, column 11, chain[0].type: Unknown type "casnio". Did you mean "casino"? Valid: level, win-streak, casino, bonus, gate, group, adjust.',
      expect.stringMatching(/^line 2, column 21, chain\[0\]\.xpp: Unknown key "xpp"/),
      'line 3, column 1: Expected a comma before this.',
      'line 3, column 26, chain[1].xp: Expected a whole number from 0 to 1000000, but found -1.',
      'line 4, column 9, mode: Unknown mode "zzz". Valid: first, stack.',
    ]);
  });

  it('keeps its line numbers inside a Markdown fence, and places a missing key at its link', () => {
    expect(
      problemsIn('Here:\n```json\n{ "version": 1, "chain": [\n  { "type": "gate" }] }\n```'),
    ).toMatchObject([{ line: 4, column: 3, path: 'chain[0].when' }]);
  });

  it.each([
    [' // nothing\n', /empty/],
    ['[]', /is an object with "version" and "chain", not a list/],
    ['{ "chain": [] }', /Missing: add "version": 1/],
    ['{ "version": 0, "chain": [] }', /whole number of 1 or more, but found 0/],
    ['{ "version": 1 }', /Missing: add "chain", a list of links/],
    ['{ "version": 1, "chain": [], "levels": 5 }', /list of rising XP totals/],
    ['{ "version": 1, "chain": [], "levels": [5, "x", 9] }', /found "x"/],
    ['{ "version": 1, "chain": [], "__proto__": {} }', /Unknown key "__proto__"/],
    ['{ "version": 1, "chain": [', /cut short/],
    ["{ 'version': 1 }", /Cannot read "'version'"/],
    ['{\u00a0"version": 1 }', /invisible character U\+00A0/],
    ['{}\n{}', /holds one rulebook/],
    [Buffer.from(CLEAN, 'utf16le').toString(), /NUL characters/],
    [Buffer.from([0xff, 0xfe, 0x7b]), /not valid UTF-16/],
    [{ version: 1 } as never, /from text or bytes, not an object/],
    [withChain(['casino']), /Expected a link such as/],
    [withChain([{}]), /Missing: add "type", one of "level"/],
    [withChain([{ type: 'bonus' }]), /Missing: add one of "xp", "percent"/],
    [withChain([{ type: 'casino', wins: 3 }]), /Unknown key "wins"/],
    [withChain([{ type: 'casino', xp: 2.5 }]), /found 2.5/],
    [withChain([{ type: 'casino', xp: '1.000' }]), /found "1.000"/],
    [withChain([{ type: 'casino', xp: '' }]), /found ""/],
    [withChain([{ type: 'casino', xp: null }]), /found null/],
    [withChain([{ type: 'casino', enabled: 'no' }]), /Expected true or false/],
    [withChain([{ type: 'casino', label: 7 }]), /Expected text/],
    [withChain([{ type: 'level', level: 0 }]), /1 or more/],
    [withChain([{ type: 'win-streak', wins: 0 }]), /1 or more/],
    [withChain([{ type: 'bonus', xp: 1, chance: 101 }]), /from 0 to 100/],
    [withChain([{ type: 'gate', when: { level: [1, 2] } }]), /a whole number or { "min", "max" }/],
    [withChain([{ type: 'gate', when: { level: { mni: 1 } } }]), /Unknown key "mni"/],
    [
      withChain([{ type: 'casino' }, { type: 'casino', enabled: false }]),
      /"casino" is already taken by chain\[0\]/,
    ],
  ])('is refused, once, as %s', (file, message) => {
    expect(problemsIn(file).map((problem) => problem.message)).toEqual([
      expect.stringMatching(message),
    ]);
  });

  it('is refused rather than guessed at when it holds two fenced blocks', () => {
    const block = `\`\`\`\n${CLEAN}\`\`\`\n`;
    expect(() => parseRulebook(block + block)).toThrow(RulebookError);
  });

  it('gives a RulebookError or a valid rulebook however it is damaged', () => {
    const debris = fc.oneof(
      fc.constantFrom(...'{}[]",:/*\\-0e\n`', 'null', '[]', '{}', '1e999', ''),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const cuts = fc.array(fc.tuple(fc.nat(), fc.nat(8), debris), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(rulebooks(3), cuts, (rulebook, damage) => {
        const text = damage.reduce((whole, [at, length, put]) => {
          const start = at % (whole.length + 1);
          return whole.slice(0, start) + put + whole.slice(start + length);
        }, formatRulebook(rulebook));
        try {
          const parsed = parseRulebook(text);
          expect(checkRulebook(parsed)).toStrictEqual(parsed);
          buildChain(parsed);
        } catch (error) {
          if (!(error instanceof RulebookError)) throw error;
          expect(error.problems[0]!.line).toBeGreaterThan(0);
        }
      }),
      { numRuns: 1000 },
    );
  });
});

describe('the limits', () => {
  const casinos = (count: number) =>
    Array.from({ length: count }, (_, i) => ({ type: 'casino', id: `c${i}` }));
  const nested = (depth: number) =>
    `{"version":1,"chain":[${'{"type":"group","chain":['.repeat(depth)}${']}'.repeat(depth)}]}`;

  it('allow 1,000 links, those in groups counted', () => {
    expect(parseRulebook(withChain(casinos(1000))).chain).toHaveLength(1000);
    const groups = ['a', 'b', 'c'].map((id) => ({ type: 'group', id, chain: casinos(998) }));
    expect(problemsIn(withChain(groups))).toMatchObject([
      { path: 'chain[0].chain', message: expect.stringContaining('at most 1,000') },
    ]);
  });

  it('allow groups 8 deep, and any number side by side', () => {
    expect(buildChain(parseRulebook(nested(8))).handlers).toHaveLength(1);
    expect(
      parseRulebook(withChain(casinos(200).map(({ id }) => ({ type: 'group', id, chain: [] }))))
        .chain,
    ).toHaveLength(200);
    for (const depth of [9, 20_000])
      expect(() => parseRulebook(nested(depth))).toThrow(/at most 8 deep/);
  });

  it.each(['[', '{"a":', '[},', '{"a":],"b":', '[{]"a":', '{[}'])(
    'stop 50,000 of %s without overflowing the stack',
    (opening) => {
      expect(() => parseRulebook(opening.repeat(50_000))).toThrow(RulebookError);
    },
  );

  it('allow 1,000,000 XP a link', () => {
    expect(parseRulebook(withChain([{ type: 'casino', xp: 1e6 }])).chain[0]).toMatchObject({
      xp: 1e6,
    });
    expect(() => parseRulebook(withChain([{ type: 'casino', xp: 1e6 + 1 }]))).toThrow(
      /0 to 1000000/,
    );
  });

  it('allow 1 MB of text, in any encoding', () => {
    const full = withChain([]).padEnd(1e6);
    for (const file of [full, Buffer.from(`\uFEFF${full}`, 'utf16le')])
      expect(parseRulebook(file).chain).toEqual([]);
    for (const file of [`${full} `, 'é'.repeat(500_001), new Uint8Array(3e6)])
      expect(() => parseRulebook(file)).toThrow(/at most 1 MB/);
  });

  it('list at most 2,000 faults of a kind', () => {
    const keys = Array.from({ length: 3000 }, (_, i) => `"k${i}": 1`).join();
    expect(problemsIn(`{${keys}}`)).toHaveLength(2000);
    expect(problemsIn(`{"chain":[],${'"version":1,'.repeat(3000)}}`)).toHaveLength(2000);
  });
});

describe('a rulebook given as a value', () => {
  it('is checked too, with paths but no lines', () => {
    const draft = { version: 1, chain: [{ type: 'casino', 'x p': 1 }] };
    for (const use of [checkRulebook, buildChain, formatRulebook]) {
      expect(thrownBy(() => use(draft)).message).toMatch(/^chain\[0\]\["x p"\]: Unknown key/);
    }
    expect(thrownBy(() => checkRulebook(null)).message).toMatch(/^A rulebook is an object/);
  });

  it('may not contain itself', () => {
    const group = { type: 'group', chain: [] as unknown[] };
    group.chain.push(group);
    expect(() => checkRulebook({ version: 1, chain: [group] })).toThrow(/at most 8 deep/);
  });
});
