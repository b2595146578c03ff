import { checkRulebook, type Link, type Rulebook } from '../../rules/index.js';
import type { Draft } from '../draft/draft.js';
import type { Fight } from '../draft/fight.js';
import { renameIn } from '../formula/names.js';
import { conditionsOf, formulasOf, membersOf } from '../links.js';
import type { Sections } from './form-props.js';

/** The same entries in the same order, one under a new key. Without `to` it is left out. */
function rekeyed(entries: object | undefined, from: string, to?: string): object | undefined {
  return (
    entries &&
    Object.fromEntries(
      Object.entries<unknown>({ ...entries }).flatMap(([key, value]) => {
        if (key !== from) return [[key, value]];
        return to === undefined ? [] : [[to, value]];
      }),
    )
  );
}

/** What must change so that every formula, condition and example follows a new name. */
export function renamed(
  rulebook: Rulebook,
  section: 'facts' | 'tables',
  from: string,
  to: string,
): Sections {
  const { chain, curve, examples, typicalFight, facts } = rulebook;
  const isTable = section === 'tables';
  const inFormula = <Value>(value: Value): Value | string =>
    typeof value === 'string' ? renameIn(value, from, to, isTable) : value;
  const inKeys = (entries?: object): object | undefined =>
    isTable ? entries : rekeyed(entries, from, to);

  const inLink = (link: Link): object => ({
    ...link,
    ...(conditionsOf(link) && { when: inKeys(conditionsOf(link)) }),
    ...Object.fromEntries(formulasOf(link).map(([field, text]) => [field, inFormula(text)])),
    ...(membersOf(link) && { chain: membersOf(link)?.map(inLink) }),
  });
  const typical = Object.entries(typicalFight ?? {}).map(([name, value]) => {
    const fact = facts?.[name];
    const isChoice = fact?.kind === 'choice' && fact.of.includes(String(value));
    return [name, isChoice ? value : inFormula(value)] as const;
  });

  return {
    [section]: rekeyed(rulebook[section], from, to),
    chain: chain.map(inLink),
    curve: curve && { ...curve, total: inFormula(curve.total), toNext: inFormula(curve.toNext) },
    examples: examples?.map((example) => ({ ...example, given: inKeys(example.given) })),
    typicalFight: typicalFight && inKeys(Object.fromEntries(typical)),
  };
}

/** The fight and the baseline follow a fact's new name too, so that renaming changes no figure. */
export function followingFact(
  { fight, baseline }: Draft,
  from: string,
  to: string,
): Partial<Draft> {
  const { facts = {} } = baseline;
  return {
    fight: { ...fight, own: rekeyed(rekeyed(fight.own, to), from, to) as Fight['own'] },
    ...(Object.hasOwn(facts, from) &&
      !Object.hasOwn(facts, to) && {
        baseline: checkRulebook({ ...baseline, ...renamed(baseline, 'facts', from, to) }),
      }),
  };
}

const unlessEmpty = (entries: object = {}): object | undefined =>
  Object.keys(entries).length > 0 ? entries : undefined;

/** The rules without a fact or a table. Values given for the fact go too; what reads it does not. */
export function removed(rulebook: Rulebook, section: 'facts' | 'tables', name: string): Sections {
  const { examples, typicalFight } = rulebook;
  return {
    [section]: unlessEmpty(rekeyed(rulebook[section], name)),
    ...(section === 'facts' && {
      examples: examples?.map((example) => ({ ...example, given: rekeyed(example.given, name) })),
      typicalFight: rekeyed(typicalFight, name),
    }),
  };
}
