import { namesIn } from '../../../formula/inspect.js';
import { restsOn, type EditedNames } from '../../files/edited-names.js';
import { meaningOf, partOf, wholeOf, withoutDefaults, type Part } from '../../files/parts.js';
import type { Sheet } from './sheet.js';

/** A stat that may change: under an edited buff, or, without one, because it is edited itself. */
export interface Suspect {
  readonly stat: string;
  readonly buff?: string;
}

export type Sheets = readonly [Sheet, Sheet];

/** What a buff has that no stat's value depends on, with its `stats`, which count one by one. */
const BESIDE_THE_POINT = ['label', 'meta', 'turns', 'tags', 'stats'];

/** No other stat can change, but by reading one of these. */
export function suspectsOf(sheets: Sheets, edited: EditedNames): Suspect[] {
  const differ = (meaning: (whole: Part) => string): boolean =>
    new Set(sheets.map(({ version }) => meaning(wholeOf(version)))).size > 1;
  const all = (names: (sheet: Sheet) => Iterable<string>): string[] => [
    ...new Set(sheets.toReversed().flatMap((sheet) => [...names(sheet)])),
  ];
  const stats = all((sheet) => sheet.stats.keys());
  const shared = stats.filter((stat) => sheets.every((sheet) => sheet.stats.has(stat)));
  // A stat that comes or goes may hide a fact of its name.
  const names = new Set([...edited.keys(), ...stats.filter((stat) => !shared.includes(stat))]);
  const readers = new Set(
    sheets
      .flatMap((sheet) => stats.flatMap((stat) => sheet.feedsOf(stat)))
      .filter(({ term }) => restsOn(names, namesIn(term)))
      .map(({ stat, buff }) => JSON.stringify([stat, buff])),
  );
  const readsEdit = (stat: string, buff?: string): boolean =>
    readers.has(JSON.stringify([stat, buff]));

  const underBuffs = all((sheet) => sheet.buffs.keys()).flatMap((buff) => {
    const of = (whole: Part): Part => partOf(partOf(whole, 'buffs'), buff);
    const isEdited = differ((whole) => meaningOf(of(whole), BESIDE_THE_POINT));
    const feedsDiffer = (stat: string): boolean =>
      differ((whole) => meaningOf(partOf(partOf(of(whole), 'stats'), stat)));
    // A buff that enters or leaves a slot takes others off, or no longer does.
    const changesSlot = differ((whole) => meaningOf(partOf(of(whole), 'slot')));
    const worn = [buff, ...(changesSlot ? rivalsOf(sheets, buff) : [])];
    return all((sheet) => worn.flatMap((id) => sheet.fedBy(id)))
      .filter((stat) => isEdited || readsEdit(stat, buff) || feedsDiffer(stat))
      .map((stat) => ({ stat, buff }));
  });
  const isEdited = (stat: string): boolean =>
    differ((whole) =>
      meaningOf(withoutDefaults(partOf(partOf(whole, 'stats'), stat)), ['label', 'meta']),
    );
  const own = stats.filter((stat) => !shared.includes(stat) || readsEdit(stat) || isEdited(stat));
  return [...underBuffs, ...own.map((stat) => ({ stat }))];
}

/** The other buffs that have this one's slot, in either file. */
export function rivalsOf(sheets: Sheets, buff = ''): string[] {
  const rivals = sheets.flatMap((sheet) => sheet.inSlot(sheet.buffs.get(buff)?.slot));
  return [...new Set(rivals)].filter((id) => id !== buff);
}
