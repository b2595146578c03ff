import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { withText } from '../../src/lab/draft/document.js';
import { decodeDraft, encodeDraft, firstDraft } from '../../src/lab/draft/draft.js';
import { opened } from '../../src/lab/draft/setting.js';
import { DraftStore } from '../../src/lab/draft/store.js';
import { CASINO, fixture, rules } from './support.js';

const KEY = 'seven-out:lab-draft';
const casinoPaying = (xp: number) => ({ rulebook: rules([{ ...CASINO, xp }]) });

let stored: Map<string, string>;
let hearOtherTab: () => void;

beforeEach(() => {
  stored = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key: string) => stored.get(key) ?? null,
    setItem: (key: string, text: string) => stored.set(key, text),
    removeItem: (key: string) => stored.delete(key),
  });
  vi.stubGlobal('addEventListener', (_: string, listener: never) => (hearOtherTab = listener));
});
afterEach(() => vi.unstubAllGlobals());

describe('the draft', () => {
  it('of version 1 still opens', () => {
    expect(decodeDraft(fixture('lab-draft-v1.json'))).toMatchObject({
      rulebook: { name: 'Stacking' },
      text: '{ "version": 1, // half typed',
      baseline: { chain: [{ type: 'casino', xp: 25 }] },
      fight: { level: 4, streak: 3 },
      buffs: { stats: { attack: 7 }, chain: { modifiers: [{ type: 'double-attack', turns: 3 }] } },
    });
  });

  it('of version 1 still opens with its file, its last good text and its pin', () => {
    const stored = fixture('lab-draft-v1-file.json');
    expect(JSON.parse(encodeDraft(decodeDraft(stored)!))).toEqual(JSON.parse(stored));
  });

  it('keeps the comment of a field that is emptied and typed again', () => {
    const text = '{ "version": 1,\n  "name": "Old", // for the title\n  "chain": [] }';
    const store = new DraftStore();
    store.change(withText(store.draft, { text }));
    for (const typed of ['', 'N', 'New']) store.type(store, (name) => store.edit({ name }), typed);
    expect(new DraftStore().draft.text).toBe(text.replace('Old', 'New'));
  });

  it('is there again after a reload', () => {
    new DraftStore().change(casinoPaying(40));
    expect(new DraftStore().draft).toMatchObject(casinoPaying(40));
  });

  it.each([
    ['cut short', fixture('lab-draft-v1.json').slice(0, 90)],
    ['from a newer release', '{"version":2}'],
  ])('is set aside until it is discarded, when %s', (_, text) => {
    stored.set(KEY, text);
    const store = new DraftStore();
    expect(store.draft).toEqual(firstDraft());
    store.change(casinoPaying(40));
    expect([stored.get(KEY), new DraftStore().unreadable]).toEqual([text, [text]]);
    store.discardUnreadable();
    expect(new DraftStore()).toMatchObject({ unreadable: [], draft: casinoPaying(40) });
  });

  it('is never written over by another that cannot be read', () => {
    stored.set(KEY, 'first').set(`${KEY}-2`, 'second').set(`${KEY}:unreadable`, 'older');
    new DraftStore().change(casinoPaying(40));
    expect(new DraftStore()).toMatchObject({
      unreadable: ['first', 'second', 'older'],
      draft: casinoPaying(40),
    });
  });

  it('can be edited when storage is blocked, and says that it is not saved', () => {
    vi.stubGlobal('localStorage', undefined);
    const store = new DraftStore();
    store.change(casinoPaying(40));
    expect(store).toMatchObject({ draft: casinoPaying(40), saveFailed: true });
  });

  it("follows another tab's edit, as a step that can be undone", () => {
    const store = new DraftStore();
    stored.set(KEY, encodeDraft(opened(firstDraft(), casinoPaying(40))));
    hearOtherTab();
    expect(store.draft).toMatchObject(casinoPaying(40));
    store.undo();
    expect(store.draft).toEqual(firstDraft());
  });
});

describe('undo', () => {
  it('goes back step by step, and redo forward, until a new edit', () => {
    const store = new DraftStore();
    store.change(casinoPaying(1));
    store.change(casinoPaying(2));
    store.undo();
    store.undo();
    store.undo();
    expect(store.draft).toEqual(firstDraft());
    store.redo();
    expect(store.draft).toMatchObject(casinoPaying(1));
    store.change(casinoPaying(3));
    store.redo();
    expect(store.draft).toMatchObject(casinoPaying(3));
  });

  it('takes back a number typed digit by digit in one step', () => {
    const store = new DraftStore();
    const type = (text: string) => store.type(store, (xp) => store.change(casinoPaying(+xp)), text);
    ['1', '12', '120'].forEach(type);
    store.endTyping();
    type('7');
    store.undo();
    expect(store.draft).toMatchObject(casinoPaying(120));
    store.undo();
    expect(store.draft).toEqual(firstDraft());
  });

  it('has no step for a change that changes nothing', () => {
    const store = new DraftStore();
    store.change(firstDraft());
    expect(store.history.past).toEqual([]);
  });
});
