import { describe, expect, it } from 'vitest';
import { bytesOf, fileNameOf, readRulebookFile } from '../../src/lab/draft/files.js';
import { CASINO, rules } from './support.js';

const TEXT = '// mine\n{ "version": 1, "chain": [{ "type": "casino" }] }';
const open = (content: string | Uint8Array<ArrayBuffer>) =>
  readRulebookFile(new File([content], 'mine.jsonc'));

describe('a rulebook file', () => {
  const marked = `\uFEFF${TEXT}`;
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(marked)],
    ['UTF-16', Buffer.from(marked, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ])('in %s opens with its name, and gives the same bytes again', async (_, bytes) => {
    const { rulebook, text, file } = await open(bytes);
    expect([rulebook, file?.name]).toEqual([rules([CASINO]), 'mine.jsonc']);
    expect(Buffer.from(bytesOf(text!, file?.encoding))).toEqual(bytes);
  });

  it('with a fault gives its text to mend, and no rules', async () => {
    const { rulebook, text } = await open('{ "version": 1 }');
    expect([rulebook, text]).toEqual([undefined, '{ "version": 1 }']);
  });

  it.each([
    ['is empty', '', /empty/],
    ['is not UTF-8', new Uint8Array([0x7b, 0xe9, 0x7d]), /UTF-8/],
    ['is too large', TEXT + ' '.repeat(4_000_000), /too large/],
  ])('is refused when it %s', async (_, content, message) => {
    await expect(open(content)).rejects.toThrow(message);
  });

  it('is downloaded under a safe name', () => {
    const named = (name?: string) => fileNameOf({ ...rules([]), name });
    expect([named('../Casino first!'), named('***'), named()]).toEqual([
      'casino-first.json',
      'rulebook.json',
      'rulebook.json',
    ]);
  });
});
