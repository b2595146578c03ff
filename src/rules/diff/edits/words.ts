import { isRecord } from '../../checks.js';
import { formatPath, type Path } from '../../diagnostic.js';
import type { Part } from '../files/parts.js';
import type { RulebookEdit } from '../result.js';

const LONGEST_VALUE = 160;
const LONGEST_WHOLE_CHANGE = 72;
const WORDS_OF_CONTEXT = 4;

/** A value of the file, on one line and without JSON's quotes. */
export function valueWords(value: unknown): string {
  const text = spell(value).replace(/\s+/g, ' ').trim();
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

function spell(value: unknown, isInner = false): string {
  if (value === undefined) return 'none';
  if (typeof value !== 'object' || value === null) return `${value as string}`;
  const text = isRecord(value)
    ? Object.entries(value).map(([key, each]) => `${key}: ${spell(each, true)}`)
    : (value as unknown[]).map((each) => spell(each, true));
  return isInner || text.length === 0 ? `(${text.join(', ')})` : text.join(', ');
}

/** "2 → 3". Of two long formulas it keeps the words around those that differ. */
export function changeWords(before: unknown, after: unknown): string {
  const [a, b] = [before, after].map((value) => spell(value).trim().split(/\s+/)) as [
    string[],
    string[],
  ];
  if (a.join(' ').length + b.join(' ').length <= LONGEST_WHOLE_CHANGE) {
    return `${a.join(' ')} → ${b.join(' ')}`;
  }
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const [from, cut] = [head, tail].map((same) =>
    same > WORDS_OF_CONTEXT + 2 ? same - WORDS_OF_CONTEXT : 0,
  ) as [number, number];
  const excerpt = (words: string[]): string =>
    `${from ? '… ' : ''}${valueWords(words.slice(from, words.length - cut).join(' '))}${cut ? ' …' : ''}`;
  return `${excerpt(a)} → ${excerpt(b)}`;
}

const KEYS: Readonly<Record<string, string>> = {
  ...{ when: 'condition', to: 'formula', wins: 'streak', xp: 'XP', of: 'choices', given: 'facts' },
  ...{ maxLevel: 'level cap', toNext: 'XP to the next level', typicalFight: 'typical fight' },
  ...{
    total: 'XP at which a level begins',
    maxStacks: 'stack limit',
    turns: 'duration',
    derived: 'derived part',
    min: 'minimum',
    max: 'maximum',
  },
};

/** "the condition of “Elite”". */
export function keyWords(key: string, owner?: string): string {
  return `the ${Object.hasOwn(KEYS, key) ? KEYS[key] : key}${owner ? ` of ${owner}` : ''}`;
}

const ENTRIES: Readonly<Record<string, string>> = {
  ...{ facts: 'fact', values: 'value', tables: 'table', stats: 'stat', buffs: 'buff' },
  ...{ examples: 'example', buffExamples: 'buff example' },
};

/** What stands at a path outside the chain. `label` is what people call its entry in the section. */
export function subjectWords([section, entry, ...rest]: Path, label?: string): string {
  const name = String(entry);
  if (entry === undefined) return keyWords(String(section));
  const [key, inner, ...deeper] = rest;
  if (section === 'typicalFight') {
    return `${key === undefined ? '' : `the weight of ${key} for `}${name} in the typical fight`;
  }
  if (section === 'curve') return keyWords(name);
  const owner = `the ${ENTRIES[section as string]} ${label === undefined ? name : `“${label}”`}`;
  if (key === undefined) return owner;
  if (section === 'tables') return `row ${key} of ${owner}`;
  if (inner === undefined) return keyWords(String(key), owner);
  if (key === 'steps') return `step ${Number(inner) + 1} of ${owner}`;
  return `${[inner, ...deeper.map((pool) => `(${pool})`)].join(' ')} in ${owner}`;
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;
}

/** An edit, with its part of each file. Where a file lacks the part, it is the place that it would have. */
export interface Edit extends RulebookEdit {
  readonly was: Part;
  readonly is: Part;
}

export function edit(kind: Edit['kind'], was: Part, is: Part, text: string): Edit {
  return { kind, path: formatPath((kind === 'removed' ? was : is).path), text, was, is };
}

/** The edit that turns one part into another, either of which may be missing. */
export function replaced(before: Part, after: Part, subject: string): Edit {
  if (before.value === undefined) {
    return edit('added', before, after, `Added ${subject}: ${valueWords(after.value)}`);
  }
  return after.value === undefined
    ? edit('removed', before, after, `Removed ${subject}: ${valueWords(before.value)}`)
    : edit(
        'changed',
        before,
        after,
        `Changed ${subject}: ${changeWords(before.value, after.value)}`,
      );
}
