import type { RulebookOptions } from '../../rulebook/link-type.js';
import { buildChain } from '../../rulebook/using/build.js';
import type { XpBonusChain } from '../../xp/chain.js';
import { meaningOf, partOf, wholeOf } from '../parts.js';
import { approximate, formulaKey, type Version } from '../version.js';
import { editedNames, editedRows } from './edited-names.js';
import { tiedTo } from './given.js';
import { Probes, type Threshold } from './probes.js';
import { rulesOf, type Rule } from './rules.js';
import { declarationOf, Space } from './space.js';
import { Tracer } from './tracer.js';

export interface Side {
  readonly version: Version;
  readonly chain: XpBonusChain;
  readonly tracer: Tracer;
}

/** How near a threshold is to an edit: it is edited itself, or in an edited link, or elsewhere. */
export type Heat = 0 | 1 | 2;

/** The chains of two files, and where they may differ. */
export class Sides {
  readonly both: readonly [Side, Side];
  readonly #edited: ReadonlySet<string>;
  /** The links that are new, follow another link than before, or rest on an edited name. */
  readonly #suspects: ReadonlySet<Rule>;
  readonly #formulas = new Map<Tracer, string>();

  constructor(before: Version, after: Version, options: RulebookOptions) {
    const side = (version: Version): Side => {
      const chain = buildChain(version.rulebook as never, options) as XpBonusChain;
      const probes = new Probes(version, (table) => editedRows(before, after, table));
      const rules = rulesOf(partOf(wholeOf(version), 'chain'));
      return { version, chain, tracer: new Tracer(version, rules, chain, probes) };
    };
    const [old, now] = (this.both = [side(before), side(after)]);
    this.#edited = editedNames(before, after);
    this.#suspects = new Set([...this.#suspectsOf(old, now), ...this.#suspectsOf(now, old)]);
  }

  /** They are the same links in the same order, and rest on the same names. */
  get areSame(): boolean {
    const [a, b] = this.both.map(({ chain, tracer }) =>
      [chain.mode, ...tracer.rules.map((it) => it.meaning)].join(),
    );
    return (
      a === b &&
      this.both.every(({ tracer }) => !tracer.rules.some((rule) => this.#restsOnEdit(rule, tracer)))
    );
  }

  get haveOwnLinks(): boolean {
    return this.both.some(({ tracer }) => tracer.rules.some(({ link }) => link.isOwn));
  }

  /** The facts that either chain's links read. */
  get facts(): Set<string> {
    return new Set(
      this.both.flatMap(({ tracer }) => tracer.rules.flatMap((rule) => tracer.factsOf(rule))),
    );
  }

  /** Those that the edited links read. */
  get factsAtEdits(): Set<string> {
    const read = ({ tracer }: Side): string[] =>
      tracer.rules.flatMap((rule) => (this.#suspects.has(rule) ? tracer.factsOf(rule) : []));
    return new Set(this.both.flatMap(read));
  }

  space(): Space {
    const read = this.facts;
    const isEnemyRead = tiedTo('levelGap').some((name) => read.has(name));
    const names = new Set([...read, 'baseXp', ...(isEnemyRead ? ['level'] : [])]);
    const declarations = [...names].map((name) => {
      const all = this.both.map(({ version }) => declarationOf(version.rulebook.facts, name));
      return [name, this.#edited.has(name) ? all : all.slice(1)] as const;
    });
    const levels = Math.max(
      ...this.both.map(({ version }) => version.rulebook.levels?.length ?? 0),
    );
    const hasBaseXp = this.both.some(({ version }) => version.rulebook.typicalFight?.baseXp);
 const space = new Space(new Map(declarations), hasBaseXp, levels > 0 ? levels + 1 : undefined);
    for (const [name, cuts] of this.both.flatMap(({ tracer }) => [...tracer.probes.cuts])) {
      for (const cut of cuts) space.expect(name, approximate(cut), true);
    }
    return space;
  }

  heatOf(threshold: Threshold, rule: Rule, tracer: Tracer): Heat {
    if (!this.#suspects.has(rule)) return 2;
    if (threshold.kind === 'applied' || this.#isEdited(threshold.reads)) return 0;
    const other = this.both.find((side) => side.tracer !== tracer) as Side;
    return this.#formulasOf(other).includes(formulaKey(threshold.node)) ? 1 : 0;
  }

  #isEdited(reads: ReadonlySet<string>): boolean {
    return [...reads].some((name) => this.#edited.has(name));
  }

  #restsOnEdit(rule: Rule, tracer: Tracer): boolean {
    return rule.link.isOwn ? this.#edited.size > 0 : this.#isEdited(tracer.readsOf(rule));
  }

  #suspectsOf({ tracer }: Side, other: Side): Rule[] {
    const placed = (rule: Rule, at: number, rules: readonly Rule[]): string =>
      `${rules[at - 1]?.link.value.id}${rule.meaning}`;
    const known = new Set(other.tracer.rules.map(placed));
    return tracer.rules.filter(
      (rule, at, rules) => !known.has(placed(rule, at, rules)) || this.#restsOnEdit(rule, tracer),
    );
  }

  /** The keys of a side's values and suspect formulas, in which those of their parts can be found. */
  #formulasOf({ tracer, version }: Side): string {
    if (!this.#formulas.has(tracer)) {
      const suspects = tracer.rules.filter((rule) => this.#suspects.has(rule));
      const keys = suspects
        .flatMap(({ conditions, amounts }) => [...conditions, ...amounts])
        .map((tree) => formulaKey(tree));
      this.#formulas.set(tracer, [...keys, meaningOf(partOf(wholeOf(version), 'values'))].join());
    }
    return this.#formulas.get(tracer) as string;
  }
}
