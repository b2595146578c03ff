import type { Node } from '../../formula/parse.js';
import { OPERATORS } from '../../formula/operators.js';
import { fromDecimal, negate, subtract, type Real } from '../../formula/real.js';
import type { Variable, Vocabulary } from '../../formula/vocabulary.js';
import type { FactValue } from '../../scope/own-facts.js';
import type { Situation } from '../../scope/situation.js';
import { approximate, calledBy, vocabularyFor, type Version } from '../version.js';
import { declarationOf, landmarks } from './space.js';

/** A part of a formula, ready to be worked out. */
export interface Probe {
  /** Every name that it rests on, through values too: facts, values, tables, `total`, `roll`. */
  readonly reads: ReadonlySet<string>;
  readonly read: (situation: Situation) => Real;
  /** The fact that it is, if it is no more than that. */
  readonly fact?: string;
}

/** A place where a rule changes its mind. */
export type Threshold =
  | { readonly kind: 'applied' }
  | ({ readonly node: Node; readonly reads: ReadonlySet<string> } & (
      | { readonly kind: 'choice'; readonly fact: string; readonly choices: readonly FactValue[] }
      | {
          readonly kind: 'edge';
          readonly measure: (situation: Situation) => number;
          /** The values of `measure` at which it happens. */
          readonly cuts: readonly number[];
        }
    ));

const NOTHING: ReadonlySet<string> = /* @__PURE__ */ new Set();
const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];
const AT_ZERO = [0];

/**
 * Works out formulas as the chain does, but notes each threshold on the way. A branch that is not
 * taken reaches none of its own.
 */
export class Probes {
  /** The thresholds reached since `begin`. */
  reached: Threshold[] = [];
  /** The work done on these formulas, in the units of a budget. */
  steps = 0;

  /** Facts that are only compared with constants or looked up, each with those constants. */
  readonly cuts = new Map<string, Set<Real>>();
  /** Facts and `total`, where they take part in a sum, so that each value is a case of its own. */
  readonly summed = new Set<string>();
  readonly #version: Version;
  readonly #vocabulary: Vocabulary<Situation>;
  readonly #editedRows: (table: string) => readonly string[];
  readonly #values = new Map<string, Probe>();
  readonly #keys = new Map<string, readonly number[]>();
  #known = new Map<string, Real>();

  constructor(version: Version, editedRows: (table: string) => readonly string[]) {
    this.#version = version;
    this.#vocabulary = vocabularyFor(version);
    this.#editedRows = editedRows;
  }

  /** Starts on another link or another fight. */
  begin(): void {
    this.reached = [];
    if (this.#known.size > 0) this.#known = new Map();
  }

  number(node: Node): Probe {
    const probe = this.#probe(node);
    if (probe.fact) this.summed.add(probe.fact);
    return probe;
  }

  condition(node: Node): Probe {
    const probe = this.#probe(node);
    this.#cut(probe, [0]);
    const isTruth =
      node.kind === 'operator' && [...COMPARISONS, 'and', 'or', 'not'].includes(node.value);
    const isSwitch =
      probe.fact && declarationOf(this.#version.rulebook.facts, probe.fact)?.kind === 'boolean';
    return isTruth || isSwitch ? probe : this.#watched(node, probe, [[probe]]);
  }

  #probe(node: Node): Probe {
    this.steps += 10;
    if (node.kind === 'name') return this.#name(node);
    if (node.kind === 'call') return this.#call(node);
    if (node.kind === 'operator') return this.#operator(node);
    const value = node.kind === 'text' ? (node.value as never) : fromDecimal(node.value);
    return { reads: NOTHING, read: () => value };
  }

  #name(node: Node, wanted: readonly string[] = []): Probe {
    const name = node.value;
    const { facts, values = {} } = this.#version.rulebook;
    if (Object.hasOwn(values, name)) return this.#value(name, values[name] as number);
    const { read } = this.#vocabulary.variables.get(name) as Variable<Situation>;
    const probe = { reads: new Set([name]), read: read as Probe['read'], fact: name };
    const declared = declarationOf(facts, name);
    if (declared?.kind !== 'boolean' && declared?.kind !== 'choice') return probe;
    const choices = [...new Set([...wanted, ...landmarks(declared)])];
    return this.#noting(probe, [{ kind: 'choice', node, reads: probe.reads, fact: name, choices }]);
  }

