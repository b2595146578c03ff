import { CreatureModifier } from '../../rules/index.js';
import type { Creature, ModifierOptions, ModifierTypes, Stats } from '../../rules/index.js';

/** A modifier such as a game would write itself. Unlike the built-in ones, it can pass. */
export class RaiseStat extends CreatureModifier {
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

export const OWN_MODIFIERS: ModifierTypes = {
  'raise-stat': ({ stat, least }) => new RaiseStat(String(stat), Number(least)),
};
