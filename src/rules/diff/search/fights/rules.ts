import { callTerm, shortCircuitTerm } from '../../../formula/evaluate.js';
import { namesIn } from '../../../formula/inspect.js';
import type { AnyLink } from '../../../rulebook/rulebook.js';
import { buildLinks } from '../../../rulebook/using/build.js';
import { declarationOf, factNames } from '../../../scope/own-facts.js';
import { shareScope } from '../../../scope/scope.js';
import { behaviourOf, membersOf } from '../../../xp/traits.js';
import type { ChainMode } from '../../../xp/verdict.js';
import type { Handler } from '../../../xp/walk.js';
import { linksOf, meaningOfLink, type LinkPart } from '../../files/links.js';
import type { Part } from '../../files/parts.js';
import { allOf, conditionsTerm, factTerm, numberTerm, type FightTerm } from '../../files/terms.js';

/** A link that is in force. */
export interface Rule {
  readonly link: LinkPart;
  readonly handler: Handler;
  /** For a built-in group. What a game's own link does with its members cannot be seen. */
  readonly group: { readonly mode: ChainMode } | undefined;
  /** Equal for two links that do the same, in groups that do the same. */
  readonly meaning: string;
  readonly condition: FightTerm;
  /** Its conditions, and then the operator `APPLIES` over all that it works out if they hold. */
  readonly term: FightTerm;
  /** The facts that it reads. */
  readonly facts: readonly string[];
  readonly members: readonly Rule[];
}

export const APPLIES = 'applies';

/** `handlers` are those that were built from this chain of the file. */
export function rulesOf(chain: Part, handlers: readonly Handler[], around = ''): Rule[] {
  const { scope, types } = chain.version;
  const links = linksOf(chain).filter(({ value }) => value.enabled);
  return links.map((link, place) => {
    const { fields, value, isOwn } = link;
    const handler = handlers[place] as Handler;
    // A game's own code may read even its link's names.
    const meaning =
      around + meaningOfLink(link) + (isOwn ? JSON.stringify([value.id, value.label]) : '');
    const group = isOwn ? undefined : membersOf(handler);
    const members = fields.flatMap((field) => {
      if (field.kind !== 'chain') return [];
      const built =
        group?.handlers ?? buildLinks(field.value as AnyLink[], types, shareScope(scope));
      return rulesOf(field, built, `${meaning}${field.name}`);
    });
    const { when = [], test, formulas = [], reads = [] } = (!isOwn && behaviourOf(handler)) || {};
    const amounts = isOwn
      ? guesses(link)
      : [...formulas.map(({ term }) => term), ...reads.map((name) => factTerm(name, scope))];
    const condition = allOf([conditionsTerm(when, scope), ...(test ? [test.term] : [])]);
    const body = callTerm('operator', APPLIES, 0, amounts, () => 1);
    const term = shortCircuitTerm('?', 0, [condition, body, numberTerm(0)]);
    const facts = [...namesIn(term)].filter((name) => declarationOf(scope.facts, name));
    return { link, handler, group, meaning, condition, term, facts, members };
  });
}

const MOST_GUESSES = 100;

/** A game's own code may read any fact, and compare it with any of its link's numbers. */
function guesses({ version: { scope }, fields }: LinkPart): FightTerm[] {
  const numbers = fields.map(({ value }) => value).filter((value) => typeof value === 'number');
  const facts = factNames(scope.facts);
  const comparisons = facts
    .filter((name) => /whole|number/.test(declarationOf(scope.facts, name)?.kind ?? ''))
    .flatMap((name) => numbers.map((number) => ({ fact: name, min: number, max: number })));
  return [
    ...fields.flatMap(({ term }) => term ?? []),
    ...facts.map((name) => factTerm(name, scope)),
    ...comparisons.slice(0, MOST_GUESSES).map((range) => conditionsTerm([range], scope)),
  ];
}

/** Each rule, followed by its members. */
export function flatten(rules: readonly Rule[]): Rule[] {
  return rules.flatMap((rule) => [rule, ...flatten(rule.members)]);
}
