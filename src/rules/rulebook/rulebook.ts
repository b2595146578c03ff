import type { FactValue } from '../data/fight.js';
import type { Path } from '../diagnostic.js';
import type { TableRows } from '../formula/table.js';
import type { Buff, FullBuff, Stat } from '../modifiers/buffs/definitions.js';
import type { Curve, FullCurve } from '../progression/curve.js';
import type { FactDeclarations } from '../scope/own-facts.js';
import type { Values } from '../scope/values.js';
import type { Conditions, OwnConditions } from '../xp/conditions.js';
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

type When = OwnConditions | string;
type Amount = number | string;

/**
 * A link that adjusts, holds a formula or names a game's own facts. Any rulebook may have them: to
 * look inside one, read it as a `Rulebook<FormulaLink>`. `Link` alone leaves them out, so that a
 * program which takes `link.xp` for a number still compiles.
 */
export type FormulaLink = AnyLink &
  (
    | {
        readonly type: 'adjust';
        readonly when?: When;
        readonly chance?: Amount;
        readonly to: Amount;
        readonly stop?: boolean;
      }
    | {
        readonly type: 'bonus';
        readonly when?: When;
        readonly chance?: Amount;
        readonly xp?: Amount;
        readonly percent?: Amount;
      }
    | { readonly type: 'gate'; readonly when: When }
  );

/** A designer's unit test: with these facts and `rolls`, the fight pays `xp`, base included. */
export interface Example {
  readonly name: string;
  readonly given: Readonly<Record<string, FactValue>>;
  readonly rolls?: readonly number[];
  readonly xp: number;
}

/** The same for buffs: with these on, a creature of these stats, level and facts has `stats`. */
export interface BuffExample {
  readonly name: string;
  readonly given: Readonly<Record<string, FactValue>>;
  readonly buffs: readonly string[];
  readonly stats: Readonly<Record<string, number>>;
}

/** A designer's file, checked and with its defaults filled in. Plain JSON. */
export interface Rulebook<Own extends AnyLink = never> {
  readonly $schema?: string;
  readonly version: 1;
  readonly name?: string;
  readonly mode: ChainMode;
  readonly facts?: FactDeclarations;
  readonly tables?: Readonly<Record<string, TableRows>>;
  /** Numbers and formulas that other formulas may name. */
  readonly values?: Values;
  /** The total XP at which level 2, 3, … begin, for `settleBattle`. Filled in from a `curve`. */
  readonly levels?: readonly number[];
  readonly curve?: Curve;
  readonly chain: readonly Link<Own>[];
  readonly examples?: readonly Example[];
  /** For `pace`: each fact as a value or a formula. In a file, a choice may have weights. */
  readonly typicalFight?: Readonly<Record<string, FactValue>>;
  /** For `buildModifiers`. */
  readonly stats?: Readonly<Record<string, Stat>>;
  readonly buffs?: Readonly<Record<string, Buff>>;
  readonly buffExamples?: readonly BuffExample[];
}

/** A built-in link as it really is. The public `Link` is narrower, for programs older than formulas. */
export type FullLink =
  | FormulaLink
  | Extract<Link, { readonly type: 'level' | 'win-streak' | 'casino' }>
  | (AnyLink & {
      readonly type: 'group';
      readonly mode: ChainMode;
      readonly chain: readonly FullLink[];
    });

/** How often each choice is drawn, in a typical fight. */
export type Weights = Readonly<Record<string, number>>;

/** A rulebook as it really is. `Own` is the links of a game's own types. */
export interface FullRulebook<Own extends AnyLink = never> extends Omit<
  Rulebook,
  'chain' | 'curve' | 'typicalFight' | 'buffs'
> {
  readonly chain: readonly (FullLink | Own)[];
  readonly curve?: FullCurve;
  readonly typicalFight?: Readonly<Record<string, FactValue | Weights>>;
  readonly buffs?: Readonly<Record<string, FullBuff>>;
}

/** A rulebook as written in code or imported from JSON: not yet checked, defaults left out. */
export interface RulebookDraft {
  readonly $schema?: string | undefined;
  readonly version: number;
  readonly name?: string | undefined;
  readonly mode?: string | undefined;
  readonly facts?: object | undefined;
  readonly tables?: object | undefined;
  readonly values?: object | undefined;
  readonly levels?: readonly number[] | undefined;
  readonly curve?: object | undefined;
  readonly chain: readonly { readonly type: string; readonly [field: string]: unknown }[];
  readonly examples?: readonly object[] | undefined;
  readonly typicalFight?: object | undefined;
  readonly stats?: object | undefined;
  readonly buffs?: object | undefined;
  readonly buffExamples?: readonly object[] | undefined;
}

/** The same, or one with `stats`, which needs no `chain`. */
export type AnyDraft = RulebookDraft | (Omit<RulebookDraft, 'chain'> & { readonly stats: object });

export const VERSION = 1;

export const LIMITS = {
  bytes: 1_000_000,
  links: 1000,
  groupDepth: 8,
  xp: 1_000_000,
  names: 200,
  rows: 10_000,
  examples: 1000,
  steps: 50,
  buffs: 2000,
  ranks: 200,
  buffsInAnExample: 200,
  /** Each copy counts once for each step of each stat that it feeds. */
  stepsInAnExample: 200_000,
  metaDepth: 50,
};

/** Whether a path leads to the `meta` of a stat or a buff. */
export function isMeta([section, , key, ...deeper]: Path): boolean {
  return (section === 'stats' || section === 'buffs') && key === 'meta' && deeper.length === 0;
}
