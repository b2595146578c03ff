import { factIn, isBuiltIn, tiedTo, without } from '../../data/fight.js';
import type { FactValue, Given } from '../../data/fight.js';
import { numberOf } from '../../formula/real.js';
import { fits, type FactDeclaration } from '../../scope/own-facts.js';
import type { Cuts } from './cuts.js';
import type { Random } from './random.js';

export type Numeric = FactDeclaration & { kind: 'whole' | 'number' };

const REMEMBERED = 64;
const LEVELS_WITHOUT_A_CAP = 60;

/** The facts that two files read, and values worth giving them. */
export class Space {
  readonly names: readonly string[];
  /** The facts that have no default in one of the files, each with a value that fits. */
  readonly required: Given;
  readonly cap: number;
  readonly #cuts: ReadonlyMap<string, readonly number[]>;
  readonly #spans = new Map<string, number>();
  readonly #known = new Map<string, FactValue[]>();

  constructor(
    /** Each fact as either file declares it: twice if they differ, with a gap if one lacks it. */
    readonly declarations: ReadonlyMap<string, readonly (FactDeclaration | undefined)[]>,
    cuts: Cuts['at'],
    /** How many levels there are after the first. */
    levels: number,
    /** A typical fight or an example has a base XP. */
    readonly hasBaseXp = false,
  ) {
    this.cap = levels > 0 ? levels + 1 : LEVELS_WITHOUT_A_CAP;
    this.#cuts = new Map(Array.from(cuts, ([name, all]) => [name, all.map(numberOf)]));
    for (const [name, all] of this.#cuts) for (const cut of all) this.expect(name, cut);
    this.names = [...declarations.keys()];
    const required = this.names.flatMap((name) => {
      const all = this.declared(name);
      const values = all.flatMap(landmarks);
      const value = values.find((each) => all.every((it) => fits(it, each))) ?? values[0];
      return all.some((it) => it.default === undefined) ? [[name, value]] : [];
    });
    this.required = Object.fromEntries(required) as Given;
  }

  declared(name: string): FactDeclaration[] {
    return (this.declarations.get(name) ?? []).filter((each) => each !== undefined);
  }

  allows(name: string, value: FactValue): boolean {
    return this.declared(name).some((declared) => fits(declared, value));
  }

  /** Leaving the fact out is a case of its own, since the files fill it in differently. */
  hasTwoDefaults(name: string): boolean {
    const all = this.declarations.get(name) ?? [];
    return all.some((each) => !each || each.default !== all[0]?.default);
  }

  /** Keeps values that have mattered, to try them again beside other facts. */
  remember(name: string, values: readonly FactValue[]): void {
    const fitting = values.filter((value) => this.allows(name, value));
    const known = new Set([...(this.#known.get(name) ?? []), ...fitting]);
    this.#known.set(name, [...known].slice(-REMEMBERED));
  }

  /** A value for a fact, or none to leave it out. */
  draw(name: string, random: Random): FactValue | undefined {
    if (this.hasTwoDefaults(name) && random.oneIn(5)) return undefined;
    const declared = random.pick(this.declared(name));
    if (declared.kind === 'boolean' || declared.kind === 'choice')
      return random.pick(landmarks(declared));
    const [known = [], way] = [this.#known.get(name), random.below(6)];
    if (way < 2 && known.length > 0) return random.pick(known);
    if (way === 2) return random.pick(landmarks(declared));
    if (name === 'level' || name === 'enemyLevel') return 1 + random.below(this.cap);
    if (name === 'levelGap') return random.below(21) - 10;

    const { min = -Infinity, max = Infinity } = declared;
    const scale = declared.kind === 'whole' ? 1 : 10 ** random.below(3);
    const distance = random.below(10 ** (1 + random.below(4))) + 1;
    const from = Math.round(Number(declared.default ?? landmarks(declared)[0]) * scale);
    const value = (from + (random.oneIn(2) && min * scale < from ? -distance : distance)) / scale;
    if (fits(declared, value)) return value;
    const inside =
      (Math.ceil(min * scale) + (distance % (Math.floor((max - min) * scale) + 1))) / scale;
    return fits(declared, inside) ? inside : random.pick(landmarks(declared));
  }

  /** Takes note of values that the files themselves speak of, and so expect. */
  expect(name: string, value: FactValue): void {
    if (typeof value !== 'number') return;
    this.#spans.set(name, Math.max(this.#spans.get(name) ?? 0, this.#distance(name, value) + 1));
  }

  /** The value, or if it is far-fetched the farthest that a game might well have. */
  likely(name: string, value: number): number {
    const [declared] = this.declared(name) as { max?: number; default?: number }[];
    if (declared?.max !== undefined) return value;
    const usual =
      name === 'baseXp' ? 1000 : ['level', 'enemyLevel'].includes(name) ? this.cap - 1 : 5;
    const [start, span] = [declared?.default ?? 0, Math.max(usual, this.#spans.get(name) ?? 0)];
    return Math.min(Math.max(value, start - span), start + span);
  }

  /** 0 for a likely fight, and 1 more each time that a fact goes twice as far. */
  oddness(given: Given): number {
    let oddness = 0;
    for (const [name, value] of Object.entries(given)) {
      const likely = typeof value === 'number' ? this.likely(name, value) : value;
      if (likely === value) continue;
      oddness += Math.log2(
        this.#distance(name, Number(value)) / this.#distance(name, Number(likely)),
      );
    }
    return oddness;
  }

  /** The values at which a stretch begins, on the way from a fact's default to `value`. */
  marksBefore(name: string, value: number): number[] {
    const start = Number(this.declared(name)[0]?.default ?? 0);
    const step = Math.sign(value - start);
    const marks = [
      start + step,
      ...(this.#cuts.get(name) ?? []).flatMap((cut) => [cut, cut + step]),
    ];
    const between = marks.filter((mark) => (mark - start) * step > 0 && (value - mark) * step >= 0);
    return [...new Set(between)].sort((a, b) => (a - b) * step);
  }

  #distance(name: string, value: number): number {
    return Math.abs(value - Number(this.declared(name)[0]?.default ?? 0));
  }

  /** The fight with about half of its facts back at their defaults, but none of those to `keep`. */
  plainer(given: Given, keep: readonly string[], random: Random): Given {
    const kept = [...keep, 'baseXp', 'level'].flatMap(tiedTo);
    const dropped = Object.keys(given).filter((name) => !kept.includes(name) && random.oneIn(2));
    return { ...this.required, ...without(given, dropped) };
  }
}

/** Every choice; or a number's default, ends and smallest values. The plainest comes first. */
export function landmarks(declared: FactDeclaration): readonly FactValue[] {
  if (declared.kind === 'boolean') return [false, true];
  if (declared.kind === 'choice') return declared.of;
  const values = [declared.default, 1, declared.min, declared.max, 0, 2];
  return [...new Set(values)].filter((value) => fits(declared, value));
}

/** The value of any fact in a fight. A game's own has none if it is not given and has no default. */
export function valueIn(
  given: Given,
  name: string,
  declared?: FactDeclaration,
): FactValue | undefined {
  if (isBuiltIn(name)) return factIn(given, name);
  return Object.hasOwn(given, name) ? given[name] : declared?.default;
}
