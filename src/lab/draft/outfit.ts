import { buildModifiers } from '../../rules/index.js';
import type { BuffExample, ModifierChain, Rulebook } from '../../rules/index.js';
import { creatureOf } from '../../rules/internal.js';
import { formulasIn } from '../compiled.js';
import type { Outfit } from './buffs.js';
import type { Draft } from './draft.js';
import { fittingValue, knownFacts, type Facts, type KnownFact } from '../facts.js';
import { freeName } from './names.js';

export type Explained = ReturnType<ModifierChain['explain']>;

/** Percents read off it at a glance. */
const FIRST_VALUE = 100;
const MAX_TITLE = 80;

export const labelOf = (rulebook: Rulebook, id: string): string =>
  rulebook.buffs?.[id]?.label ?? id;

/** "Maul, Rage × 2". */
export function buffsInWords(rulebook: Rulebook, ids: readonly string[]): string {
  const words = [...new Set(ids)].map((id) => {
    const copies = ids.filter((each) => each === id).length;
    return labelOf(rulebook, id) + (copies > 1 ? ` × ${copies}` : '');
  });
  return words.join(', ') || 'no buffs';
}

export function outfitOfExample({ stats = {} }: Rulebook, { given, buffs }: BuffExample): Outfit {
  const zeros = Object.fromEntries(Object.keys(stats).map((name) => [name, 0]));
  return { given: { ...zeros, ...given }, worn: buffs.map((id) => ({ id })) };
}

/** Until the user has changed it, the creature is that of the first buff example. */
export function outfitOf({ rulebook, outfit }: Pick<Draft, 'rulebook' | 'outfit'>): Outfit {
  const { given = {}, buffs = [] } = rulebook.buffExamples?.[0] ?? {};
  return outfit ?? { given, worn: buffs.map((id) => ({ id })) };
}

/** The level and the game's own facts, as far as stats and buffs read them. */
export function factsRead(rulebook: Rulebook): KnownFact[] {
  const formulas = [...formulasIn(rulebook, 'stats'), ...formulasIn(rulebook, 'buffs')];
  const read = new Set(formulas.flatMap(({ reads }) => [...reads]));
  return knownFacts(rulebook).filter(
    ({ name }) => read.has(name) && !Object.hasOwn(rulebook.stats ?? {}, name),
  );
}

/** A value for every stat and for each of `facts`, whatever the rules have become since `given` was. */
export function filledIn(given: Facts, rulebook: Rulebook, facts: readonly KnownFact[]): Facts {
  const { stats = {}, buffExamples = [] } = rulebook;
  const sources = [given, ...buffExamples.map((example) => example.given)];
  const own = Object.entries(stats).map(([name, { derived, max = Infinity }]) => {
    const said = sources.find((source) => typeof source[name] === 'number')?.[name];
    return [name, said ?? (derived === undefined && max > FIRST_VALUE ? FIRST_VALUE : 0)] as const;
  });
  const others = facts.map((fact) => [fact.name, fittingValue(fact, given[fact.name])] as const);
  return Object.fromEntries([...own, ...others]);
}

/** A buff that has left the file is left out, and one that no longer ends has no time. */
export function chainWith(rulebook: Rulebook, worn: Outfit['worn']): ModifierChain {
  const { buffs = {} } = rulebook;
  return worn
    .filter(({ id }) => Object.hasOwn(buffs, id))
    .reduce(
      (chain, { id, turns }) => chain.with(id, turns && buffs[id]?.turns ? { turns } : {}),
      buildModifiers(rulebook),
    );
}

export function wornIn({ modifiers }: ModifierChain, { buffs }: Rulebook): Outfit['worn'] {
  return modifiers.map(({ id, turns }) => (turns === buffs?.[id]?.turns ? { id } : { id, turns }));
}

export const explain = (rulebook: Rulebook, { given, worn }: Outfit): Explained =>
  chainWith(rulebook, worn).explain(creatureOf(rulebook, given));

/** The example that holds a creature to these figures: those that its buffs or its rules have a hand in. */
export function exampleOf(rulebook: Rulebook, given: Facts, explained: Explained): BuffExample {
  const buffs = explained.steps.map(({ id }) => id);
  const all = Object.entries(explained.stats ?? {});
  const isFed = (stat: string): boolean => buffs.some((id) => rulebook.buffs?.[id]?.stats[stat]);
  const telling = all.filter(([stat, { own, value }]) => own !== value || isFed(stat));
  const isUnsaid = (name: string): boolean => given[name] === 0 && !!explained.stats?.[name];
  const title = [...`With ${buffsInWords(rulebook, buffs)}`].slice(0, MAX_TITLE).join('');
  return {
    name: freeName(title, rulebook.buffExamples),
    given: Object.fromEntries(Object.entries(given).filter(([name]) => !isUnsaid(name))),
    buffs,
    stats: Object.fromEntries(
      (telling.length > 0 ? telling : all).map(([stat, { value }]) => [stat, value]),
    ),
  };
}
