import { spend } from '../../../budget.js';
import { without, type FactValue, type Given } from '../../../data/fight.js';
import { follow } from '../../../formula/inspect.js';
import { ranksOf } from '../../../modifiers/buffs/definitions.js';
import { PRICE } from '../../../prices.js';
import { LIMITS } from '../../../rulebook/rulebook.js';
import { declarationOf, type FactDeclaration } from '../../../scope/own-facts.js';
import type { EditedNames } from '../../files/edited-names.js';
import { branchesBy, cutAt, type Branch } from '../branches.js';
import { crossings } from '../crossing.js';
import { Random } from '../random.js';
import { Space } from '../space.js';
import type { Feed, Loadout, Sheet, StatFrame } from './sheet.js';
import { rivalsOf, type Sheets, type Suspect } from './suspects.js';

const USUAL_STAT = 100;
const HEAPS = 12;
const MIXES = 100;
const MANY_COPIES = 8;
const MOST_RANKS = 100;

/** A branch in one of a stat's formulas. */
interface Reached {
  readonly branch: Branch<StatFrame>;
  readonly stat: string;
  readonly sheet: Sheet;
}

/** The creatures and buffs to try a suspect on: the plainest first, and then seeded ones. */
export class Loadouts {
  readonly space: Space;
  readonly #sheets: Sheets;
  readonly #random = new Random();
  readonly #branchesOf: (term: Feed['term']) => readonly Branch<StatFrame>[];
  readonly #examples: readonly Loadout[];
  readonly #plain: Given;
  readonly #crossed = new Set<Branch<StatFrame>>();

