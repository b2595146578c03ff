import { readFileSync } from 'node:fs';
import { checkRulebook, parseRulebook } from '../../src/rules/index.js';

export const GAMES = [
  'chat-levels',
  'dungeon-crawler',
  'habit-tracker',
  'mmo',
  'monster-catcher',
  'staged-server',
];

export const preset = (name: string) =>
  parseRulebook(
    readFileSync(new URL(`../../assets/rulebooks/${name}.json`, import.meta.url), 'utf8'),
  );

/** A stacking rulebook with these links and any other parts. */
export const game = (chain: object[], parts: object = {}) =>
  checkRulebook({ version: 1, mode: 'stack', chain, ...parts });

export const adjust = (id: string, to: string | number, more: object = {}) => ({
  type: 'adjust',
  id,
  to,
  ...more,
});
