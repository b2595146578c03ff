import type { Link, Rulebook, Stat } from '../../rules/index.js';
import { poolOf } from '../../rules/internal.js';
import { formulasOf, membersOf } from '../links.js';

/** `hidden` are the names that mean something else in this formula: a step's own. */
type Rewrite = (formula: string, hidden: readonly string[]) => string;

export function mapEntries<Value>(
  entries: Readonly<Record<string, Value>> | undefined,
  map: (value: Value, key: string) => unknown,
): object | undefined {
  return (
    entries &&
    Object.fromEntries(Object.entries(entries).map(([key, value]) => [key, map(value, key)]))
  );
}

/** The rulebook with every formula in it rewritten. It is not checked again. */
export function mapFormulas(rulebook: Rulebook, rewrite: Rewrite): Rulebook {
  const { facts, curve, chain, typicalFight, stats, buffs } = rulebook;
  const map = (value: unknown, hidden: readonly string[] = []): unknown =>
    typeof value === 'string' ? rewrite(value, hidden) : value;

  const inLink = (link: Link): object => ({
    ...link,
    ...Object.fromEntries(formulasOf(link).map(([field, text]) => [field, map(text)])),
    ...(membersOf(link) && { chain: membersOf(link)?.map(inLink) }),
  });
  const inStat = (stat: Stat): object => ({
    ...stat,
    derived: map(stat.derived),
    steps: stat.steps?.map((step) => ({
      ...step,
      to: map(step.to, ['value', 'base', poolOf(step)?.pool ?? 'value']),
    })),
  });

  return {
    ...rulebook,
    curve: curve && { ...curve, total: map(curve.total), toNext: map(curve.toNext) },
    chain: chain.map(inLink),
    typicalFight: mapEntries(typicalFight, (value, name) => {
      const fact = facts?.[name];
      const isChoice = fact?.kind === 'choice' && fact.of.some((choice) => choice === value);
      return isChoice ? value : map(value);
    }),
    stats: mapEntries(stats, inStat),
    buffs: mapEntries(buffs, (buff) => ({
      ...buff,
      when: map(buff.when),
      stats: mapEntries(buff.stats, (pools) => mapEntries(pools, (amount) => map(amount))),
    })),
  } as Rulebook;
}
