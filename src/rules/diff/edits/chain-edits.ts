import { isRecord } from '../../checks.js';
import { describeFights } from '../../xp/condition-words.js';
import { toRanges, type OwnConditions } from '../../xp/conditions.js';
import {
  linksOf,
  meaningOfField,
  meaningOfLink,
  type LinkField,
  type LinkPart,
} from '../files/links.js';
import { partOf, type Part } from '../files/parts.js';
import { match, unmoved, type Identity } from './matching.js';
import { count, edit, keyWords, replaced, valueWords, type Edit } from './words.js';

/** The edits of a chain. `groups` is the ids of the groups around it. */
export function chainEdits(before: Part, after: Part, groups: string[] = []): Edit[] {
  const [olds, news] = [linksOf(before), linksOf(after)];
  const by =
    (identity: (link: LinkPart) => string): Identity =>
    (place, isOld) =>
      identity((isOld ? olds : news)[place] as LinkPart);
  const origins = match(olds.length, news.length, [by(({ value }) => value.id), by(meaningOfLink)]);
  const kept = origins.filter((origin) => origin !== undefined);
  const [stayed, present] = [unmoved(kept), new Set(kept)];
  const of = (link: LinkPart, edits: Edit[]): Edit[] =>
    edits.map((each) => ({ link: [...groups, link.value.id], ...each }));

  const removals = olds.flatMap((link, place) =>
    present.has(place)
      ? []
      : of(link, [edit('removed', link, partOf(after, place), `Removed ${linkWords(link)}`)]),
  );
  const others = news.flatMap((link, place) => {
    const origin = origins[place];
    if (origin === undefined) {
      return of(link, [
        edit('added', link, link, `Added ${linkWords(link, placeWords(news, place))}`),
      ]);
    }
    const from = `from place ${origin + 1} to ${place + 1}`;
    const old = olds[origin] as LinkPart;
    const move = edit(
      'moved',
      old,
      link,
      `Moved ${nameOf(link)} ${from}, ${placeWords(news, place)}`,
    );
    const changes = linkEdits(old, link, groups);
    return of(link, stayed.has(origin) ? changes : [move, ...changes]);
  });
  return [...removals, ...others];
}

function linkEdits(before: LinkPart, after: LinkPart, groups: string[]): Edit[] {
  const name = nameOf(after);
  const common = ['id', 'label', 'enabled'].flatMap((key) => {
    const [was, is] = [partOf(before, key), partOf(after, key)];
    if (was.value === is.value) return [];
    if (key !== 'enabled') return replaced(was, is, keyWords(key, name));
    return edit('changed', was, is, `Turned ${is.value ? 'on' : 'off'} ${name}`);
  });
  if (before.value.type !== after.value.type) {
    const text = `Changed ${name}: ${contentWords(before)} → ${contentWords(after)}`;
    return [...common, edit('changed', before, after, text)];
  }
  const fields = after.fields.flatMap((is, place) => {
    const was = before.fields[place] as LinkField;
    if (is.kind === 'chain') return chainEdits(was, is, [...groups, after.value.id]);
    if (meaningOfField(was) === meaningOfField(is)) return [];
    return { ...replaced(inWords(was), inWords(is), keyWords(is.name, name)), was, is };
  });
  return [...common, ...fields];
}

function nameOf({ value }: LinkPart): string {
  return `“${value.label ?? value.id}”`;
}

function placeWords(links: readonly LinkPart[], place: number): string {
  const previous = links[place - 1];
  return previous ? `after ${nameOf(previous)}` : 'at the start';
}

function linkWords(link: LinkPart, where?: string): string {
  return `the link ${nameOf(link)}${where ? ` ${where}` : ''}: ${contentWords(link)}`;
}

/** "adjust when level 3 or more, to total * 2". */
function contentWords({ value, fields }: LinkPart): string {
  const given = fields.filter((field) => field.value !== undefined).map(inWords);
  const words = given.map(({ name, value }) =>
    value === true ? name : `${name === 'chain' ? '' : `${name} `}${valueWords(value)}`,
  );
  return `${value.type} ${words.join(', ')}${value.enabled ? '' : ' (turned off)'}`.trim();
}

function inWords(field: LinkField): LinkField {
  const { kind, value, version } = field;
  if (Array.isArray(value)) return { ...field, value: `of ${count(value.length, 'link')}` };
  if (kind !== 'conditions' || !isRecord(value)) return field;
  const fights = describeFights(toRanges(value as OwnConditions, version.rulebook.facts));
  return { ...field, value: fights.replace(/^a fight with /, '') };
}
