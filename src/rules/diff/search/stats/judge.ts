import { Budget } from '../../../budget.js';
import { namesIn } from '../../../formula/inspect.js';
import { ALLOWED } from '../../../prices.js';
import {
  causesOf,
  type Cases,
  type Difference,
  type Finding,
  type Move,
} from '../../rows/finding.js';
import { copiesOf, Loadouts, withValue } from './loadouts.js';
import { Sheet, type Loadout } from './sheet.js';
import { rivalsOf, type Sheets, type Suspect } from './suspects.js';

/** One stat of a creature. `buff` is the edited one that it is tried for, if any. */
export type Trial = Loadout & Suspect;

const MOST_OTHER_BUFFS = 12;

/** Compares creatures under two files, each creature only once. */
export class StatJudge implements Cases<Trial> {
  readonly allowed = ALLOWED.diffStats;
  readonly findings: Finding<Trial>[] = [];
  /** What each file gives, for the trial of each finding. */
  readonly values = new Map<Trial, readonly (number | string | null)[]>();
  private readonly editedBuffs: ReadonlySet<string | undefined>;
  readonly #verdicts = new Map<string, Finding<Trial> | undefined>();

  constructor(
    private readonly sheets: Sheets,
    private readonly variants: ReadonlyMap<number, Sheet>,
    private readonly loadouts: Loadouts,
    private readonly suspects: readonly Suspect[],
    readonly budget: Budget,
  ) {
    this.editedBuffs = new Set(suspects.map(({ buff }) => buff));
  }

  get cap(): number {
    return this.loadouts.space.cap;
  }

  get tried(): number {
    return this.#verdicts.size;
  }

  compare(at: Trial): Finding<Trial> | undefined {
    const key = JSON.stringify([
      at.stat,
      at.buff,
      at.buffs,
      at.fromMany,
      Object.entries(at.given).sort(),
    ]);
    if (!this.#verdicts.has(key) && !this.budget.isSpent) {
      const finding = this.budget.tryRun(() => this.#findingOf(at));
      this.#verdicts.set(key, finding);
      if (finding) this.findings.push(finding);
    }
    return this.#verdicts.get(key);
  }

  /** A heap of buffs can show that something changes, but would overstate by how much. */
  isInRange({ buffs, given, fromMany }: Trial): boolean {
    const worn = [...new Set(buffs)];
    const others = worn.filter((id) => !this.editedBuffs.has(id));
    const fits = (id: string): boolean =>
      buffs.filter((it) => it === id).length <= this.loadouts.mostCopies(id);
    const hasFew = others.length <= (others.length < worn.length ? 1 : 2);
    return hasFew && !fromMany && worn.every(fits) && this.loadouts.space.isInRange(given);
  }

  moves(at: Trial): Move<Trial>[] {
    const { loadouts } = this;
    const basis = this.basisOf(at);
    const feeding = basis.flatMap((name) => loadouts.feeding(name));
    const others = [...rivalsOf(this.sheets, at.buff), ...feeding].slice(0, MOST_OTHER_BUFFS);
    const wear: (id: string) => Move<Trial> = (id) => (from) => {
      const rest = from.buffs.filter((it) => it !== id);
      const most = loadouts.mostCopies(id);
      const counts = [0, 1, 2, 3, 4, 5].filter((count) => count < most).concat(most);
      const lists = counts.flatMap((count) => [
        [...rest, ...copiesOf(id, count)],
        [...copiesOf(id, count), ...rest],
      ]);
      // In the place of all others too, since only so many are in range.
      const alone = [...rest.filter((it) => this.editedBuffs.has(it)), ...copiesOf(id, most)];
      return [...lists, alone].map((buffs) => ({ ...from, buffs }));
    };
    const vary: (name: string) => Move<Trial> = (name) => (from) =>
      loadouts.space.valuesOf(name).map((value) => withValue(from, name, value));
    const worn = new Set([
      ...at.buffs,
      ...others,
      ...feeding.filter((id) => this.editedBuffs.has(id)),
    ]);
    return [
      ...[...worn].map(wear),
      ...basis.map(vary),
      (from): Trial[] => this.followersOf(from, true),
    ];
  }

  simplifications(at: Trial): Move<Trial>[] {
    const { space } = this.loadouts;
    const takeOff: (id: string) => Move<Trial> = (id) => (from) => {
      const lists = [
        from.buffs.filter((it) => it !== id),
        from.buffs.toSpliced(from.buffs.indexOf(id), 1),
      ];
      const least = id === at.buff ? this.loadouts.mostCopies(id) : 0;
      const fewer = lists.filter((buffs) => buffs.filter((it) => it === id).length >= least);
      return from.buffs.includes(id) ? fewer.map((buffs) => ({ ...from, buffs })) : [];
    };
    const round: (name: string) => Move<Trial> = (name) => (from) => {
      const [plain, value] = [this.loadouts.plain([]).given[name], from.given[name]];
      const values = value === plain ? [] : [plain, ...space.plainerThan(name, value ?? 0)];
      return values.map((each) => withValue(from, name, each));
    };
    return [...Object.keys(at.given).map(round), ...[...new Set(at.buffs)].map(takeOff)];
  }

  /** The same creature, for each other stat that reads this one. A buff that reads it may be put on. */
  followersOf(at: Trial, mayAddBuff: boolean): Trial[] {
    const [, sheet] = this.sheets;
    return [...sheet.stats.keys()].flatMap((stat) => {
      if (stat === at.stat) return [];
      if (sheet.basisOf(stat, at.buffs).names.has(at.stat)) return { ...at, stat };
      const feeds = mayAddBuff ? sheet.feedsOf(stat) : [];
      return feeds.flatMap(({ buff, term }) =>
        buff !== undefined && namesIn(term).has(at.stat)
          ? { ...at, stat, buffs: [...at.buffs, buff] }
          : [],
      );
    });
  }

  /** The stats and facts that the stat rests on, in either file. */
  basisOf({ stat, buffs }: Trial): string[] {
    const names = this.sheets.flatMap((sheet) => [...sheet.basisOf(stat, buffs).names]);
    return this.loadouts.space.names.filter((name) => names.includes(name));
  }

  #findingOf(at: Trial): Finding<Trial> | undefined {
    const [old, now] = this.sheets;
    const [was, after] = [old.valueOf(at), now.valueOf(at)];
    const differenceFrom = (before: typeof was): Difference | undefined => {
      if (typeof before !== 'number' && typeof after !== 'number') return undefined;
      if (typeof before !== 'number') return { kind: 'before fails', before: 0, amount: 0 };
      if (typeof after !== 'number') return { kind: 'after fails', before: 0, amount: 0 };
      const amount = Math.abs(after - before);
      return amount > 0 ? { kind: after > before ? 'gain' : 'loss', before, amount } : undefined;
    };
    const difference = differenceFrom(was);
    if (!difference) return undefined;
    this.values.set(at, [was, after]);
    const causes = causesOf(this.variants, (sheet) =>
      sheet === old ? difference : differenceFrom(sheet.valueOf(at)),
    );
    const topic = this.suspects.some(({ stat }) => stat === at.stat) ? at.stat : null;
    return {
      ...difference,
      at,
      causes,
      topic,
      grain: 10 ** -(now.stats.get(at.stat)?.decimals ?? 0),
    };
  }
}
