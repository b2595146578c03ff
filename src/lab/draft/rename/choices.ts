import type { Rulebook } from '../../../rules/index.js';
import { everyTerm, namesReadBy, type FullLink } from '../../../rules/internal.js';
import { compiledOf } from '../../compiled.js';
import type { Term } from '../../../rules/internal.js';
import { quoted } from '../../formula/names.js';
import { conditionsOf, membersOf } from '../../links.js';
import { mapEntries, rewritten } from './formulas.js';
import { rekeyed, type Sections } from './entries.js';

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

  // Where another fact has such a choice too, only what is asked about this fact follows.
  const isShared = Object.keys(rulebook.facts ?? {}).some(
    (name) => name !== fact && choicesOf(rulebook, name).includes(from),
  );
  const terms = everyTerm(compiledOf(rulebook).formulas.map(({ formula }) => formula.term));
  const asksFact = ({ operands }: Term): boolean =>
    operands.some((it) => namesReadBy(it).has(fact));
  const compared = terms
    .filter((it) => ['==', '!='].includes(it.name) && asksFact(it))
    .flatMap(({ operands }) => operands);
  const rules = rewritten(
    rulebook,
    (term) => term.kind === 'text' && term.name === from && (!isShared || compared.includes(term)),
    quoted(to),
  );
  const inTable = (rows: Readonly<Record<string, number>>, name: string): object | undefined => {
    const lookUps = terms.filter((it) => it.kind === 'table' && it.name === name);
    const isOthers = lookUps.some((it) => it.rows) || (isShared && !lookUps.some(asksFact));
    if (isOthers || Object.hasOwn(rows, to) || !Object.hasOwn(rows, from)) return rows;
    return isShared && !lookUps.every(asksFact)
      ? { ...rows, [to]: rows[from] }
      : rekeyed(rows, from, to);
  };
  return {
    ...rules,
    facts: mapEntries(rules.facts, (each, name) =>
      name === fact && each.kind === 'choice'
        ? { ...each, of: swap(each.of), default: swap(each.default) }
        : each,
    ),
    tables: mapEntries(rules.tables, inTable),
    chain: rules.chain.map(inLink),
    examples: rules.examples?.map(inExample),
    buffExamples: rules.buffExamples?.map(inExample),
    typicalFight: inFacts(rules.typicalFight),
  };
}
