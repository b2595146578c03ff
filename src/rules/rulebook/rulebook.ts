import type { Conditions } from '../xp/conditions.js';
import type { ChainMode } from '../xp/verdict.js';

/** What every link has. A game's own link types add their fields to it. */
export type AnyLink = {
  readonly type: string;
  readonly id: string;
  readonly label?: string;
  readonly enabled: boolean;
};

/** One link of a checked rulebook. `Own` is the links of a game's own types. */
export type Link<Own extends AnyLink = never> =
  | Own
  | (AnyLink &
      (
        | { readonly type: 'level'; readonly level: number; readonly xp: number }
        | { readonly type: 'win-streak'; readonly wins: number; readonly xp: number }
        | { readonly type: 'casino'; readonly xp: number }
        | {
            readonly type: 'bonus';
            readonly when?: Conditions;
            readonly chance?: number;
            readonly xp?: number;
            readonly percent?: number;
          }
        | { readonly type: 'gate'; readonly when: Conditions }
        | { readonly type: 'group'; readonly mode: ChainMode; readonly chain: readonly Link<Own>[] }
      ));

/** A designer's file, checked and with its defaults filled in. Plain JSON. */
export interface Rulebook<Own extends AnyLink = never> {
  readonly $schema?: string;
  readonly version: 1;
  readonly name?: string;
  readonly mode: ChainMode;
  /** The total XP at which level 2, 3, … begin, for `settleBattle`. */
  readonly levels?: readonly number[];
  readonly chain: readonly Link<Own>[];
}

/** A rulebook as written in code or imported from JSON: not yet checked, defaults left out. */
export interface RulebookDraft {
  readonly $schema?: string | undefined;
  readonly version: number;
  readonly name?: string | undefined;
  readonly mode?: string | undefined;
  readonly levels?: readonly number[] | undefined;
  readonly chain: readonly { readonly type: string; readonly [field: string]: unknown }[];
}

export const VERSION = 1;

export const LIMITS = { bytes: 1_000_000, links: 1000, groupDepth: 8, xp: 1_000_000 };
