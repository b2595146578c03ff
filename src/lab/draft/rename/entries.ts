import { RulebookError, type Rulebook } from '../../../rules/index.js';
import {
  compileRulebook,
  termsOf,
  type CompiledRulebook,
  type FullLink,
} from '../../../rules/internal.js';
import { compiledOf } from '../../compiled.js';
import { conditionsOf, membersOf } from '../../links.js';
import { mapEntries, rewritten } from './formulas.js';

/** Some of a rulebook's keys, not yet checked. */
export type Sections = Partial<Record<keyof Rulebook, unknown>>;

/** The sections whose entries have names. */
export type NamedSection = 'facts' | 'values' | 'tables' | 'stats' | 'buffs';

/** The same entries in the same order, one under a new key. Without `to` it is left out. */
export function rekeyed(
  entries: object | undefined,
  from: string,
  to?: string,
): object | undefined {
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

/** What kind of thing each word of each formula is, and how many facts and values it reads. */
const meanings = ({ formulas }: CompiledRulebook): string =>
  formulas
    .map(
      ({ formula: { term, reads } }) =>
        `${termsOf(term)
          .map(({ kind }) => kind)
          .join()} ${reads.size}`,
    )
    .join();

/** Whether the new name would change what a formula means, as `log`, `d6` or a step's `base` may. */
export function clashes(
  rulebook: Rulebook,
  section: NamedSection,
  from: string,
  to: string,
): boolean {
  if (section === 'buffs' || from === to) return false;
  try {
    return (
      meanings(compileRulebook(renamed(rulebook, section, from, to))) !==
      meanings(compiledOf(rulebook))
    );
  } catch (error) {
    // The edit itself is then refused, with the package's reason.
    if (error instanceof RulebookError) return false;
    throw error;
  }
}

/** A fact and a stat of one name are one thing: that is how the XP chain reads a stat. */
function withNewKeys(rulebook: Rulebook, from: string, to: string): Sections {
  const { facts, values, chain, examples, typicalFight, stats, buffs, buffExamples } = rulebook;
  const inKeys = (entries?: object): object | undefined => rekeyed(entries, from, to);
  const inLink = (link: FullLink): object => ({
    ...link,
    ...(conditionsOf(link) && { when: inKeys(conditionsOf(link)) }),
    ...(membersOf(link) && { chain: membersOf(link)?.map(inLink) }),
  });
  return {
    ...{ ...rulebook, facts: inKeys(facts), values: inKeys(values), stats: inKeys(stats) },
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
  if (section === 'tables') {
    const rules = rewritten(rulebook, ({ kind, name }) => kind === 'table' && name === from, to);
    return { ...rules, tables: rekeyed(rulebook.tables, from, to) };
  }
  // In a stat's step, the name may be a pool's.
  const rules = rewritten(
    rulebook,
    ({ kind, name }, { reads }) => kind === 'name' && name === from && reads.has(from),
    to,
  );
  return withNewKeys(rules, from, to);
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
    ...(section === 'stats' && {
      // An example of this stat alone is left as it is, and so stands in the way.
      buffExamples: buffExamples?.map((example) => ({
        ...without(example),
        stats: unlessEmpty(rekeyed(example.stats, name)) ?? example.stats,
      })),
    }),
  };
}
