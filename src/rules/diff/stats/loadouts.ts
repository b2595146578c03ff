import { spend } from '../../budget.js';
import { without, type FactValue, type Given } from '../../data/fight.js';
import { follow } from '../../formula/inspect.js';
import { ranksOf } from '../../modifiers/buffs/definitions.js';
import { PRICE } from '../../prices.js';
import { LIMITS } from '../../rulebook/rulebook.js';
import { declarationOf, type FactDeclaration } from '../../scope/own-facts.js';
import type { EditedNames } from '../edited-names.js';
import { branchesBy, cutAt, type Branch } from '../search/branches.js';
import { crossings } from '../search/crossing.js';
import { Random } from '../search/random.js';
import { Space } from '../search/space.js';
import type { Feed, Loadout, Sheet, StatFrame } from './sheet.js';
import type { Sheets, Suspect } from './suspects.js';

const USUAL_STAT = 100;
const HEAPS = 12;
const MIXES = 100;
const MANY_COPIES = 8;

/** A branch in one of a stat's formulas. */
interface Reached {
  readonly branch: Branch<StatFrame>;
  readonly stat: string;
  readonly sheet: Sheet;
}

/** The creatures and buffs to try a suspect on: the plainest first, and then seeded ones. */
export class Loadouts {
  readonly #sheets: Sheets;
  readonly #space: Space;
  readonly #random = new Random();
  readonly #branchesOf: (term: Feed['term']) => readonly Branch<StatFrame>[];
  readonly #examples: readonly Loadout[];
  readonly #plain: Given;

  constructor(sheets: Sheets, edited: EditedNames) {
    this.#sheets = sheets;
    const rulebooks = sheets.map(({ version }) => version.rulebook).reverse();
    const names = rulebooks.flatMap(({ stats, facts }) => Object.keys({ ...stats, ...facts }));
    const declarations = ['level', ...names].map(
      (name) => [name, sheets.map((sheet) => declared(sheet, name)).reverse()] as const,
    );
    const levels = Math.max(...rulebooks.map(({ levels = [] }) => levels.length));
    this.#space = new Space(new Map(declarations), new Map(), levels);
    this.#branchesOf = branchesBy((name) => this.#space.declared(name)[0], edited);
    this.#examples = rulebooks.flatMap(({ buffExamples = [] }) => buffExamples);

    const usual = sheets.flatMap(({ stats }) =>
      Array.from(stats, ([name, { derived, max = Infinity }]) => {
        const shown = this.#examples.find(({ given }) => given[name])?.given[name];
        return [name, shown ?? (derived ? 0 : Math.min(USUAL_STAT, Math.ceil(max / 2)))] as const;
      }),
    );
    this.#plain = { ...this.#space.required, ...Object.fromEntries(usual) };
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
    if (buff !== undefined) {
      const both = this.#sheets.flatMap(({ buffs }) => buffs.get(buff) ?? []);
      const ranks = Math.max(0, ...both.map((each) => ranksOf(each) ?? 0));
      const most = Math.max(ranks, ...both.map(({ maxStacks = 1 }) => maxStacks));
      for (const copies of [...Array.from({ length: ranks }, (_, at) => at + 1), most, most + 1]) {
        yield this.plain(Array<string>(Math.min(copies, LIMITS.buffsInAnExample)).fill(buff));
      }
    }
    const ends = this.#sheets.flatMap(({ stats }) => [stats.get(stat)?.min, stats.get(stat)?.max]);
    const limits = ends.filter((end) => end !== undefined);
    if (limits.length > 0) {
      const [least, most] = [Math.min(...limits, 0), Math.max(...limits)];
      for (const own of [most, least, most + 1]) {
        yield { buffs: worn, given: { ...this.#plain, [stat]: own } };
      }
    }
    for (const { buffs, given } of this.#examples) {
      const missing = worn.filter((id) => !buffs.includes(id));
      yield { buffs: [...buffs, ...missing], given: { ...this.#space.required, ...given } };
    }
    const [random, others] = [this.#random, this.feeding(stat)];
    for (const other of others.slice(0, HEAPS)) {
      yield this.plain([...worn, ...Array<string>(MANY_COPIES).fill(other)]);
    }
    for (let mix = 0; mix < MIXES && others.length > 0; mix++) {
      const some = Array.from({ length: 2 + random.below(5) }, () => random.pick(others));
      // A round value hides what is done to fractions.
      const own = Number(this.#plain[stat]) + random.below(16);
      yield withValue(this.plain([...worn, ...some]), stat, own);
    }
  }

  /**
   * A walk without end: each step puts on a buff, changes a value, or crosses a branch. It mostly goes
   * on from the side that reaches more branches, so that conditions are met one by one.
   */
  *seeded({ stat, buff }: Suspect): Generator<Loadout> {
    const random = this.#random;
    const start = this.plain(buff === undefined ? [] : [buff]);
    const slots = this.#sheets.flatMap(({ buffs }) => buffs.get(buff ?? '')?.slot ?? []);
    const rivals = this.#sheets.flatMap(({ buffs }) =>
      [...buffs].flatMap(([id, { slot = '' }]) => (slots.includes(slot) ? id : [])),
    );
    const others = [...this.feeding(stat), ...rivals];
    for (let loadout = start; ; loadout = random.oneIn(24) ? start : loadout) {
      const { buffs } = loadout;
      const sheet = random.pick(this.#sheets);
      const { names, feeds } = sheet.basisOf(stat, buffs);
      const inputs = [...names].filter((name) => this.#space.declarations.has(name));
      const reachOf = (each: Loadout): Reached[] => this.#reached(each, sheet, feeds);
      const [way, reached] = [random.below(5), reachOf(loadout)];
      let next = way > 1 && reached[0] ? this.#across(loadout, random.pick(reached), inputs) : [];
      if (way === 0 && others[0]) {
        const copies = Array<string>(random.pick([1, 1, 1, 2, 4])).fill(random.pick(others));
        const worn = random.oneIn(2) ? [...buffs, ...copies] : [...copies, ...buffs];
        next = [{ ...loadout, buffs: worn }];
      } else if (next.length === 0) {
        const name = random.pick(inputs);
        next = [withValue(loadout, name, this.#space.draw(name, random))];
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
    return crossings(gap, start, declaration, random).map((at) => withValue(loadout, name, at));
  }
}

function withValue({ buffs, given }: Loadout, name: string, value: FactValue | undefined): Loadout {
  return {
    buffs,
    given: value === undefined ? without(given, [name]) : { ...given, [name]: value },
  };
}

/** A stat comes before a fact of its name. */
function declared({ stats, version }: Sheet, name: string): FactDeclaration | undefined {
  const stat = stats.get(name);
  if (!stat) return declarationOf(version.scope.facts, name);
  return { kind: stat.decimals ? 'number' : 'whole', min: Math.min(stat.min ?? 0, 0), default: 0 };
}