  #value(name: string, given: number): Probe {
    const known = this.#values.get(name);
    if (known) return known;
    const tree = this.#version.treeAt(['values', name]);
    const inner = this.#probe(
      tree ?? { kind: 'number', value: String(given), offset: 0, operands: [] },
    );
    const read = (situation: Situation): Real => {
      const value = this.#known.get(name) ?? inner.read(situation);
      this.#known.set(name, value);
      return value;
    };
    const probe = { ...inner, reads: new Set([name, ...inner.reads]), read };
    this.#values.set(name, probe);
    return probe;
  }

  #operator(node: Node): Probe {
    const { value: sign, operands } = node;
    if (COMPARISONS.includes(sign)) return this.#comparison(node);
    const tests = sign === '?' ? 1 : ['and', 'or', 'not'].includes(sign) ? 2 : 0;
    const parts = operands.map((each, at) =>
      at < tests ? this.condition(each) : this.number(each),
    );
    const [a, b, c] = parts.map(({ read }) => read) as [
      Probe['read'],
      Probe['read'],
      Probe['read'],
    ];
    const made = (read: Probe['read']): Probe => this.#made(parts, read);
    if (sign === '?') return made((it) => (a(it) === 0 ? c(it) : b(it)));
    if (sign === 'and') return made((it) => Number(a(it) !== 0 && b(it) !== 0));
    if (sign === 'or') return made((it) => Number(a(it) !== 0 || b(it) !== 0));
    if (sign === 'not') return made((it) => Number(a(it) === 0));
    if (sign === 'negate') return made((it) => negate(a(it)));
    const operate = OPERATORS[sign] as (a: Real, b: Real) => Real;
    const probe = made((it) => operate(a(it), b(it)));
    // A formula fails where it divides by 0.
    return sign === '/' ? this.#watched(node, probe, [[parts[1] as Probe]]) : probe;
  }

  #comparison(node: Node): Probe {
    const texts = node.operands.filter(({ kind }) => kind === 'text').map(({ value }) => value);
    const [a, b] = node.operands.map((each) =>
      each.kind === 'name' ? this.#name(each, texts) : this.#probe(each),
    ) as [Probe, Probe];
    const operate = OPERATORS[node.value] as (a: Real, b: Real) => Real;
    const probe = this.#made([a, b], (situation) => {
      const [x, y] = [a.read(situation), b.read(situation)];
      return typeof x === 'string' ? Number((x === y) === (node.value === '==')) : operate(x, y);
    });
    if (texts.length > 0) return probe;
    for (const [one, other] of [
      [a, b],
      [b, a],
    ] as const) {
      const constant = this.#constant(other);
      if (constant !== undefined) this.#cut(one, [constant]);
      else if (one.fact) this.summed.add(one.fact);
    }
    return this.#watched(node, probe, [[a, b]]);
  }

  #call(node: Node): Probe {
    const [name, { call }] = calledBy(node, this.#vocabulary);
    const { tables = {} } = this.#version.rulebook;
    const table = Object.hasOwn(tables, name) ? tables[name] : undefined;
    const parts = node.operands.map((each) => (table ? this.#probe(each) : this.number(each)));
    const [x, ...others] = parts as [Probe, ...Probe[]];
    const named = { reads: new Set([name]), read: x.read };
    const isPure = !table && name !== 'roll' && name !== 'xpAtLevel';
    const probe = this.#made(isPure ? parts : [...parts, named], (situation) =>
      call(situation, ...parts.map(({ read }) => read(situation))),
    );
    if (table) {
      this.#cut(x, Object.keys(table).map(fromDecimal));
      return this.#watched(node, probe, [[x]], this.#keysOf(name, table));
    }
    if (['min', 'max', 'clamp'].includes(name)) {
      return this.#watched(
        node,
        probe,
        others.map((other) => [x, other]),
      );
    }
    if (name === 'xpAtLevel') return this.#watched(node, probe, [[x]], this.#keysOf(name, {}));
    return ['abs', 'sqrt', 'ln', 'log'].includes(name) ? this.#watched(node, probe, [[x]]) : probe;
  }

  /** The keys of the rows that were edited, or else of all. */
  #keysOf(name: string, table: object): readonly number[] {
    if (!this.#keys.has(name)) {
      const edited = this.#editedRows(name);
      this.#keys.set(name, (edited.length > 0 ? edited : Object.keys(table)).map(Number));
    }
    return this.#keys.get(name) as readonly number[];
  }

  #constant({ reads, read }: Probe): Real | undefined {
    const { values = {} } = this.#version.rulebook;
    try {
      const isConstant = [...reads].every((name) => Object.hasOwn(values, name));
      return isConstant ? read(undefined as never) : undefined;
    } catch {
      return undefined;
    }
  }

  #cut({ fact }: Probe, at: readonly Real[]): void {
    if (!fact) return;
    const cuts = this.cuts.get(fact) ?? new Set();
    for (const cut of at) cuts.add(cut);
    this.cuts.set(fact, cuts);
  }

  #made(parts: readonly Probe[], read: Probe['read']): Probe {
    const reads = parts.reduce(
      (all, { reads }) =>
        [...reads].every((name) => all.has(name)) ? all : new Set([...all, ...reads]),
      NOTHING,
    );
    return { reads, read: (situation) => ((this.steps += 1), read(situation)) };
  }

  /** The probe, with a threshold for each pair, where its first less any second meets a cut. */
  #watched(
    node: Node,
    probe: Probe,
    pairs: readonly (readonly [Probe, Probe?])[],
    cuts: readonly number[] = AT_ZERO,
  ): Probe {
    const edges = pairs.flatMap(([a, b]): Threshold[] => {
      if (cuts.length === 0 || a.reads.size + (b?.reads.size ?? 0) === 0) return [];
      const measure = (situation: Situation): number =>
        approximate(b ? subtract(a.read(situation), b.read(situation)) : a.read(situation));
      const { reads } = this.#made(b ? [a, b] : [a], a.read);
      return [{ kind: 'edge', node, reads, measure, cuts }];
    });
    return edges.length > 0 ? this.#noting(probe, edges) : probe;
  }

  #noting(probe: Probe, thresholds: readonly Threshold[]): Probe {
    const read = (situation: Situation): Real => {
      for (const threshold of thresholds) this.reached.push(threshold);
      return probe.read(situation);
    };
    return { ...probe, read };
  }
}
