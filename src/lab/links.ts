import { FACTS } from '../arena/index.js';
import {
  builtInLinkTypes,
  GroupHandler,
  type Finding,
  type LinkType,
  type Rulebook,
  type XpBonusChain,
  type XpBonusHandler,
} from '../rules/index.js';
import { auditNaming, chainOf as buildCompiled, type FullLink } from '../rules/internal.js';
import { compiledOf, formulasIn } from './compiled.js';
import { HAS_GAME } from './has-game.js';

/** A link's ids from the top of the chain down, as one key. */
export const keyOf = (path: readonly string[]): string => JSON.stringify(path);

export function typeOf(link: { type: string }): LinkType | undefined {
  return builtInLinkTypes.find(({ type }) => type === link.type);
}

/** A group's members. Undefined for any other link. */
export function membersOf(link: FullLink): readonly FullLink[] | undefined {
  return link.type === 'group' ? link.chain : undefined;
}

/** Every link, members of groups included. */
export function allLinks(chain: readonly FullLink[]): FullLink[] {
  return chain.flatMap((link) => [link, ...allLinks(membersOf(link) ?? [])]);
}

/** The chain with one list rewritten: the top one, or that of the group at `path`. */
export function editList(
  chain: readonly FullLink[],
  path: readonly string[],
  edit: (links: readonly FullLink[]) => readonly unknown[],
): readonly unknown[] {
  const [id, ...rest] = path;
  if (id === undefined) return edit(chain);
  return chain.map((link) =>
    link.id === id ? { ...link, chain: editList(membersOf(link) ?? [], rest, edit) } : link,
  );
}

/** The conditions of a link that has them, and not a formula in their place. */
export function conditionsOf(link: FullLink): object | undefined {
  return 'when' in link && typeof link.when === 'object' ? link.when : undefined;
}

/** The facts that the chain's links read, themselves or through values. */
export function factsNamed(rulebook: Rulebook): string[] {
  const inFields = allLinks(rulebook.chain).flatMap((link) => [
    ...Object.keys(conditionsOf(link) ?? {}),
    // A share is of the base XP, and the running total starts from it.
    ...('percent' in link || link.type === 'adjust' ? ['baseXp'] : []),
  ]);
  const inFormulas = formulasIn(rulebook, 'chain').flatMap(({ reads }) => [...reads]);
  return [...inFields, ...inFormulas].filter((name) => !Object.hasOwn(rulebook.values ?? {}, name));
}

/** Such rules rework the base XP too, so their total says more than their bonus. */
export function adjusts({ chain }: Rulebook): boolean {
  return allLinks(chain).some(({ type }) => type === 'adjust');
}

/** Whether luck has a part in what the rules pay. Links that are off count, so that a switch moves nothing. */
export function hasDice(rulebook: Rulebook): boolean {
  return (
    allLinks(rulebook.chain).some((link) => link.type === 'casino' || 'chance' in link) ||
    formulasIn(rulebook, 'chain').some(({ term }) => term.rolls)
  );
}

/** A classic chain is about its bonus. A game with its own facts or `adjust` links is about the total. */
export function dealsInTotals(rulebook: Rulebook): boolean {
  return rulebook.facts !== undefined || adjusts(rulebook);
}

/** The types of link that only Seven Out has a use for. */
export const SEVEN_OUT_TYPES = ['level', 'win-streak', 'casino'];

/** Rules that are not meant for Seven Out, so that what is only about that game can step back. */
export function isAnotherGame(rulebook: Rulebook): boolean {
  if (!HAS_GAME) return true;
  const own = Object.keys(rulebook.facts ?? {});
  // A chain of High Stakes declares facts too, but only those that Seven Out has.
  if (own.length > 0) return !own.every((name) => Object.hasOwn(FACTS, name));
  if (rulebook.facts) return true;
  return (adjusts(rulebook) || 'stats' in rulebook) && !usesSevenOut(rulebook);
}

export const usesSevenOut = ({ chain, facts }: Rulebook): boolean =>
  !facts && allLinks(chain).some(({ type }) => SEVEN_OUT_TYPES.includes(type));

/** Rules with stats and no XP chain, which lead with their buffs. */
export const isAllStats = ({ stats, chain }: Rulebook): boolean => !!stats && chain.length === 0;

const chains = new WeakMap<Rulebook, XpBonusChain>();

/** The rulebook's chain. A move needs it for the cards, the odds and the audit, and builds it once. */
export function chainOf(rulebook: Rulebook): XpBonusChain {
  const chain = chains.get(rulebook) ?? buildCompiled(compiledOf(rulebook));
  chains.set(rulebook, chain);
  return chain;
}

export interface Wording {
  label: string;
  rule: string;
}

const wordings = new WeakMap<Rulebook, Map<string, Wording>>();

/** What the package calls each link and its rule, by `keyOf` its path. Switched-off links too. */
export function wordingOf(rulebook: Rulebook): Map<string, Wording> {
  const known = wordings.get(rulebook);
  if (known) return known;
  const wording = new Map<string, Wording>();
  wordings.set(rulebook, wording);
  const switchedOn = (links: readonly FullLink[]): FullLink[] =>
    links.map((link) => {
      const members = membersOf(link);
      return { ...link, enabled: true, ...(members && { chain: switchedOn(members) }) };
    });
  const collect = (handlers: readonly XpBonusHandler[], parent: string[]): void => {
    for (const handler of handlers) {
      const path = [...parent, handler.id];
      wording.set(keyOf(path), { label: handler.label, rule: handler.describe() });
      if (handler instanceof GroupHandler) collect((handler as GroupHandler).chain.handlers, path);
    }
  };
  const allOn = allLinks(rulebook.chain).every(({ enabled }) => enabled);
  collect(
    chainOf(allOn ? rulebook : ({ ...rulebook, chain: switchedOn(rulebook.chain) } as Rulebook))
      .handlers,
    [],
  );
  return wording;
}

/** The audit's findings, in which links go by the labels on their cards. */
export function findingsOf(rulebook: Rulebook): Finding[] {
  const wording = wordingOf(rulebook);
  return auditNaming(
    chainOf(rulebook),
    (path) => wording.get(keyOf(path))?.label ?? path.join(' › '),
  );
}
