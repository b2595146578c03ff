/**
 * Numbers by name: `attack`, `defence`, `maxHealth`, or a game's own. They are whole and not
 * negative, unless a `ModifierChain` declares them.
 */
export type Stats = Readonly<Record<string, number>>;

/** Anything with stats. */
export interface Creature {
  readonly name: string;
  readonly stats: Stats;
}