  constructor(sheets: Sheets, edited: EditedNames) {
    this.#sheets = sheets;
    const rulebooks = sheets.map(({ version }) => version.rulebook).reverse();
    const names = rulebooks.flatMap(({ stats, facts }) => Object.keys({ ...stats, ...facts }));
    const declarations = ['level', ...names].map(
      (name) => [name, sheets.map((sheet) => declared(sheet, name)).reverse()] as const,
    );
    this.#examples = rulebooks.flatMap(({ buffExamples = [] }) => buffExamples);
    const usual = sheets.flatMap(({ stats }) =>
      Array.from(stats, ([name, { derived, max = Infinity }]) => {
        const shown = this.#examples.find(({ given }) => given[name])?.given[name];
        return [name, shown ?? (derived ? 0 : Math.min(USUAL_STAT, Math.ceil(max / 2)))] as const;
      }),
    );
    const versions = sheets.map(({ version }) => version);
    this.space = new Space(new Map(declarations), versions, Object.fromEntries(usual));
    for (const { given } of this.#examples) this.space.mention(given);
    this.#branchesOf = branchesBy((name) => this.space.declared(name)[0], edited);
    this.#plain = { ...this.space.required, ...this.space.usual };
  }

  /** As many copies as either file lets count, or one where there is no limit. */
  mostCopies(buff: string): number {
    const both = this.#sheets.flatMap(({ buffs }) => buffs.get(buff) ?? []);
    const most = Math.max(1, ...both.flatMap((it) => [ranksOf(it) ?? 1, it.maxStacks ?? 1]));
    return Math.min(most, LIMITS.buffsInAnExample);
  }

  plain(buffs: readonly string[]): Loadout {
    return { buffs, given: this.#plain };
  }

  /** The buffs that feed a stat, in either file. */
  feeding(stat: string): string[] {
    return [...new Set(this.#sheets.flatMap((sheet) => sheet.feeding(stat)))];
  }

  /** Each rank, a full stack and one more, the stat at its limits, the examples, and its buffs in heaps and mixes. */
  *likely({ stat, buff }: Suspect): Generator<Loadout> {
    const worn = buff === undefined ? [] : [buff];
    const most = this.mostCopies(buff ?? '');
    const ranks = Array.from({ length: Math.min(most, MOST_RANKS) }, (_, at) => at + 1);
    for (const copies of [most, most + 1, ...ranks])
      yield this.plain(worn.flatMap((id) => copiesOf(id, copies)));
    for (const rival of rivalsOf(this.#sheets, buff)) {
      yield* [this.plain([...worn, rival]), this.plain([rival, ...worn])];
    }
    const ends = this.#sheets.flatMap(({ stats }) => [stats.get(stat)?.min, stats.get(stat)?.max]);
    const limits = ends.filter((end) => end !== undefined);
    if (limits.length > 0) {
      const [least, highest] = [Math.min(...limits, 0), Math.max(...limits)];
      for (const own of [highest, least, highest + 1]) {
        yield { buffs: worn, given: { ...this.#plain, [stat]: own } };
      }
    }
    for (const { buffs, given } of this.#examples) {
      const missing = worn.filter((id) => !buffs.includes(id));
      yield { buffs: [...buffs, ...missing], given: { ...this.space.required, ...given } };
    }
    const [random, others] = [this.#random, this.feeding(stat)];
    for (const other of others.slice(0, HEAPS)) {
      yield this.plain([...worn, ...copiesOf(other, MANY_COPIES)]);
    }
    for (let mix = 0; mix < MIXES && others.length > 0; mix++) {
      const some = Array.from({ length: 2 + random.below(5) }, () => random.pick(others));
      // A round value hides what is done to fractions.
      const own = Number(this.#plain[stat]) + random.below(16);
      yield withValue(this.plain([...worn, ...some]), stat, own);
    }
    // Each caster's copies are counted apart, so two can be on where one caster gets only one.
    for (const id of [...worn, ...others].slice(0, HEAPS)) {
      yield { ...this.plain([id, id]), fromMany: true };
    }
  }

  /**
   * A walk without end: each step puts on a buff, changes a value, or crosses a branch. It mostly goes
   * on from the side that reaches more branches, so that conditions are met one by one.
   */
  *seeded({ stat, buff }: Suspect): Generator<Loadout> {
    const random = this.#random;
    const start = this.plain(buff === undefined ? [] : [buff]);
    const others = [...this.feeding(stat), ...rivalsOf(this.#sheets, buff)];
    for (let loadout = start; ; loadout = random.oneIn(24) ? start : loadout) {
      const { buffs } = loadout;
      const sheet = random.pick(this.#sheets);
      const { names, feeds } = sheet.basisOf(stat, buffs);
      const inputs = [...names].filter((name) => this.space.names.includes(name));
      const reachOf = (each: Loadout): Reached[] => this.#reached(each, sheet, feeds);
      const [way, reached] = [random.below(5), reachOf(loadout)];
      let next = way > 1 && reached[0] ? this.#across(loadout, random.pick(reached), inputs) : [];
      if (way === 0 && others[0]) {
        const copies = copiesOf(random.pick(others), random.pick([1, 1, 1, 2, 4]));
        const worn = random.oneIn(2) ? [...buffs, ...copies] : [...copies, ...buffs];
        next = [{ ...loadout, buffs: worn }];
      } else if (next.length === 0) {
        const name = random.pick(inputs);
        next = [withValue(loadout, name, this.space.draw(name, random))];
      }
      yield* next;
      const other = random.pick(next);
      if (reachOf(other).length >= reached.length || random.oneIn(8)) loadout = other;
    }
  }

  #reached(loadout: Loadout, sheet: Sheet, feeds: readonly Feed[]): Reached[] {
    const frameFor = sheet.framesOf(loadout);
    const reached: Reached[] = [];
    for (const { stat, term } of feeds) {
      try {
        follow(term, frameFor(stat, false), (each) => {
          spend(PRICE.diffStats.tracedTerm);
          for (const branch of this.#branchesOf(each)) reached.push({ branch, stat, sheet });
        });
      } catch {
        // The branches up to the fault were reached all the same.
      }
    }
    return reached;
  }

  /** Loadouts like this one, on each side of a branch. */
  #across(
    loadout: Loadout,
    { branch, stat, sheet }: Reached,
    inputs: readonly string[],
  ): Loadout[] {
    const random = this.#random;
    if (branch.kind === 'choice')
      return [withValue(loadout, branch.fact, random.pick(branch.choices))];
    const read = inputs.filter((name) => branch.reads.has(name));
    const name = random.pick(read.length > 0 && !random.oneIn(4) ? read : [stat, ...inputs]);
    const declaration = declared(sheet, name);
    if (declaration?.kind !== 'whole' && declaration?.kind !== 'number') return [];
    const [cut, isLate] = [cutAt(branch, random.below(branch.cuts.length)), random.oneIn(2)];
    const gap = (at: number): number =>
      branch.measure(sheet.framesOf(withValue(loadout, name, at))(stat, isLate)) - cut;
    const start = Number(loadout.given[name] ?? declaration.default);
    const values = crossings(gap, start, declaration, random).filter((at) =>
      this.space.allows(name, at),
    );
    this.space.remember(name, values);
    if (values[0] && !this.#crossed.has(branch)) this.space.mention({ [name]: values[0] });
    this.#crossed.add(branch);
    return values.map((at) => withValue(loadout, name, at));
  }
}

export function copiesOf(buff: string, count: number): string[] {
  return Array<string>(count).fill(buff);
}

export function withValue<Own extends Loadout>(loadout: Own, name: string, value?: FactValue): Own {
  const given = without(loadout.given, [name]);
  return { ...loadout, given: value === undefined ? given : { ...given, [name]: value } };
}

/** A stat comes before a fact of its name. */
function declared({ stats, version }: Sheet, name: string): FactDeclaration | undefined {
  const stat = stats.get(name);
  if (!stat) return declarationOf(version.scope.facts, name);
  return { kind: stat.decimals ? 'number' : 'whole', min: Math.min(stat.min ?? 0, 0), default: 0 };
}
