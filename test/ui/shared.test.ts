import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { builtInLinkTypes, parseRulebook } from '../../src/rules/index.js';
import { keepRules, keptRules, offerRules, takeOfferedRules } from '../../src/ui/handoff.js';
import { iconUrl, linkIcon } from '../../src/ui/icons.js';
import { moved } from '../../src/arena/index.js';
import { classicRulebook, presetRulebooks } from '../../src/ui/presets.js';
import { canStore, readStored, writeStored } from '../../src/ui/storage.js';

afterEach(() => vi.unstubAllGlobals());

describe('what the game and the Lab share', () => {
  it('reports blocked storage instead of throwing', () => {
    const refuse = () => {
      throw new Error('Denied');
    };
    vi.stubGlobal('localStorage', { getItem: refuse, setItem: refuse, removeItem: refuse });
    expect([readStored('a'), writeStored('a', 'b'), canStore()]).toEqual([null, false, false]);
  });

  it('offers every rulebook in assets as a preset, the classic one first', () => {
    const presets = presetRulebooks();
    expect(presets).toHaveLength(readdirSync('assets/rulebooks').length);
    expect(presets[0]).toEqual(classicRulebook());
  });

  it('hands offered rules over once', () => {
    offerRules(classicRulebook());
    expect([takeOfferedRules(), takeOfferedRules()]).toEqual([classicRulebook(), undefined]);
  });

  it('keeps rules for a reload as a plain rulebook, and takes damaged ones for none', () => {
    let stored = readFileSync('test/fixtures/rulebook-v1.json', 'utf8');
    const setItem = (_: string, text: string) => (stored = text);
    vi.stubGlobal('sessionStorage', { getItem: () => stored, setItem });
    expect(keptRules()).toEqual(parseRulebook(stored));
    keepRules(classicRulebook());
    expect(keptRules()).toEqual(classicRulebook());
    stored = stored.slice(0, -5);
    expect(keptRules()).toBeUndefined();
  });

  it('has an icon for every type of link, even an unknown one', () => {
    for (const { type } of [...builtInLinkTypes, { type: 'new' }]) {
      expect(iconUrl(linkIcon(type))).toContain('.svg');
    }
  });

  it('moves an item up or down in a copy of the list', () => {
    const list = Object.freeze(['a', 'b', 'c']);
    expect([moved(list, 2, 0).join(''), moved(list, 0, 1).join('')]).toEqual(['cab', 'bac']);
  });
});
