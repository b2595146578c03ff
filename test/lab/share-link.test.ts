import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FIRST_WIN } from '../../src/lab/draft/fight.js';
import { fromShareHash, isShareHash, toShareHash } from '../../src/lab/draft/share-link.js';
import { CASINO, fixture, LEVEL, rules } from './support.js';

const shared = { rulebook: rules([CASINO, LEVEL]), fight: FIRST_WIN };
const hashOf = (text: string) => `#lab/1/${deflateSync(text).toString('base64url')}`;

describe('a share link', () => {
  it('of version 1 still opens', async () => {
    const { rulebook, fight } = await fromShareHash(fixture('share-link-v1.txt'));
    expect(rulebook).toMatchObject({ name: 'Stacking', mode: 'stack' });
    expect(rulebook.chain).toHaveLength(6);
    expect(fight).toMatchObject({ level: 4, streak: 3, levelGap: -1, baseXp: 80 });
  });

  it('carries any label, in characters that no chat program rewrites', () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: 'binary' }), async (text) => {
        const sent = { ...shared, rulebook: rules([{ ...CASINO, label: `a${text}z` }]) };
        const hash = await toShareHash(sent);
        expect(hash).toMatch(/^#lab\/1\/[\w-]+$/);
        expect(await fromShareHash(hash)).toEqual(sent);
      }),
    ));

  it('holds a rulebook of 1,000 links', async () => {
    const chain = Array.from({ length: 1000 }, (_, xp) => ({ type: 'bonus', id: `b${xp}`, xp }));
    const sent = { ...shared, rulebook: rules(chain) };
    expect(await fromShareHash(await toShareHash(sent))).toEqual(sent);
  });

  it('is damaged when cut short anywhere', async () => {
    const hash = await toShareHash(shared);
    for (let length = '#lab/1'.length; length < hash.length; length++) {
      await expect(fromShareHash(hash.slice(0, length))).rejects.toThrow('damaged');
    }
  });

  it('never opens as other rules when a character is changed', async () => {
    const hash = await toShareHash(shared);
    for (let at = '#lab/1/'.length; at < hash.length; at++) {
      const changed = hash.slice(0, at) + (hash[at] === 'A' ? 'B' : 'A') + hash.slice(at + 1);
      expect(await fromShareHash(changed).catch(() => shared)).toEqual(shared);
    }
  });

  it.each([
    ['is from a newer release', '#lab/2/abc', 'newer release'],
    ['is too long', `#lab/1/${'A'.repeat(100_000)}`, 'too large'],
    ['inflates to 20 MB', hashOf(' '.repeat(20_000_000)), 'too large'],
    ['holds no JSON', hashOf('hello'), 'damaged'],
    [
      'holds an impossible fight',
      hashOf(JSON.stringify({ ...shared, fight: { ...FIRST_WIN, levelGap: -1 } })),
      'damaged',
    ],
    [
      'holds faulty rules',
      hashOf(JSON.stringify({ ...shared, rulebook: { version: 1, chain: [{ type: 'casnio' }] } })),
      'casnio',
    ],
  ])('gets a message when it %s', async (_, hash, message) => {
    await expect(fromShareHash(hash)).rejects.toThrow(message);
  });

  it('is not made when it could not be opened', async () => {
    const noise = (index: number) =>
      createHash('shake256', { outputLength: 200 }).update(`${index}`).digest('base64');
    const chain = Array.from({ length: 500 }, (_, index) => ({ ...CASINO, id: noise(index) }));
    await expect(toShareHash({ ...shared, rulebook: rules(chain) })).rejects.toThrow('too large');
  });

  it('is told apart from the plain address of the Lab', () => {
    expect(['#lab', '#lab/', '#lab/1/x'].map(isShareHash)).toEqual([false, false, true]);
  });
});
