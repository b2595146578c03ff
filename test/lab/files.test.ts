import { describe, expect, it } from 'vitest';
import { fileNameOf, readRulebookFile } from '../../src/lab/draft/files.js';
import { CASINO, rules } from './support.js';

const TEXT = '// mine\n{ "version": 1, "chain": [{ "type": "casino" }] }';
const open = (content: string | Uint8Array<ArrayBuffer>) => readRulebookFile(new Blob([content]));

describe('a rulebook file', () => {
  it('keeps its comments when opened', async () => {
    expect(await open(TEXT)).toEqual({ rulebook: rules([CASINO]), text: TEXT });
  });

  it('opens in UTF-16', async () => {
    const opened = await open(Buffer.from(`\uFEFF${TEXT}`, 'utf16le'));
    expect(opened).toEqual({ rulebook: rules([CASINO]) });
  });

  it('with a fault gives its text to mend, and no rules', async () => {
    expect(await open('{ "version": 1 }')).toEqual({ text: '{ "version": 1 }' });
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
