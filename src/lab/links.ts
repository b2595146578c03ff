import {
  buildChain,
  builtInLinkTypes,
  GroupHandler,
  type Link,
  type LinkType,
  type Rulebook,
  type XpBonusHandler,
} from '../rules/index.js';
import { factsIn } from './formula/names.js';

/** A link's ids from the top of the chain down, as one key. */
export const keyOf = (path: readonly string[]): string => JSON.stringify(path);

export function typeOf(link: { type: string }): LinkType | undefined {
  return builtInLinkTypes.find(({ type }) => type === link.type);
}

/** A group's members. Undefined for any other link. */
export function membersOf(link: Link): readonly Link[] | undefined {
  return 'chain' in link ? link.chain : undefined;
}

/** Every link, members of groups included. */
export function allLinks(chain: readonly Link[]): Link[] {
  return chain.flatMap((link) => [link, ...allLinks(membersOf(link) ?? [])]);
}

/** The chain with one list rewritten: the top one, or that of the group at `path`. */
export function editList(
  chain: readonly Link[],
  path: readonly string[],
  edit: (links: readonly Link[]) => readonly unknown[],
): readonly unknown[] {
  const [id, ...rest] = path;
  if (id === undefined) return edit(chain);
  return chain.map((link) =>
    link.id === id ? { ...link, chain: editList(membersOf(link) ?? [], rest, edit) } : link,
  );
}

/** The facts that the chain's links read. */
export function factsNamed(chain: readonly Link[]): string[] {
  return allLinks(chain).flatMap((link) => [
    ...Object.entries<unknown>(link).flatMap(([name, value]) => {
      const field = typeOf(link)?.fields[name];
      if (field && 'formula' in field && typeof value === 'string') return factsIn(value);
      return field?.kind === 'conditions' ? Object.keys(value as object) : [];
    }),
    // A share is of the base XP, and the running total starts from it.
    ...('percent' in link || 'to' in link ? ['baseXp'] : []),
  ]);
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
  const switchedOn = (links: readonly Link[]): Link[] =>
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
  collect(buildChain({ ...rulebook, chain: switchedOn(rulebook.chain) }).handlers, []);
  return wording;
}
