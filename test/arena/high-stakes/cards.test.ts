import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { HIGH_STAKES } from '../../../src/arena/content/high-stakes/table.js';
import { cardsOf } from '../../../src/arena/index.js';
import { CARDS } from './support.js';

it('has a picture for every link, prize and house rule', () => {
  const icons = [
    HIGH_STAKES,
    ...cardsOf(HIGH_STAKES),
    ...HIGH_STAKES.statBoons,
    ...HIGH_STAKES.house!.rules,
  ].map(({ icon }) => icon);
  expect(icons.filter((icon) => !existsSync(`assets/icons/${icon}.svg`))).toEqual([]);
});

it.each(CARDS)('prints on $name the figures that its rule uses', ({ text, link }) => {
  const figures = (words: string) => words.match(/\d+\.\d+|\d{2,}/g) ?? [];
  const rule = JSON.stringify(link);
  expect(new Set(figures(text))).toEqual(new Set(figures(rule.replace('starters / 2', '1.5'))));
});
