import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rulebookJsonSchema } from '../../../scripts/rulebook-schema.js';
import {
  checkRulebook,
  formatRulebook,
  parseRulebook,
  RulebookError,
} from '../../../src/rules/index.js';
import { diagnosticsOf, type Diagnostic } from '../../../src/rules/internal.js';
import { rulebooks } from '../support/arbitraries.js';
import { fixture, throughJson } from '../support/helpers.js';

const validate = new Ajv().compile(rulebookJsonSchema());

function errorsOf(rulebook: unknown) {
  try {
    return void checkRulebook(rulebook);
  } catch (error) {
    return diagnosticsOf(error as RulebookError);
  }
}

/** Copies of a JSON value, each with one part left out or replaced. */
function mutantsOf(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, part]) =>
    [undefined, null, [], {}, -1, 0, 1.5, true, ...mutantsOf(part)].map((other) =>
      Array.isArray(value)
        ? value.toSpliced(Number(key), 1, ...(other === undefined ? [] : [other]))
        : throughJson({ ...value, [key]: other }),
    ),
  );
}

describe('the JSON Schema', () => {
  it('accepts every formatted rulebook, and one that leaves its defaults out', () => {
    expect(validate(JSON.parse(fixture('rulebook-v1.json')))).toBe(true);
    fc.assert(
      fc.property(rulebooks(), (rulebook) => validate(JSON.parse(formatRulebook(rulebook)))),
    );
  });

  const agrees = (rulebook: object) => ({
    schema: validate(rulebook),
    reader: !errorsOf(rulebook),
  });
  const times = <Item>(length: number, item: (at: number) => Item) =>
    Array.from({ length }, (_, at) => item(at));
  const named = (length: number, entry: unknown) =>
    Object.fromEntries(times(length, (at) => [`n${at}`, entry]));
  const stats = { attack: {} };
  const buffExample = { name: 'a', stats: { attack: 0 } };

  it.each<[string, number, (count: number) => object]>([
    ['steps', 50, (count) => ({ stats: { attack: { steps: times(count, () => ({ to: 1 })) } } })],
    ['facts', 200, (count) => ({ facts: named(count, { kind: 'boolean' }) })],
    ['values', 200, (count) => ({ values: named(count, 1) })],
    ['tables', 200, (count) => ({ tables: named(count, { 1: 1 }) })],
    ['stats', 200, (count) => ({ stats: named(count, {}) })],
    ['buffs', 2000, (count) => ({ stats, buffs: named(count, { stats: {} }) })],
    ['rows', 10_000, (count) => ({ tables: { t: named(count, 1) } })],
    [
      'choices',
      10_000,
      (count) => ({ facts: { t: { kind: 'choice', of: times(count, String) } } }),
    ],
    ['costs', 9999, (count) => ({ curve: { toNext: times(count, () => 1) } })],
    [
      'links',
      1000,
      (count) => ({ chain: times(count, (at) => ({ type: 'casino', id: `c${at}` })) }),
    ],
    ['examples', 1000, (count) => ({ examples: times(count, () => ({ name: 'a', xp: 0 })) })],
    [
      'rolls',
      10_000,
      (count) => ({ examples: [{ name: 'a', xp: 0, rolls: times(count, () => 1) }] }),
    ],
    ['buff examples', 1000, (count) => ({ stats, buffExamples: times(count, () => buffExample) })],
    [
      'buffs in an example',
      200,
      (count) => ({
        stats,
        buffs: named(1, { stats: {} }),
        buffExamples: [{ ...buffExample, buffs: times(count, () => 'n0') }],
      }),
    ],
  ])('has the reader’s limit on %s: %i', (_, most, sections) => {
    const file = (count: number) => ({ version: 1, chain: [], ...sections(count) });
    expect(agrees(file(most))).toEqual({ schema: true, reader: true });
    expect(agrees(file(most + 1))).toEqual({ schema: false, reader: false });
  });

  it.each<[object, boolean]>([
    [{ levels: [] }, true],
    [{ typicalFight: { level: 3 } }, false],
    [{ typicalFight: { winStreak: 3 } }, false],
    [{ typicalFight: { enemyLevel: 3, levelGap: 1 } }, false],
    [{ typicalFight: { won: 1 } }, false],
    [{ typicalFight: { won: 'd2 == 1', levelGap: -1 } }, true],
    [
      { facts: { t: { kind: 'choice', of: ['a'] } }, chain: [{ type: 'gate', when: { t: [] } }] },
      false,
    ],
  ])('agrees with the reader on %j', (sections, isValid) => {
    expect(agrees({ version: 1, chain: [], ...sections })).toEqual({
      schema: isValid,
      reader: isValid,
    });
  });

  it.each(['', '-formulas', '-stats', '-ranks', '-values'])(
    'agrees with the reader on each wrong value in rulebook-v1%s',
    (name) => {
      const file = JSON.parse(formatRulebook(parseRulebook(fixture(`rulebook-v1${name}.json`))));
      // A schema sees one value at a time, and so not what these must agree with elsewhere.
      const ownNames = Object.keys({ ...file.facts, ...file.stats });
      const needsOthers = ({ code, path = [] }: Diagnostic) =>
        code !== 'mismatch' && code !== 'missing'
          ? code !== 'limit'
          : path[0] === 'levels' || path.some((key) => ownNames.includes(String(key)));
      const disagreements = mutantsOf(file).filter((mutant) => {
        const errors = errorsOf(mutant);
        return validate(mutant) ? errors?.every(needsOthers) === false : !errors;
      });
      expect(disagreements).toEqual([]);
    },
  );

  it.each([
    { type: 'casnio' },
    { type: 'casino', xpp: 1 },
    { type: 'casino', xp: 1_000_001 },
    { type: 'bonus' },
    { type: 'bonus', xp: 1, percent: 1 },
    { type: 'gate' },
    { type: 'gate', when: { streek: 3 } },
    { type: 'group', chain: [{ type: 'level', level: 1.5 }] },
  ])('refuses %j, as the reader does', (link) => {
    const rulebook = { version: 1, chain: [link] };
    expect(validate(rulebook)).toBe(false);
    expect(() => checkRulebook(rulebook)).toThrow(RulebookError);
  });
});
