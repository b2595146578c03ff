import { formatPath } from '../../diagnostic.js';
import type { Part } from '../parts.js';
import type { RulebookEdit } from '../result.js';
import { changeWords, valueWords } from './words.js';

export function edit(kind: RulebookEdit['kind'], { path }: Part, text: string): RulebookEdit {
  return { kind, path: formatPath(path), text };
}

/** The edit that turns one part into another, either of which may be missing. */
export function replaced(before: Part, after: Part, subject: string): RulebookEdit {
  if (before.value === undefined) {
    return edit('added', after, `Added ${subject}: ${valueWords(after.value)}`);
  }
  return after.value === undefined
    ? edit('removed', before, `Removed ${subject}: ${valueWords(before.value)}`)
    : edit('changed', after, `Changed ${subject}: ${changeWords(before.value, after.value)}`);
}
