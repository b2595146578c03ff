import { Budget } from '../../../budget.js';
import { without, type Given } from '../../../data/fight.js';
import { ALLOWED } from '../../../prices.js';
import { variantsOf, type Files } from '../../edits/variants.js';
import { count } from '../../edits/words.js';
import type { Version } from '../../files/parts.js';
import type { StatChange } from '../../result.js';
import { mayClimb, type Finding } from '../../rows/finding.js';
import { pickRows, shrink } from '../../rows/pick-rows.js';
import { StatJudge, type Trial } from './judge.js';
import { Loadouts, withValue } from './loadouts.js';
import { Sheet, type Loadout } from './sheet.js';
import { suspectsOf, type Sheets, type Suspect } from './suspects.js';

const SEEDED_LOADOUTS = 300;
/** How many of its buffs show an edited stat, if it does not change without one. */
const MOST_BUFFS = 5;
const MOST_NAMED = 5;

interface Stats {
  readonly stats: StatChange[];
  readonly notes: string[];
  /** No edit reaches a stat. Where one does, there are always creatures that were not tried. */
  readonly areSame: boolean;
  readonly isCut: boolean;
}

/** The stats that change, and a note if some that might were not seen to. */
export function compareStats(files: Files): Stats {
  const sheets = [new Sheet(files.versions[0]), new Sheet(files.versions[1])] as const;
  const suspects = suspectsOf(sheets, files.edited);
  if (suspects.length === 0) return { stats: [], notes: [], areSame: true, isCut: false };
  const { byEdit, isCut } = variantsOf(files, ['stats', 'buffs']);
  const sheetOf = (version: Version): Sheet =>
    version === files.versions[0] ? sheets[0] : new Sheet(version);
  const variants = new Map(Array.from(byEdit, ([edit, version]) => [edit, sheetOf(version)]));
  const budget = new Budget(ALLOWED.diffStats.all, 'Too much work.');
  const loadouts = new Loadouts(sheets, files.edited);
  const judge = new StatJudge(sheets, variants, loadouts, suspects, budget);

  const shown: Finding<Trial>[] = [];
  /** Tries some loadouts. The first that differs gets a row, as do the stats that follow from it. */
  const shows = (suspect: Suspect, tries: Iterable<Loadout>, most = Infinity): boolean => {
    for (const loadout of tries) {
      if (most-- <= 0 || !mayClimb(judge)) break;
      const found = judge.compare({ ...loadout, ...suspect });
      if (!found) continue;
      const row = shrink(found, judge, ({ kind }) => kind === found.kind);
      const following = judge.followersOf(row.at, false).flatMap((at) => judge.compare(at) ?? []);
      shown.push(row, ...following.filter(({ amount }) => amount > 0));
      return true;
    }
    return false;
  };
  const showsPlainly = (suspect: Suspect): boolean => {
    if (shows(suspect, [loadouts.plain(suspect.buff === undefined ? [] : [suspect.buff])]))
      return true;
    const { length } = shown;
    for (const buff of suspect.buff === undefined ? loadouts.feeding(suspect.stat) : []) {
      if (shown.length < length + MOST_BUFFS) shows(suspect, [loadouts.plain([buff])]);
    }
    return shown.length > length;
  };
  const unseen = suspects
    .filter((it) => !budget.tryRun(() => showsPlainly(it)))
    .filter((it) => !budget.tryRun(() => shows(it, loadouts.likely(it))))
    .filter((it) => !budget.tryRun(() => shows(it, loadouts.seeded(it), 4 * SEEDED_LOADOUTS)));
  // A suspect that was seen to change one way may also change the other way, or by another edit.
  for (const suspect of suspects.filter((it) => !unseen.includes(it))) {
    budget.tryRun(() => {
      const seeded = loadouts.seeded(suspect);
      const next = (): Loadout => seeded.next().value as Loadout;
      if (budget.spent > ALLOWED.diffStats.search) return;
      const more = [...loadouts.likely(suspect), ...Array.from({ length: SEEDED_LOADOUTS }, next)];
      for (const loadout of more) judge.compare({ ...loadout, ...suspect });
    });
  }

  const rows = pickRows(judge, shown).map((row) => changeOf(row, judge, sheets, files));
  const isSpent = !mayClimb(judge);
  const notes = [
    unseen.length > 0 && noteOn(unseen, isSpent ? undefined : judge.tried),
    isSpent && unseen.length === 0 && 'It took too much work to find how far each stat changes.',
    isCut && 'There are too many edits to give each its own creatures.',
  ].filter((note) => typeof note === 'string');
  const stats = new Map(rows.map((row) => [JSON.stringify(row), row]));
  return { stats: [...stats.values()], notes, areSame: false, isCut: isCut || isSpent };
}

function noteOn(unseen: readonly Suspect[], tried: number | undefined): string {
  const named = unseen
    .slice(0, MOST_NAMED)
    .map(({ stat, buff }) => (buff === undefined ? stat : `${stat} with ${buff}`));
  const more = unseen.length > MOST_NAMED ? ` and ${unseen.length - MOST_NAMED} more` : '';
  if (tried === undefined)
    return `It would take too much work to compare ${named.join(', ')}${more}.`;
  return `A search of ${count(tried, 'creature')} found no change in ${named.join(', ')}${more}. That is not a proof.`;
}

/** A row names only the values that its figures rest on. */
function changeOf(
  { at, causes, amount }: Finding<Trial>,
  judge: StatJudge,
  sheets: Sheets,
  files: Files,
): StatChange {
  const { stat, buffs, fromMany } = at;
  const valuesIn = (given: Given): unknown[] => sheets.map((it) => it.valueOf({ ...at, given }));
  const [values, basis, names] = [
    judge.values.get(at) ?? [],
    judge.basisOf(at),
    Object.keys(at.given),
  ];
  let { given } = at;
  for (const dropped of [names.filter((it) => !basis.includes(it)), ...basis.map((it) => [it])]) {
    const fewer = without(given, dropped);
    if (judge.budget.tryRun(() => valuesIn(fewer).join()) === values.join()) given = fewer;
  }
  const isByLevel =
    basis.includes('level') && judge.compare(withValue(at, 'level', judge.cap))?.amount !== amount;
  if (isByLevel && !judge.budget.isSpent) given = { level: 1, ...given };
  const [before = null, after = null] = values.map((it) => (typeof it === 'number' ? it : null));
  const error = values.find((it) => typeof it === 'string');
  return {
    ...{ stat, buffs, given, before, after },
    ...(fromMany && { fromMany }),
    ...(error && { error }),
    ...(files.edits.length > 1 && { edits: [...causes.keys()] }),
  };
}
