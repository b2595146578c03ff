import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { HIGH_STAKES } from '../../../src/arena/content/high-stakes/table.js';
import { CARDS } from './support.js';

it('has a picture for every link and prize', () => {
  const icons = [HIGH_STAKES, ...CARDS, ...HIGH_STAKES.statBoons].map(({ icon }) => icon);
  expect(icons.filter((icon) => !existsSync(`assets/icons/${icon}.svg`))).toEqual([]);
});

it.each(CARDS)('prints on $name the figures that its rule uses', ({ text, link }) => {
  const figures = (words: string) => words.match(/\d+\.\d+|\d{2,}/g) ?? [];
  const rule = JSON.stringify(link).replace('rounds / 10', '0.1');
  expect(new Set(figures(text))).toEqual(new Set(figures(rule.replace('starters / 2', '1.5'))));
});
