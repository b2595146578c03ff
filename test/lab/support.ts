import { readFileSync } from 'node:fs';
import { checkRulebook } from '../../src/rules/index.js';

export const rules = (chain: object[], mode = 'first') =>
  checkRulebook({ version: 1, mode, chain });

export const LEVEL = { type: 'level' };
export const STREAK = { type: 'win-streak' };
export const CASINO = { type: 'casino' };

export const fixture = (name: string) =>
  readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8').trim();

/** Even chances of 1, 2, 4, … XP, so that stacking them gives 2^count totals. */
export const coinFlips = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    type: 'bonus',
    id: `flip-${index}`,
    chance: 50,
    xp: 2 ** index,
  }));
