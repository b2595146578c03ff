import { spend } from '../../budget.js';
import { without, type FactValue, type Given } from '../../data/fight.js';
import { follow } from '../../formula/inspect.js';
import { PRICE } from '../../prices.js';
import { LIMITS } from '../../rulebook/rulebook.js';
import { declarationOf, type FactDeclaration } from '../../scope/own-facts.js';
import type { EditedNames } from '../edited-names.js';
import { Chance } from '../search/chance.js';
import { crossings } from '../search/crossing.js';
import { cutAt, forksBy, type Fork } from '../search/forks.js';
import { Space } from '../search/space.js';
import type { Feed, Outfit, Sheet, StatFrame } from './sheet.js';
import type { Sheets, Suspect } from './suspects.js';

const USUAL_STAT = 100;
const HEAPS = 12;
const MIXES = 100;
const MANY_COPIES = 8;

/** A fork in one of a stat's formulas. */
interface Reached {
  readonly fork: Fork<StatFrame>;
  readonly stat: string;
  readonly sheet: Sheet;
}

/** The creatures and buffs to try a suspect on: the plainest first, and then seeded ones. */
export class Outfits {
  readonly #sheets: Sheets;
  readonly #space: Space;
  readonly #chance = new Chance();
  readonly #forksOf: (term: Feed['term']) => readonly Fork<StatFrame>[];
  readonly #examples: readonly Outfit[];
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
    this.#forksOf = forksBy((name) => this.#space.declared(name)[0], edited);
    this.#examples = rulebooks.flatMap(({ buffExamples = [] }) => buffExamples);

    const usual = sheets.flatMap(({ stats }) =>
      Array.from(stats, ([name, { derived, max = Infinity }]) => {
        const shown = this.#examples.find(({ given }) => given[name])?.given[name];
        return [name, shown ?? (derived ? 0 : Math.min(USUAL_STAT, Math.ceil(max / 2)))] as const;
      }),
    );
    this.#plain = { ...this.#space.required, ...Object.fromEntries(usual) };
  }

  plain(buffs: readonly string[]): Outfit {
    return { buffs, given: this.#plain };
  }

  /** The buffs that feed a stat, in either file. */
  feeding(stat: string): string[] {
    return [...new Set(this.#sheets.flatMap((sheet) => sheet.feeding(stat)))];
  }

  /** A full stack and one more, the stat at its limits, the examples, and its buffs in heaps and mixes. */
  *likely({ stat, buff }: Suspect): Generator<Outfit> {
    const worn = buff === undefined ? [] : [buff];
    if (buff !== undefined) {
      const stacks = this.#sheets.map(({ buffs }) => buffs.get(buff)?.maxStacks ?? 1);
      for (const copies of [Math.max(...stacks), Math.max(...stacks) + 1]) {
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
    const [chance, others] = [this.#chance, this.feeding(stat)];
    for (const other of others.slice(0, HEAPS)) {
      yield this.plain([...worn, ...Array<string>(MANY_COPIES).fill(other)]);
    }
    for (let mix = 0; mix < MIXES && others.length > 0; mix++) {
      const some = Array.from({ length: 2 + chance.below(5) }, () => chance.pick(others));
      // A round value hides what is done to fractions.
      const own = Number(this.#plain[stat]) + chance.below(16);
      yield withValue(this.plain([...worn, ...some]), stat, own);
    }
  }

  /**
   * A walk without end: each step puts on a buff, changes a value, or crosses a fork. It mostly goes
   * on from the side that reaches more forks, so that conditions are met one by one.
   */
  *seeded({ stat, buff }: Suspect): Generator<Outfit> {
    const chance = this.#chance;
    const start = this.plain(buff === undefined ? [] : [buff]);
    const slots = this.#sheets.flatMap(({ buffs }) => buffs.get(buff ?? '')?.slot ?? []);
    const rivals = this.#sheets.flatMap(({ buffs }) =>
      [...buffs].flatMap(([id, { slot = '' }]) => (slots.includes(slot) ? id : [])),
    );
    const others = [...this.feeding(stat), ...rivals];
    for (let outfit = start; ; outfit = chance.oneIn(24) ? start : outfit) {
      const { buffs } = outfit;
      const sheet = chance.pick(this.#sheets);
      const { names, feeds } = sheet.basisOf(stat, buffs);
      const inputs = [...names].filter((name) => this.#space.declarations.has(name));
      const reachOf = (each: Outfit): Reached[] => this.#reached(each, sheet, feeds);
      const [way, reached] = [chance.below(5), reachOf(outfit)];
      let next = way > 1 && reached[0] ? this.#across(outfit, chance.pick(reached), inputs) : [];
      if (way === 0 && others[0]) {
        const copies = Array<string>(chance.pick([1, 1, 1, 2, 4])).fill(chance.pick(others));
        const worn = chance.oneIn(2) ? [...buffs, ...copies] : [...copies, ...buffs];
        next = [{ ...outfit, buffs: worn }];
      } else if (next.length === 0) {
        const name = chance.pick(inputs);
        next = [withValue(outfit, name, this.#space.draw(name, chance))];
      }
      yield* next;
      const other = chance.pick(next);
      if (reachOf(other).length >= reached.length || chance.oneIn(8)) outfit = other;
    }
  }

  #reached(outfit: Outfit, sheet: Sheet, feeds: readonly Feed[]): Reached[] {
    const frameFor = sheet.framesOf(outfit);
    const reached: Reached[] = [];
    for (const { stat, term } of feeds) {
      try {
        follow(term, frameFor(stat, false), (each) => {
          spend(PRICE.diffStats.tracedTerm);
          for (const fork of this.#forksOf(each)) reached.push({ fork, stat, sheet });
        });
      } catch {
        // The forks up to the fault were reached all the same.
      }
    }
    return reached;
  }

  /** Outfits like this one, on each side of a fork. */
  #across(outfit: Outfit, { fork, stat, sheet }: Reached, inputs: readonly string[]): Outfit[] {
    const chance = this.#chance;
    if (fork.kind === 'choice') return [withValue(outfit, fork.fact, chance.pick(fork.choices))];
    const read = inputs.filter((name) => fork.reads.has(name));
    const name = chance.pick(read.length > 0 && !chance.oneIn(4) ? read : [stat, ...inputs]);
    const declaration = declared(sheet, name);
    if (declaration?.kind !== 'whole' && declaration?.kind !== 'number') return [];
    const [cut, isLate] = [cutAt(fork, chance.below(fork.cuts.length)), chance.oneIn(2)];
    const gap = (at: number): number =>
      fork.measure(sheet.framesOf(withValue(outfit, name, at))(stat, isLate)) - cut;
    const start = Number(outfit.given[name] ?? declaration.default);
    return crossings(gap, start, declaration, chance).map((at) => withValue(outfit, name, at));
  }
}

function withValue({ buffs, given }: Outfit, name: string, value: FactValue | undefined): Outfit {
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
