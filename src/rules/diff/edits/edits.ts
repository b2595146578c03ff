import { isRecord } from '../../checks.js';
import { isMeta } from '../../rulebook/rulebook.js';
import {
  byRow,
  itemsOf,
  keysOf,
  meaningOf,
  partOf,
  wholeOf,
  withoutDefaults,
} from '../files/parts.js';
import type { Part, Version } from '../files/parts.js';
import { chainEdits } from './chain-edits.js';
import { match, unmoved, type Identity } from './matching.js';
import { changeWords, count, edit, replaced, subjectWords, type Edit } from './words.js';

/** The sections whose entries are each an edit, even when the whole section comes or goes. */
const BY_ENTRY = ['facts', 'values', 'tables', 'stats', 'buffs'];

const LABELLED = ['facts', 'stats', 'buffs'];

/** What was added, removed, moved or changed, section by section. */
export function editsOf(before: Version, after: Version): Edit[] {
  const [old, now] = [wholeOf(before), wholeOf(after)];
  return keysOf(now, old).flatMap((section) => {
    const [was, is] = [partOf(old, section), partOf(now, section)];
    if (section === '$schema') return [];
    if (section === 'chain') return chainEdits(was, is);
    if (section === 'examples' || section === 'buffExamples') return exampleEdits(was, is);
    if (section === 'levels') return partEdits(asWritten(was), asWritten(is));
    return BY_ENTRY.includes(section) ? entryEdits(was, is) : partEdits(was, is);
  });
}

/** Levels that were filled in from a curve are not the designer's words. */
function asWritten(levels: Part): Part {
  return levels.version.rulebook.curve ? { ...levels, value: undefined } : levels;
}

/** An object in one of its spellings. */
function plainly(part: Part): Part {
  const { path, value, version } = part;
  if (path[0] === 'tables') return byRow(part);
  if (path[0] === 'stats') return withoutDefaults(part);
  const { toNext, maxLevel } = version.rulebook.curve ?? {};
  const endsWithList = Array.isArray(toNext) && maxLevel === toNext.length + 1;
  if (path[0] === 'curve' && endsWithList) return { ...part, value: { toNext } };
  // A buff's `"tags": []` and an example's `"rolls": []` say nothing.
  const entries = Object.entries(value as object).filter(
    ([, each]) => !Array.isArray(each) || each.length > 0,
  );
  return { ...part, value: Object.fromEntries(entries) };
}

function entryEdits(before: Part, after: Part, name?: string): Edit[] {
  return keysOf(after, before).flatMap((key) =>
    partEdits(partOf(before, key), partOf(after, key), name),
  );
}

function partEdits(before: Part, after: Part, name?: string): Edit[] {
  const [section, entry] = after.path;
  if (isMeta(after.path)) {
    const [was, is] = [before, after].map((part) => ({
      ...part,
      value: JSON.stringify(part.value),
    }));
    return was?.value === is?.value
      ? []
      : [replaced(was as Part, is as Part, subjectWords(after.path, name))];
  }
  if (isRecord(before.value) && isRecord(after.value)) {
    const [was, is] = [plainly(before), plainly(after)];
    if (section === 'tables') return rowEdits(was, is);
    const hasLabel = LABELLED.includes(section as string) && is.path.length === 2;
    const label = hasLabel ? (is.value as { label?: string }).label : name;
    return entryEdits(was, is, label);
  }
  if (meaningOf(before) === meaningOf(after)) return [];
  if (Array.isArray(before.value) && Array.isArray(after.value)) {
    if (section === 'stats') return stepEdits(before, after, name);
    if (section === 'levels')
      return [levelsEdit(before, after, 2, 'the XP at which level # begins')];
    if (entry === 'toNext') return [levelsEdit(before, after, 1, 'the XP to leave level #')];
  }
  return [
    replaced(before, after, subjectWords((after.value === undefined ? before : after).path, name)),
  ];
}

