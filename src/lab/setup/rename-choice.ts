import { checkRulebook, type Rulebook } from '../../rules/index.js';
import { termsOf, type FullLink } from '../../rules/internal.js';
import { compiledOf } from '../compiled.js';
import type { Draft } from '../draft/draft.js';
import type { Fight } from '../draft/fight.js';
import { quoted } from '../formula/names.js';
import { conditionsOf, membersOf } from '../links.js';
import { mapEntries, rewritten } from './formulas.js';
import { rekeyed, type Sections } from './rename.js';

export function choicesOf({ facts }: Rulebook, name: string): readonly string[] {
  const fact = facts?.[name];
  return fact?.kind === 'choice' ? fact.of : [];
}

/** The one choice that was retyped, if that is all that tells the two lists apart. */
export function retypedChoice(
  before: readonly string[],
  after: readonly string[],
): [from: string, to: string] | undefined {
  const [at, another] = before.flatMap((choice, place) => (choice === after[place] ? [] : place));
  if (before.length !== after.length || at === undefined || another !== undefined) return undefined;
  const [from = '', to = ''] = [before[at], after[at]];
  return before.includes(to) ? undefined : [from, to];
}

/** The rules with a choice of `fact` under a new name, in conditions, formulas, tables and examples too. */
export function withChoiceRenamed(
  rulebook: Rulebook,
  fact: string,
  from: string,
  to: string,
): Sections {
  const swap = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(swap);
    if (typeof value === 'object') return rekeyed(value as object, from, to);
    return value === from ? to : value;
  };
  const inFacts = (given?: object): object | undefined =>
    mapEntries(given as Record<string, unknown>, (value, name) =>
      name === fact ? swap(value) : value,
    );
  const inLink = (link: FullLink): object => ({
    ...link,
    ...(conditionsOf(link) && { when: inFacts(conditionsOf(link)) }),
    ...(membersOf(link) && { chain: membersOf(link)?.map(inLink) }),
  });
  const inExample = (example: { given?: object }): object => ({
    ...example,
    given: inFacts(example.given),
  });

  // If another fact has such a choice too, nothing tells whose a formula or a table means.
  const isShared = Object.keys(rulebook.facts ?? {}).some(
    (name) => name !== fact && choicesOf(rulebook, name).includes(from),
  );
  const rules = rewritten(
    rulebook,
    ({ kind, name }) => !isShared && kind === 'text' && name === from,
    quoted(to),
  );
  const byNumber = compiledOf(rulebook).formulas.flatMap(({ formula }) =>
    termsOf(formula.term).flatMap(({ name, rows }) => (rows ? name : [])),
  );
  return {
    ...rules,
    facts: mapEntries(rules.facts, (each, name) =>
      name === fact && each.kind === 'choice'
        ? { ...each, of: swap(each.of), default: swap(each.default) }
        : each,
    ),
    tables: mapEntries(rules.tables, (rows, name) =>
      isShared || byNumber.includes(name) || Object.hasOwn(rows, to)
        ? rows
        : rekeyed(rows, from, to),
    ),
    chain: rules.chain.map(inLink),
    examples: rules.examples?.map(inExample),
    buffExamples: rules.buffExamples?.map(inExample),
    typicalFight: inFacts(rules.typicalFight),
  };
}

/** The fight and the baseline follow too, so that renaming changes no figure. */
export function followingChoice(
  { fight, baseline }: Draft,
  fact: string,
  from: string,
  to: string,
): Partial<Draft> {
  const own = mapEntries(fight.own, (value, name) =>
    name === fact && value === from ? to : value,
  );
  const choices = choicesOf(baseline, fact);
  return {
    fight: { ...fight, own: own as Fight['own'] },
    ...(choices.includes(from) &&
      !choices.includes(to) && {
        baseline: checkRulebook(withChoiceRenamed(baseline, fact, from, to)),
      }),
  };
}
