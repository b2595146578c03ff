import { withLevelIfTied } from '../../data/fight.js';
import { canonical, everyTerm, namesIn } from '../../formula/inspect.js';
import type { RulebookOptions } from '../../rulebook/link-type.js';
import { chainOf } from '../../rulebook/using/build.js';
import type { Situation } from '../../scope/situation.js';
import { restsOn, type EditedNames } from '../edited-names.js';
import type { Version } from '../parts.js';
import type { Branch } from '../search/branches.js';
import type { Cuts } from '../search/cuts.js';
import { Space } from '../search/space.js';
import type { Rule } from './rules.js';
import { Tracer } from './tracer.js';

/** The chains of two files, and where they may differ. */
export class Sides {
  readonly both: readonly [Tracer, Tracer];
  readonly rules: readonly Rule[];
  readonly #edited: EditedNames;
  /** The links that are new, follow another link than before, or rest on an edited name. */
  readonly #suspects: ReadonlySet<Rule>;
  /** For each side, the branches of the other side's suspects. */
  readonly #otherBranches = new Map<Tracer, ReadonlySet<string>>();

  constructor(before: Version, after: Version, edited: EditedNames, options: RulebookOptions) {
    const side = (version: Version): Tracer =>
      new Tracer(version, chainOf(version, options), edited);
    const [old, now] = (this.both = [side(before), side(after)]);
    this.rules = [...old.rules, ...now.rules];
    this.#edited = edited;
    this.#suspects = new Set([...this.#suspectsOf(old, now), ...this.#suspectsOf(now, old)]);
  }

  /** They are the same links in the same order, and rest on the same names. */
  get areSame(): boolean {
    const [a, b] = this.both.map(({ chain, rules }) =>
      [chain.mode, ...rules.map(({ meaning }) => meaning)].join(),
    );
    return a === b && !this.rules.some((rule) => this.#restsOnEdit(rule));
  }

  /** The facts that the edited branches read. */
  get factsAtEdits(): Set<string> {
    const branches = this.both.flatMap((side) =>
      this.#suspectBranches(side).filter((branch) => this.#isEdited(branch, side)),
    );
    return new Set(branches.flatMap(({ reads }) => [...reads]));
  }

  space(cuts: Cuts): Space {
    const names = withLevelIfTied([...this.rules.flatMap(({ facts }) => facts), 'baseXp']);
    const declarations = names.map((name) => {
      const all = this.both.map((side) => side.declared(name));
      return [name, this.#edited.has(name) ? all : all.slice(1)] as const;
    });
    const rulebooks = this.both.map(({ version }) => version.rulebook);
    const levels = Math.max(...rulebooks.map(({ levels = [] }) => levels.length));
    const hasBaseXp = rulebooks.some(
      ({ typicalFight, examples = [] }) =>
        typicalFight?.baseXp ?? examples.some(({ given }) => given.baseXp),
    );
    return new Space(new Map(declarations), cuts.at, levels, hasBaseXp);
  }

  #isEdited({ reads, term }: Branch<Situation>, side: Tracer): boolean {
    if (restsOn(this.#edited, reads)) return true;
    if (!this.#otherBranches.has(side)) {
      const branches = this.#suspectBranches(this.both.find((each) => each !== side) as Tracer);
      this.#otherBranches.set(side, new Set(branches.map((branch) => canonical(branch.term))));
    }
    return !this.#otherBranches.get(side)?.has(canonical(term));
  }

  #suspectBranches({ rules, branchesOf }: Tracer): Branch<Situation>[] {
    const suspects = rules.filter((rule) => this.#suspects.has(rule));
    return everyTerm(suspects.map(({ term }) => term)).flatMap(branchesOf);
  }

  #restsOnEdit({ link, term }: Rule): boolean {
    return link.isOwn ? this.#edited.size > 0 : restsOn(this.#edited, namesIn(term));
  }

  #suspectsOf({ rules }: Tracer, other: Tracer): Rule[] {
    const placed = (rule: Rule, at: number, all: readonly Rule[]): string =>
      `${all[at - 1]?.link.value.id}${rule.meaning}`;
    const known = new Set(other.rules.map(placed));
    return rules.filter(
      (rule, at) => !known.has(placed(rule, at, rules)) || this.#restsOnEdit(rule),
    );
  }
}
