import { nonBlank, wholeNumber } from '../checks.js';
import { statOf, type Creature, type Stats } from '../data/creature.js';
import { CreatureModifier, named, type ModifierOptions } from './modifier.js';

/** Holds a stat to at most `max`. Its id is `cap-<stat>`. */
export class CapStat extends CreatureModifier {
  readonly stat: string;
  readonly max: number;

  constructor(stat: string, max: number, options: ModifierOptions = {}) {
    super('cap-stat', named(options, `cap-${stat}`, `At most ${max} ${stat}`));
    this.stat = nonBlank('stat', stat);
    this.max = wholeNumber('max', max);
  }

  modify(creature: Creature): Stats {
    return { [this.stat]: Math.min(statOf(creature, this.stat), this.max) };
  }
}
