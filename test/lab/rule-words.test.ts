import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ruleWords } from '../../src/lab/chain/rule-words.js';
import { printed } from '../../src/lab/formula/print.js';
import { formulasIn } from '../../src/lab/compiled.js';
import { canonical } from '../../src/rules/internal.js';
import { game } from './tab-support.js';

const facts = {
  egg: { kind: 'boolean', label: 'Lucky egg' },
  party: { kind: 'whole', label: 'Party' },
  tier: { kind: 'choice', of: ['trash', 'elite', 'boss'] },
};

it.each([
  [{ to: 'total * 1.5', when: { egg: true } }, '× 1.5 if Lucky egg'],
  [{ to: 'floor(1.5 * total)', when: 'egg' }, '× 1.5 if Lucky egg, rounded down'],
  [{ to: 'total * 2 / party', when: { party: { min: 2 } } }, '× 2 ÷ party if Party ≥ 2'],
  [{ to: 'total - (party + 1)', when: { egg: false } }, '− (party + 1) if not Lucky egg'],
  [
    { to: 'min(500, total)', when: { tier: ['elite', 'boss'] } },
    'At most 500 if tier is elite or boss',
  ],
  [
    { to: 0, stop: true, when: { level: { min: 5, max: 9 } } },
    'No XP if Level is 5 to 9, then stop',
  ],
  [{ to: 'total * 2', chance: 5 }, '× 2, with a 5% chance'],
  [{ to: 'total * (egg ? 3 : party > 1 ? 2 : 1)' }, '× (egg ? 3 : party > 1 ? 2 : 1)'],
  [{ to: 'egg ? 5 : 0', when: { levelGap: { max: -1 } } }, '= (egg ? 5 : 0) if Level gap ≤ −1'],
  [
    { to: '((egg ? 0 : 1) ? 2 : 3) ? (won ? 4 : 5) : 6' },
    '= (((egg ? 0 : 1) ? 2 : 3) ? (won ? 4 : 5) : 6)',
  ],
  [{ to: '=Math.floor(total * IF(egg, 2, 1))' }, '× (egg ? 2 : 1), rounded down'],
  [
    { to: 'MIN(total, 2,500)', when: 'egg == true and won != true' },
    'At most 2500 if egg and not won',
  ],
  [{ to: 'total + 2d6 * roll(4) + roll(level)' }, '+ 2d6 × d4 + roll(level)'],
  [{ to: 50 }, '= 50'],
  [{ to: 'round(total, 1)' }, '= round(total, 1)'],
  [{ to: 'round(total)' }, 'The total, rounded'],
  [{ to: '(total + 5) * 2' }, '= (total + 5) × 2'],
  [{ to: '100 - total' }, '= 100 − total'],
  [{ to: 'total ^ 2 * 3' }, '= total ^ 2 × 3'],
  [{ to: 'min(total, 5, party)' }, '= min(total, 5, party)'],
  [{ type: 'bonus', percent: 'party * 5' }, '+ (party × 5)% of the base XP'],
  [{ type: 'gate', when: 'party > 5 || !won' }, 'Stop if party > 5 or not won'],
])('a card for %j reads %s', (link, words) => {
  const rules = game([{ type: 'adjust', ...link }], { facts });
  expect(ruleWords(rules.chain[0]!, rules)).toBe(words);
});

it('a formula is printed with every bracket that its meaning needs', () => {
  const signs = fc.constantFrom('+', '-', '*', '/', '^', '<', '>=', '==', '!=', 'and', 'or');
  const { formula } = fc.letrec<{ formula: string }>((tie) => {
    const inner = tie('formula').map((text) => `(${text})`);
    return {
      formula: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('level', 'rounds'),
        fc.tuple(inner, signs, inner).map((parts) => parts.join(' ')),
        fc.tuple(inner, inner, inner).map(([a, b, c]) => `${a} ? ${b} : ${c}`),
        fc.tuple(fc.constantFrom('-', 'not '), inner).map((parts) => parts.join('')),
      ),
    };
  });
  const treeOf = (to: string) => formulasIn(game([{ type: 'adjust', to }]), 'chain')[0]!.term;
  fc.assert(
    fc.property(formula, (text) => {
      expect(canonical(treeOf(printed(treeOf(text))))).toBe(canonical(treeOf(text)));
    }),
    { numRuns: 200 },
  );
});
