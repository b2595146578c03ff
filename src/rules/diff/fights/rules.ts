import type { Node } from '../../formula/parse.js';
import { conditionsTree, leaf } from '../conditions-tree.js';
import { linksOf, meaningOfLink, type LinkPart } from '../links.js';
import type { Part } from '../parts.js';
import { BUILT_IN_FACTS } from './given.js';

/** A link that is in force, as the trees that decide what it does. */
export interface Rule {
  readonly link: LinkPart;
  /** Equal for two links that do the same, in groups that do the same. */
  readonly meaning: string;
  readonly conditions: readonly Node[];
  /** What it works out once its conditions hold. */
  readonly amounts: readonly Node[];
  readonly members: readonly Rule[];
}

export function rulesOf(chain: Part, around = ''): Rule[] {
  return linksOf(chain)
    .filter(({ value }) => value.enabled)
    .map((link) => {
      const { fields, value, isOwn } = link;
      const trees = (isCondition: boolean): Node[] =>
        fields.flatMap(({ kind, tree }) =>
          tree && (kind === 'conditions') === isCondition ? tree : [],
        );
      // A game's own code may read even its link's names.
      const meaning =
        around + meaningOfLink(link) + (isOwn ? JSON.stringify([value.id, value.label]) : '');
      const members = fields.flatMap((field) =>
        field.kind === 'chain' ? rulesOf(field, `${meaning}${field.name}`) : [],
      );
      if (isOwn)
        return {
          link,
          meaning,
          members,
          conditions: [],
          amounts: [...trees(true), ...trees(false), ...guesses(link)],
        };
      const { level, wins, percent } = value as {
        level?: number;
        wins?: number;
        percent?: unknown;
      };
      const conditions = [
        ...trees(true),
        ...(level === undefined ? [] : [conditionsTree({ level })]),
        ...(wins === undefined ? [] : [conditionsTree({ winStreak: { min: wins } })]),
      ];
      const amounts = [...trees(false), ...(percent === undefined ? [] : [leaf('name', 'baseXp')])];
      return { link, meaning, members, conditions, amounts };
    });
}

const MOST_GUESSES = 100;

/** A game's own code may read any fact, and compare it with any of its link's numbers. */
function guesses({ version, fields }: LinkPart): Node[] {
  const numbers = fields.map(({ value }) => value).filter((value) => typeof value === 'number');
  const facts = [...BUILT_IN_FACTS, ...Object.entries(version.rulebook.facts ?? {})];
  const comparisons = facts
    .filter(([, { kind }]) => kind === 'whole' || kind === 'number')
    .flatMap(([name]) => numbers.map((number) => conditionsTree({ [name]: number })));
  return [...facts.map(([name]) => leaf('name', name)), ...comparisons.slice(0, MOST_GUESSES)];
}

/** Each rule, followed by its members. */
export function flatten(rules: readonly Rule[]): Rule[] {
  return rules.flatMap((rule) => [rule, ...flatten(rule.members)]);
}
