import { applied, skipping } from '../../formula/evaluate.js';
import { namesIn } from '../../formula/inspect.js';
import { declarationOf, factNames } from '../../scope/own-facts.js';
import { linksOf, meaningOfLink, type LinkPart } from '../links.js';
import type { Part } from '../parts.js';
import { allOf, conditionsTerm, factTerm, numberTerm, type FightTerm } from '../terms.js';

/** A link that is in force. */
export interface Rule {
  readonly link: LinkPart;
  /** Equal for two links that do the same, in groups that do the same. */
  readonly meaning: string;
  /** Its conditions, and then the operator `APPLIES` over all that it works out if they hold. */
  readonly term: FightTerm;
  /** The facts that it reads. */
  readonly facts: readonly string[];
  readonly members: readonly Rule[];
}

export const APPLIES = 'applies';

export function rulesOf(chain: Part, around = ''): Rule[] {
  return linksOf(chain)
    .filter(({ value }) => value.enabled)
    .map((link) => {
      const { fields, value, isOwn, version } = link;
      // A game's own code may read even its link's names.
      const meaning =
        around + meaningOfLink(link) + (isOwn ? JSON.stringify([value.id, value.label]) : '');
      const members = fields.flatMap((field) =>
        field.kind === 'chain' ? rulesOf(field, `${meaning}${field.name}`) : [],
      );
      const [conditions, amounts] = isOwn ? [[], guesses(link)] : termsOfLink(link);
      const body = applied('operator', APPLIES, 0, amounts, () => 1);
      const term = skipping('?', 0, [allOf(conditions), body, numberTerm(0)]);
      const facts = [...namesIn(term)].filter((name) => declarationOf(version.scope.facts, name));
      return { link, meaning, term, facts, members };
    });
}

function termsOfLink({ fields, value, version: { scope } }: LinkPart): [FightTerm[], FightTerm[]] {
  const written = (isCondition: boolean): FightTerm[] =>
    fields.flatMap(({ kind, term }) =>
      term && (kind === 'conditions') === isCondition ? term : [],
    );
  const { level, wins, percent } = value as { level?: number; wins?: number; percent?: unknown };
  const conditions = [
    ...written(true),
    ...(level === undefined ? [] : [conditionsTerm({ level }, scope)]),
    ...(wins === undefined ? [] : [conditionsTerm({ winStreak: { min: wins } }, scope)]),
  ];
  const base = percent === undefined ? [] : [factTerm('baseXp', scope)];
  return [conditions, [...written(false), ...base]];
}

const MOST_GUESSES = 100;

/** A game's own code may read any fact, and compare it with any of its link's numbers. */
function guesses({ version: { scope }, fields }: LinkPart): FightTerm[] {
  const numbers = fields.map(({ value }) => value).filter((value) => typeof value === 'number');
  const facts = factNames(scope.facts);
  const comparisons = facts
    .filter((name) => /whole|number/.test(declarationOf(scope.facts, name)?.kind ?? ''))
    .flatMap((name) => numbers.map((number) => ({ [name]: number })));
  return [
    ...fields.flatMap(({ term }) => term ?? []),
    ...facts.map((name) => factTerm(name, scope)),
    ...comparisons.slice(0, MOST_GUESSES).map((when) => conditionsTerm(when, scope)),
  ];
}

/** Each rule, followed by its members. */
export function flatten(rules: readonly Rule[]): Rule[] {
  return rules.flatMap((rule) => [rule, ...flatten(rule.members)]);
}
