import * as v from 'valibot';
import {
  CreatureModifier,
  ModifierChain,
  type Creature,
  type ModifierOptions,
  type ModifierTypes,
} from '../../rules/index.js';
import type { Stats } from '../../rules/index.js';

/** A modifier such as a game would write itself. Unlike the built-in ones, it can pass. */
class RaiseStat extends CreatureModifier {
  readonly stat: string;
  readonly least: number;

  constructor(stat: string, least: number, options: ModifierOptions = {}) {
    super('raise-stat', { id: `raise-${stat}`, label: `At least ${least} ${stat}`, ...options });
    this.stat = stat;
    this.least = least;
  }

  modify({ stats }: Creature): Stats | 'pass' {
    return (stats[this.stat] ?? 0) < this.least ? { [this.stat]: this.least } : 'pass';
  }
}

const OWN_MODIFIERS: ModifierTypes = {
  'raise-stat': ({ stat, least }) => new RaiseStat(String(stat), Number(least)),
};

/** A scratch pad of modifier classes, which older drafts hold. */
export interface BuffPad {
  readonly stats: Stats;
  readonly chain: ModifierChain;
}

export const BuffPadSchema = v.object({
  stats: v.record(v.string(), v.pipe(v.number(), v.safeInteger(), v.minValue(0))),
  chain: v.pipe(
    v.unknown(),
    v.transform((json) => ModifierChain.fromJSON(json, OWN_MODIFIERS)),
  ),
});

export const OutfitSchema = v.object({
  /** As in a buff example: the creature's own stats, its level and its facts. */
  given: v.record(v.string(), v.union([v.number(), v.boolean(), v.string()])),
  /** A buff has `turns` once they differ from the file's. */
  worn: v.array(v.object({ id: v.string(), turns: v.optional(v.pipe(v.number(), v.gtValue(0))) })),
});

/** A creature, and those of the rulebook's buffs that it has on. */
export type Outfit = v.InferOutput<typeof OutfitSchema>;