/** A value that holds from another number than before is one edit. */
function rowEdits(before: Part, after: Part): Edit[] {
  const only = (table: Part, other: Part): string[] =>
    keysOf(table).filter((key) => partOf(other, key).value === undefined);
  const [[from, ...gone], [to, ...come]] = [only(before, after), only(after, before)];
  const [was, is] = [partOf(before, from ?? ''), partOf(after, to ?? '')];
  const edits = entryEdits(before, after);
  const isMove = was.value === is.value && Number.isFinite(Number(from) + Number(to));
  if (!isMove || gone.length + come.length > 0) return edits;
  const move = edit('moved', was, is, `Moved ${subjectWords(was.path)} to start at ${to}`);
  return [move, ...edits.filter(({ kind }) => kind === 'changed')];
}

/** A list with an entry for each level, from level `first`, is one edit however many change. */
function levelsEdit(before: Part, after: Part, first: number, subject: string): Edit {
  const [olds, news] = [before.value, after.value] as [number[], number[]];
  const places = news.flatMap((xp, place) => ((olds[place] ?? xp) === xp ? [] : place));
  const cap =
    olds.length === news.length ? '' : `the level cap: ${olds.length + 1} → ${news.length + 1}`;
  const [place] = places;
  if (place === undefined) return edit('changed', before, after, `Changed ${cap}`);
  const change = `${subject.replace('#', String(place + first))}: ${changeWords(olds[place], news[place])}`;
  const more = places.length > 1 ? `, and for ${count(places.length - 1, 'later level')}` : '';
  const text = `Changed ${change}${more}${cap && `; and ${cap}`}`;
  return edit('changed', before, after, text);
}

/** A stat's steps have no names: a step is known by what it says, or else by its pool. */
function stepEdits(before: Part, after: Part, name?: string): Edit[] {
  const pairs = pairsOf(before, after, [
    (step) => meaningOf(step),
    (step) => meaningOf(step, ['to']),
  ]);
  const placeOf = ({ path }: Part): number => path.at(-1) as number;
  const kept = pairs.filter(([was, is]) => was.value && is.value);
  const stayed = unmoved(kept.map(([was]) => placeOf(was)));
  return pairs.flatMap(([was, is]) => {
    if (!was.value || !is.value) return partEdits(was, is, name);
    const move = edit(
      'moved',
      was,
      is,
      `Moved ${subjectWords(was.path, name)} to place ${placeOf(is) + 1}`,
    );
    const [oldTo, newTo] = [partOf(was, 'to'), partOf(is, 'to')];
    const isSame = meaningOf(oldTo) === meaningOf(newTo);
    const changes = isSame ? [] : [replaced(oldTo, newTo, subjectWords(is.path, name))];
    return stayed.has(placeOf(was)) ? changes : [move, ...changes];
  });
}

/** The order of examples means nothing. */
function exampleEdits(before: Part, after: Part): Edit[] {
  const nameOf = (example: Part): string => partOf(example, 'name').value as string;
  const identities = [(it: Part) => meaningOf(it), nameOf, (it: Part) => meaningOf(it, ['name'])];
  return pairsOf(before, after, identities).flatMap(([was, is]) => {
    if (was.value && is.value) return partEdits(was, is, nameOf(is));
    const [kind, verb, example] = is.value
      ? (['added', 'Added', is] as const)
      : (['removed', 'Removed', was] as const);
    return edit(kind, was, is, `${verb} ${subjectWords(example.path, nameOf(example))}`);
  });
}

/** The items of two lists, side by side. One that has no partner stands by a part with no value. */
function pairsOf(before: Part, after: Part, keys: ((item: Part) => string)[]): [Part, Part][] {
  const [olds, news] = [itemsOf(before), itemsOf(after)];
  const identities = keys.map(
    (key): Identity =>
      (place, isOld) =>
        key((isOld ? olds : news)[place] as Part),
  );
  const origins = match(olds.length, news.length, identities);
  const missing = (item: Part): Part => ({ ...item, value: undefined });
  const gone = olds.filter((_, place) => !origins.includes(place));
  return [
    ...gone.map((was): [Part, Part] => [was, missing(was)]),
    ...news.map((is, place): [Part, Part] => [olds[origins[place] ?? -1] ?? missing(is), is]),
  ];
}
