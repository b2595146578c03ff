import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatRulebook, parseRulebook } from '../../../src/rules/index.js';
import { rulebooks } from '../support/arbitraries.js';

describe('a formatted rulebook', () => {
  it('has a link to a line, and leaves out only what goes without saying', () => {
    const chain = [
      { when: { level: { max: 4, min: 2 }, won: true }, type: 'gate', enabled: false },
      {
        type: 'group',
        id: 'tiers',
        chain: [
          { type: 'casino', label: 'Craps' },
          { type: 'gate', when: {} },
        ],
      },
    ];
    expect(formatRulebook({ chain, levels: [10, 20], version: 1, $schema: 'schema.json' })).toBe(`{
  "$schema": "schema.json",
  "version": 1,
  "mode": "first",
  "levels": [10, 20],
  "chain": [
    { "type": "gate", "enabled": false, "when": { "won": true, "level": { "min": 2, "max": 4 } } },
    {
      "type": "group",
      "id": "tiers",
      "mode": "first",
      "chain": [
        { "type": "casino", "label": "Craps", "xp": 25 },
        { "type": "gate", "when": {} }
      ]
    }
  ]
}
`);
  });

  it('is the same for the same rules, however they were written', () => {
    const spelt = { xp: '25', enabled: true, id: 'casino', type: 'Casino' };
    expect(formatRulebook({ mode: 'first', chain: [spelt], version: 1 })).toBe(
      formatRulebook({ version: 1, chain: [{ type: 'casino' }] }),
    );
  });

  it('reads back as it was', () => {
    const minusZero = parseRulebook('{ "version": 1, "chain": [{ "type": "casino", "xp": -0 }] }');
    fc.assert(
      fc.property(rulebooks(), (rulebook) => {
        expect(parseRulebook(formatRulebook(rulebook))).toStrictEqual(rulebook);
      }),
      { numRuns: 300, examples: [[minusZero]] },
    );
  });
});
