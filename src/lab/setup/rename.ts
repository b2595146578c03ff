import { checkRulebook, type Link, type Rulebook } from '../../rules/index.js';
import { asWritten } from '../draft/as-written.js';
import type { Draft } from '../draft/draft.js';
import type { Fight } from '../draft/fight.js';
import { namesIn, renameIn, type Name } from '../formula/names.js';
import { conditionsOf, membersOf } from '../links.js';
import { mapEntries, mapFormulas } from './formulas.js';

/** Some of a rulebook's keys, not yet checked. */
export type Sections = Partial<Record<keyof Rulebook, unknown>>;

/** The sections whose entries have names. */
export type NamedSection = 'facts' | 'tables' | 'stats' | 'buffs';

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

const isAlike = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Where a formula means the entry `wanted`. A call's case counts only to tell two tables apart. */
function uses(
  formula: string,
  { tables = {} }: Rulebook,
  section: NamedSection,
  wanted: string,
): Name[] {
  const tableOf = (name: string): string | undefined =>
    Object.hasOwn(tables, name)
      ? name
      : [...Object.keys(tables), wanted].find((table) => isAlike(table, name));
  return namesIn(formula).filter(({ name, isCalled }) =>
    section === 'tables' ? isCalled && tableOf(name) === wanted : !isCalled && name === wanted,
  );
}

/** Whether the new name would change what a formula means, as `log` or a step's `base` may. */
export function clashes(
  rulebook: Rulebook,
  section: NamedSection,
  from: string,
  to: string,
): boolean {
  if (section === 'buffs' || from === to) return false;
  let found = false;
  mapFormulas(rulebook, (formula, hidden) => {
    const isHidden = section !== 'tables' && hidden.includes(to);
    found ||= uses(formula, rulebook, section, isHidden ? from : to).length > 0;
    return formula;
  });
  return found;
}

/** A fact and a stat of one name are one thing: that is how the XP chain reads a stat. */
function withNewKeys(rulebook: Rulebook, from: string, to: string): Sections {
  const { facts, chain, examples, typicalFight, stats, buffs, buffExamples } = rulebook;
  const inKeys = (entries?: object): object | undefined => rekeyed(entries, from, to);
  const inLink = (link: Link): object => ({
    ...link,
    ...(conditionsOf(link) && { when: inKeys(conditionsOf(link)) }),
    ...(membersOf(link) && { chain: membersOf(link)?.map(inLink) }),
  });
  return {
    ...{ ...rulebook, facts: inKeys(facts), stats: inKeys(stats) },
    chain: chain.map(inLink),
    examples: examples?.map((example) => ({ ...example, given: inKeys(example.given) })),
    typicalFight: inKeys(typicalFight),
    buffs: mapEntries(buffs, (buff) => ({ ...buff, stats: inKeys(buff.stats) })),
    buffExamples: buffExamples?.map((example) => ({
      ...example,
      given: inKeys(example.given),
      stats: inKeys(example.stats),
    })),
  };
}

/** What must change so that every formula, condition and example follows a new name. */
export function renamed(
  rulebook: Rulebook,
  section: NamedSection,
  from: string,
  to: string,
): Sections {
  if (from === to) return { [section]: rulebook[section] };
  if (section === 'buffs') {
    return {
      buffs: rekeyed(rulebook.buffs, from, to),
      buffExamples: rulebook.buffExamples?.map((example) => ({
        ...example,
        buffs: example.buffs.map((name) => (name === from ? to : name)),
      })),
    };
  }
  const rewritten = mapFormulas(asWritten(rulebook), (formula, hidden) =>
    section !== 'tables' && hidden.includes(from)
      ? formula
      : renameIn(formula, uses(formula, rulebook, section, from), to),
  );
  if (section === 'tables') return { ...rewritten, tables: rekeyed(rulebook.tables, from, to) };
  return withNewKeys(rewritten, from, to);
}

/** The fight and the baseline follow a fact's new name too, so that renaming changes no figure. */
export function followingFact(
  { fight, baseline }: Draft,
  from: string,
  to: string,
): Partial<Draft> {
  const { facts = {}, stats = {} } = baseline;
  const isFree =
    !Object.hasOwn({ ...facts, ...stats }, to) && !clashes(baseline, 'facts', from, to);
  return {
    fight: { ...fight, own: rekeyed(rekeyed(fight.own, to), from, to) as Fight['own'] },
    ...(Object.hasOwn(facts, from) &&
      isFree && { baseline: checkRulebook(renamed(baseline, 'facts', from, to)) }),
  };
}

const unlessEmpty = (entries: object = {}): object | undefined =>
  Object.keys(entries).length > 0 ? entries : undefined;

/** The rules without an entry. Values given for a fact go too; what reads it does not. */
export function removed(rulebook: Rulebook, section: NamedSection, name: string): Sections {
  const { examples, typicalFight, stats = {}, buffExamples } = rulebook;
  const without = <Example extends { given: object }>(example: Example): object => ({
    ...example,
    given: rekeyed(example.given, name),
  });
  return {
    [section]: unlessEmpty(rekeyed(rulebook[section], name)),
    ...(section === 'facts' && {
      examples: examples?.map(without),
      typicalFight: rekeyed(typicalFight, name),
      ...(!Object.hasOwn(stats, name) && { buffExamples: buffExamples?.map(without) }),
    }),
  };
}
