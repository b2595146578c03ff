import classic from '../../assets/rulebooks/classic.json?raw';
import { parseRulebook, type Rulebook } from '../rules/index.js';

const FILES = import.meta.glob<string>('../../assets/rulebooks/*.json', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export { classicRulebook } from '../arena/index.js';

/** The text of every rulebook in assets/rulebooks, the classic one first. */
export const PRESET_TEXTS = [classic, ...Object.values(FILES).filter((text) => text !== classic)];

export function presetRulebooks(): Rulebook[] {
  return PRESET_TEXTS.map((text) => parseRulebook(text));
}
