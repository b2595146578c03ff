import { describe, expect, it } from 'vitest';
import { newLink } from '../../src/lab/chain/new-link.js';
import { editList, factsNamed, keyOf, wordingOf } from '../../src/lab/links.js';
import { builtInLinkTypes } from '../../src/rules/index.js';
import { CASINO, LEVEL, rules } from './support.js';

describe('editing a chain', () => {
  it.each(builtInLinkTypes)('can add three $type links, each with its own label', (type) => {
    const links: { id: string }[] = [];
    for (let copy = 0; copy < 3; copy++) links.push(newLink(type, links));
    const labels = [...wordingOf(rules(links)).values()].map(({ label }) => label);
    expect(labels.slice(1)).toEqual([`${labels[0]} 2`, `${labels[0]} 3`]);
  });

  it('changes only the list at the path', () => {
    const { chain } = rules([{ type: 'group', chain: [LEVEL, CASINO] }, CASINO]);
    expect(editList(chain, ['group'], (links) => links.slice(1))).toMatchObject([
      { chain: [CASINO] },
      CASINO,
    ]);
  });

  it('still names and describes a link that is switched off', () => {
    const off = { enabled: false };
    const rulebook = rules([{ type: 'group', ...off, chain: [{ ...CASINO, xp: 70, ...off }] }]);
    expect(wordingOf(rulebook).get(keyOf(['group', 'casino']))).toEqual({
      label: 'Casino',
      rule: expect.stringContaining('70 XP'),
    });
  });

  it('finds the facts that links read, in groups too', () => {
    const bonus = { type: 'bonus', when: { rounds: 1 }, percent: 10 };
    const rulebook = rules([
      { type: 'group', chain: [bonus] },
      { type: 'gate', when: { levelGap: 2 } },
    ]);
    expect(factsNamed(rulebook)).toEqual(['rounds', 'baseXp', 'levelGap']);
  });
});
