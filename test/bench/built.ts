import { readFileSync } from 'node:fs';
import type * as Api from '../../src/rules/index.js';

/** The built package, as users get it. */
export const api: typeof Api = await import(
  new URL('../../lib/rules/index.js', import.meta.url).href
);

export const preset = (name: string) =>
  api.parseRulebook(readFileSync(`assets/rulebooks/${name}.json`));
