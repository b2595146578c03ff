import {
  ENEMY_FACTS,
  factIn,
  isBuiltIn,
  tiedTo,
  without,
  type Interval,
} from '../../data/fight.js';
import type { FactValue, Given } from '../../data/fight.js';
import { fits, type FactDeclaration } from '../../scope/own-facts.js';
import type { Version } from '../files/parts.js';
import type { FactRange } from '../result.js';
import type { Random } from './random.js';

export type Numeric = FactDeclaration & { kind: 'whole' | 'number' };

/** A fact as either file declares it: twice if they differ, with a gap if one lacks it. */
type Declarations = readonly (FactDeclaration | undefined)[];

const MOST_VALUES = 32;
const REMEMBERED = 64;
const LEVELS_WITHOUT_A_CAP = 60;

/** An amount goes no nearer to 0 than `least`, below which all is rounding, except to 0 itself. */
interface Range extends Interval {
  readonly least: number;
}

/** The facts that two files read, and values worth giving them. */
export class Space {
  readonly names: readonly string[];
  /** The facts that have no default in one of the files, each with a value that fits. */
  readonly required: Given;
  readonly cap: number;
  readonly #declarations: ReadonlyMap<string, Declarations>;
  /** The numbers that the files speak of, for each fact. */
  readonly #mentions = new Map<string, Set<number>>();
  readonly #ranges = new Map<string, Range>();
  readonly #known = new Map<string, FactValue[]>();

  constructor(
    declarations: ReadonlyMap<string, Declarations>,
    versions: readonly Version[],
    /** A plain value for each amount, such as the base XP, whose default of 0 would show nothing. */
    readonly usual: Record<string, FactValue>,
  ) {
    const levels = Math.max(...versions.map(({ rulebook }) => rulebook.levels?.length ?? 0));
    this.cap = levels > 0 ? levels + 1 : LEVELS_WITHOUT_A_CAP;
    const limits = new Map<string, object>([
      ['level', levels > 0 ? { max: this.cap } : {}],
      ['rounds', { min: 1 }],
    ]);
    this.#declarations = new Map(
      Array.from(declarations, ([name, all]) => [
        name,
        all.map((it) => it && { ...it, ...limits.get(name) }),
      ]),
    );
    this.names = [...declarations.keys()];
    const required = this.names.flatMap((name) => {
      const all = this.declared(name);
      const values = all.flatMap(landmarks);
      const value = values.find((each) => all.every((it) => fits(it, each))) ?? values[0];
      this.mention({ [name]: usual[name] ?? all[0]?.default ?? 0 });
      return all.some((it) => it.default === undefined) ? [[name, value]] : [];
    });
    this.required = Object.fromEntries(required) as Given;
  }

  declared(name: string): FactDeclaration[] {
    return (this.#declarations.get(name) ?? []).filter((each) => each !== undefined);
  }

  allows(name: string, value: FactValue): boolean {
    return this.declared(name).some((declared) => fits(declared, value));
  }

  /** Leaving the fact out is a case of its own, since the files fill it in differently. */
  hasTwoDefaults(name: string): boolean {
    const all = this.#declarations.get(name) ?? [];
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

  /** Takes note of values that the files themselves speak of. */
  mention(given: Given): void {
    for (const [name, value] of Object.entries(given)) {
      if (typeof value !== 'number' || value === 0) continue;
      this.#mentions.set(name, (this.#mentions.get(name) ?? new Set<number>()).add(value));
      this.#ranges.delete(name);
    }
  }

  /** How far a number is taken: to its limits, or else to ten times what the files mention. */
  rangeOf(name: string): Range {
    const known = this.#ranges.get(name);
    if (known) return known;
    const mentions = [...(this.#mentions.get(name) ?? [1])];
    const sizes = mentions.map(Math.abs).sort((a, b) => a - b);
    const [smallest, largest] = [sizes[0], sizes.at(-1)] as [number, number];
    const isLevel = name === 'level' || ENEMY_FACTS.includes(name);
    const far = isLevel ? Math.max(this.cap, largest + 1) : Number((10 * largest).toPrecision(2));
    const near = name === 'levelGap' || mentions.some((value) => value < 0) ? -far : 0;
    const all = this.declared(name) as Numeric[];
    const isAmount = Object.hasOwn(this.usual, name);
    const range = {
      min: Math.min(
        ...all.map(({ min, max = Infinity }) => (isAmount ? near : (min ?? Math.min(near, max)))),
      ),
      max: Math.max(...all.map(({ max, min = 0 }) => max ?? Math.max(far, 10 * min))),
      least: isAmount ? smallest / 10 : 0,
    };
    this.#ranges.set(name, range);
    return range;
  }

  /** Those of the numbers that lack a limit, for a review to say how far it went. */
  get openRanges(): FactRange[] {
    return this.names.flatMap((name) => {
      const all = this.declared(name) as Numeric[];
      if (all.every((it) => !/whole|number/.test(it.kind) || it.max !== undefined)) return [];
      const { min, max } = this.rangeOf(name);
      return { name, min, max };
    });
  }

  isInRange(given: Given): boolean {
    return Object.entries(given).every(([name, value]) => {
      if (typeof value !== 'number' || !this.#declarations.has(name)) return true;
      const { min, max, least } = this.rangeOf(name);
      return value >= min && value <= max && !(value > 0 && value < least);
    });
  }

  /** Values from all over a fact's range, the nearest to its default first. */
  valuesOf(name: string): FactValue[] {
    const declared = this.declared(name);
    const marks = [...declared.flatMap(landmarks), ...(this.#known.get(name) ?? [])];
    if (typeof marks[0] !== 'number') return [...new Set(marks)];
    const { min, max, least } = this.rangeOf(name);
    const steps = [-2, -1, 0, 1, 2, 3, 4, 5].flatMap((power) =>
      [1, 2, 3, 5].flatMap((digit) => [Number(`${digit}e${power}`), -Number(`${digit}e${power}`)]),
    );
    const mentions = [...(this.#mentions.get(name) ?? [])].flatMap((it) => [it - 1, it, it + 1]);
    const all = [...new Set([min, max, Math.ceil(least), ...marks, ...steps, ...mentions])]
      .filter((value) => this.allows(name, value) && this.isInRange({ [name]: value }))
      .map((value) => Number(value) + 0);
    const start = marks[0];
    const every = Math.ceil(all.length / MOST_VALUES);
    return all
      .sort((a, b) => Math.abs(a - start) - Math.abs(b - start))
      .filter((value, at) => at % every === 0 || value === min || value === max);
  }

  /** Values that a person would rather have picked than this one, the plainest first. */
  plainerThan(name: string, value: FactValue): FactValue[] {
    if (typeof value !== 'number') return [];
    const [usual, start] = [this.usual[name], Number(this.declared(name)[0]?.default ?? 0)];
    const rounded = [1, 2, 3].map((digits) => Number(value.toPrecision(digits)));
    const nearer = this.valuesOf(name).filter(
      (it) => Math.abs(Number(it) - start) < Math.abs(value - start),
    );
    const first =
      usual === undefined
        ? nearer
        : [
            usual,
            ...(name === 'baseXp' || value >= 10 * Number(usual) ? [10 * Number(usual)] : []),
          ];
    const all = [...first, ...rounded].filter((each) => this.allows(name, each));
    return all.includes(value) ? all.slice(0, all.indexOf(value)) : all;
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
