import { Budget } from '../../budget.js';
import { without, type Given } from '../../data/fight.js';
import { ALLOWED } from '../../prices.js';
import type { EditedNames } from '../edited-names.js';
import { count } from '../edits/words.js';
import type { Version } from '../parts.js';
import type { StatChange } from '../result.js';
import { Loadouts } from './loadouts.js';
import { Sheet, type Loadout } from './sheet.js';
import { suspectsOf, type Sheets, type Suspect } from './suspects.js';

const SEEDED_LOADOUTS = 300;
/** How many of its buffs show an edited stat, if it does not change without one. */
const MOST_BUFFS = 5;
const MOST_NAMED = 5;

/** The stats that change, and a note if some that might were not seen to. */
export function compareStats(
  before: Version,
  after: Version,
  edited: EditedNames,
): { stats: StatChange[]; notes: string[] } {
  const sheets = [new Sheet(before), new Sheet(after)] as const;
  const suspects = suspectsOf(sheets, edited);
  if (suspects.length === 0) return { stats: [], notes: [] };
  const loadouts = new Loadouts(sheets, edited);
  const trial = new Trial(sheets, loadouts.plain([]).given);
  const showsPlainly = (suspect: Suspect): boolean => {
    const showsWith = (...buffs: string[]): boolean =>
      trial.shows(suspect, [loadouts.plain(buffs)]);
    if (suspect.buff !== undefined) return showsWith(suspect.buff);
    if (showsWith()) return true;
    let shown = 0;
    for (const buff of trial.isSpent ? [] : loadouts.feeding(suspect.stat)) {
      if (shown < MOST_BUFFS && showsWith(buff)) shown += 1;
    }
    return shown > 0;
  };
  const unseen = suspects
    .filter((suspect) => !showsPlainly(suspect))
    .filter((suspect) => !trial.shows(suspect, loadouts.likely(suspect)))
    .filter((suspect) => !trial.shows(suspect, loadouts.seeded(suspect), SEEDED_LOADOUTS));
  return { stats: [...trial.changes.values()], notes: unseen[0] ? [noteOn(unseen, trial)] : [] };
}

function noteOn(unseen: readonly Suspect[], { tried, isSpent }: Trial): string {
  const named = unseen
    .slice(0, MOST_NAMED)
    .map(({ stat, buff }) => (buff === undefined ? stat : `${stat} with ${buff}`));
  const more = unseen.length > MOST_NAMED ? ` and ${unseen.length - MOST_NAMED} more` : '';
  if (isSpent) return `It would take too much work to compare ${named.join(', ')}${more}.`;
  return `A search of ${count(tried, 'creature')} found no change in ${named.join(', ')}${more}. That is not a proof.`;
}

/** Compares loadouts under two files, and keeps a row for each change that it sees. */
class Trial {
  tried = 0;
  readonly changes = new Map<string, StatChange>();
  readonly #budget = new Budget(ALLOWED.diffStats, 'Too much work.');

  constructor(
    private readonly sheets: Sheets,
    private readonly plain: Given,
  ) {}

  get isSpent(): boolean {
    return this.#budget.isSpent;
  }

  /** Whether the suspect changes in one of these. The stats that follow from it get rows too. */
  shows(suspect: Suspect, loadouts: Iterable<Loadout>, most = Infinity): boolean {
    return this.#budget.tryRun(() => this.#shows(suspect, loadouts, most)) ?? false;
  }

  #shows({ stat, buff }: Suspect, loadouts: Iterable<Loadout>, most: number): boolean {
    for (const loadout of loadouts) {
      if (most-- <= 0) break;
      this.tried += 1;
      const change = this.#change(stat, loadout);
      if (!change) continue;
      const plainer = this.#plainer(change, buff);
      const readers = [...this.sheets[1].stats.keys()].filter(
        (other) => other !== stat && this.#reads(other, stat, plainer),
      );
      const following = readers.flatMap((other) => this.#change(other, plainer) ?? []);
      for (const each of [plainer, ...following.filter(({ error }) => !error)]) {
        const key = JSON.stringify([each.stat, each.buffs]);
        if (!this.changes.has(key)) this.changes.set(key, this.#withFewerValues(each));
      }
      return true;
    }
    return false;
  }

  #reads(reader: string, stat: string, { buffs }: Loadout): boolean {
    return this.sheets[1].basisOf(reader, buffs).names.has(stat);
  }

  #change(stat: string, { buffs, given }: Loadout): StatChange | undefined {
    const all = this.sheets.map((sheet) => sheet.valuesOf({ buffs, given }));
    const [before, after] = this.sheets.map(({ stats }, at) => {
      const values = all[at];
      return (typeof values === 'object' && stats.has(stat) ? values[stat] : null) ?? null;
    }) as [number | null, number | null];
    if (before === after) return undefined;
    const error = all.find((values) => typeof values === 'string');
    return { stat, buffs, given, before, after, ...(error && { error }) };
  }

  /** Without the buffs and the odd values that the change does not need. */
  #plainer(change: StatChange, edited: string | undefined): StatChange {
    const limits = new Set(this.sheets.map(({ buffs }) => buffs.get(edited ?? '')?.maxStacks));
    let kept = change;
    for (const [name, value] of Object.entries(change.given)) {
      if (value === this.plain[name]) continue;
      const given = { ...this.plain, ...without(kept.given, [name]) };
      kept = this.#change(kept.stat, { ...kept, given }) ?? kept;
    }
    for (let at = change.buffs.length - 1; at >= 0; at--) {
      const buffs = kept.buffs.toSpliced(at, 1);
      const other = this.#change(kept.stat, { ...kept, buffs });
      if (!other || (edited !== undefined && !buffs.includes(edited))) continue;
      // A new limit on copies shows best with all that fit.
      if (limits.size === 1 || kept.buffs[at] !== edited || agree(other, kept)) kept = other;
    }
    return kept;
  }

  #withFewerValues(change: StatChange): StatChange {
    const { stat, buffs } = change;
    const basis = new Set(this.sheets.flatMap((sheet) => [...sheet.basisOf(stat, buffs).names]));
    const names = Object.keys(change.given);
    let kept = change;
    for (const dropped of [names.filter((it) => !basis.has(it)), ...names.map((it) => [it])]) {
      if (!dropped.some((name) => name in kept.given)) continue;
      const other = this.#change(stat, { buffs, given: without(kept.given, dropped) });
      if (other && agree(other, kept)) kept = other;
    }
    return kept;
  }
}

function agree(a: StatChange, b: StatChange): boolean {
  return a.before === b.before && a.after === b.after;
}
