import { everyTerm } from '../../formula/inspect.js';
import { fromDecimal } from '../../formula/real.js';
import type { Frame } from '../../modifiers/buffs/formulas.js';
import { STAT_LIMITS } from '../../rulebook/reading/stat-fields.js';
import { creatureOf } from '../../rulebook/using/buff-examples.js';
import type { FactDeclaration, FactValue } from '../../scope/own-facts.js';
import type { EditedNames } from '../edited-names.js';
import type { Given } from '../result.js';
import { Chance } from '../search/chance.js';
import { crossings } from '../search/crossing.js';
import { cutAt, forksBy } from '../search/forks.js';
import { without } from '../search/given.js';
import { declarationOf, Space } from '../search/space.js';
import type { Feed, Outfit, Sheet } from './sheet.js';
import type { Sheets, Suspect } from './suspects.js';

const USUAL_STAT = 100;

/** The creatures and buffs to try a suspect on: the plainest first, and then seeded ones. */
export class Outfits {
  readonly #sheets: Sheets;
  readonly #space: Space;
  readonly #chance = new Chance();
  readonly #forksOf: ReturnType<typeof forksBy<never>>;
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
    const ids = this.#sheets.flatMap(({ buffs }) =>
      [...buffs].flatMap(([id, { stats }]) => (Object.hasOwn(stats, stat) ? id : [])),
    );
    return [...new Set(ids)];
  }

  /** As many copies of the buff as fit and one more, the stat at its limits, and the examples. */
  *likely({ stat, buff }: Suspect): Generator<Outfit> {
    const worn = buff === undefined ? [] : [buff];
    if (buff !== undefined) {
      const stacks = this.#sheets.map(({ buffs }) => buffs.get(buff)?.maxStacks ?? 1);
      for (const copies of [Math.max(...stacks), Math.max(...stacks) + 1]) {
        yield this.plain(Array.from({ length: Math.min(copies, STAT_LIMITS.worn) }, () => buff));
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
  }

  /** A walk without end: each step puts on a buff, changes a value, or crosses a threshold. */
  *seeded({ stat, buff }: Suspect): Generator<Outfit> {
    const chance = this.#chance;
    const start = this.plain(buff === undefined ? [] : [buff]);
    const slots = this.#sheets.flatMap(({ buffs }) => buffs.get(buff ?? '')?.slot ?? []);
    const rivals = this.#sheets.flatMap(({ buffs }) =>
      [...buffs].flatMap(([id, { slot = '' }]) => (slots.includes(slot) ? id : [])),
    );
    const others = [...this.feeding(stat), ...rivals];
    for (let outfit = start; ; outfit = chance.oneIn(16) ? start : outfit) {
      const { buffs } = outfit;
      const sheet = chance.pick(this.#sheets);
      const { names, feeds } = sheet.basisOf(stat, buffs);
      const inputs = [...names].filter((name) => this.#space.declarations.has(name));
      const way = chance.below(6);
      let next = way > 1 && feeds[0] ? this.#across(outfit, sheet, chance.pick(feeds), inputs) : [];
      if (way === 0 && others[0]) {
        const id = chance.pick(others);
        const copies = Array.from({ length: chance.pick([1, 1, 1, 2, 4]) }, () => id);
        next = [{ ...outfit, buffs: chance.oneIn(2) ? [...buffs, ...copies] : [...copies, ...buffs] }];
      } else if (next.length === 0) {
        const name = chance.pick(inputs);
        next = [withValue(outfit, name, this.#space.draw(name, chance))];
      }
      yield* next;
      outfit = chance.pick(next);
    }
  }

  /** Outfits like this one, on each side of one of the forks of a formula. */
  #across(outfit: Outfit, sheet: Sheet, { stat, term }: Feed, inputs: readonly string[]): Outfit[] {
    const chance = this.#chance;
    const forks = everyTerm([term]).flatMap(this.#forksOf);
    if (forks.length === 0) return [];
    const fork = chance.pick(forks);
    if (fork.kind === 'choice') return [withValue(outfit, fork.fact, chance.pick(fork.choices))];
    const read = inputs.filter((name) => fork.reads.has(name));
    const name = chance.pick(read.length > 0 && !chance.oneIn(4) ? read : [stat, ...inputs]);
    const declaration = declared(sheet, name);
    if (declaration?.kind !== 'whole' && declaration?.kind !== 'number') return [];
    const [cut, isLate] = [cutAt(fork, chance.below(fork.cuts.length)), chance.oneIn(2)];
    const gap = (at: number): number => {
      const moved = withValue(outfit, name, at);
      const stats = sheet.valuesOf(moved);
      if (typeof stats === 'string') return NaN;
      const creature = creatureOf(sheet.version.rulebook, moved.given);
      // What a step finds is near the stat's own value, or else near its final one.
      const value = fromDecimal((isLate ? stats : creature.stats)[stat] as number);
      const frame: Frame<unknown> = { creature, stats, value, base: value, amount: 0 };
      return fork.measure(frame as never) - cut;
    };
    const start = Number(outfit.given[name] ?? declaration.default);
    return crossings(gap, start, declaration, chance).map((at) => withValue(outfit, name, at));
  }
}

function withValue({ buffs, given }: Outfit, name: string, value: FactValue | undefined): Outfit {
  return { buffs, given: value === undefined ? without(given, [name]) : { ...given, [name]: value } };
}

/** A stat comes before a fact of its name. */
function declared({ stats, version }: Sheet, name: string): FactDeclaration | undefined {
  const stat = stats.get(name);
  if (!stat) return declarationOf(version.scope.facts, name);
  return { kind: stat.decimals ? 'number' : 'whole', min: Math.min(stat.min ?? 0, 0), default: 0 };
}
