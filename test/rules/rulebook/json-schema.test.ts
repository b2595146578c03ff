import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rulebookJsonSchema } from '../../../scripts/rulebook-schema.js';
import { checkRulebook, formatRulebook, RulebookError } from '../../../src/rules/index.js';
import { rulebooks } from '../support/arbitraries.js';
import { fixture } from '../support/helpers.js';

const validate = new Ajv().compile(rulebookJsonSchema());

describe('the JSON Schema', () => {
  it('accepts every formatted rulebook, and one that leaves its defaults out', () => {
    expect(validate(JSON.parse(fixture('rulebook-v1.json')))).toBe(true);
    fc.assert(
      fc.property(rulebooks(), (rulebook) => validate(JSON.parse(formatRulebook(rulebook)))),
    );
  });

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
