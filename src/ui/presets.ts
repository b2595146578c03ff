import classic from '../../assets/rulebooks/classic.json?raw';
import { parseRulebook, type Rulebook } from '../rules/index.js';

const FILES = import.meta.glob<string>('../../assets/rulebooks/*.json', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export { classicRulebook } from '../arena/index.js';

/** Every rulebook in assets/rulebooks, the classic one first. */
export function presetRulebooks(): Rulebook[] {
  const others = Object.values(FILES).filter((text) => text !== classic);
  return [classic, ...others].map((text) => parseRulebook(text));
}
