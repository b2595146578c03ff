import { nonBlank, wholeNumber } from '../checks.js';
import { percentOf } from '../percent.js';
import { statOf, type Creature, type Stats } from '../data/creature.js';
import { CreatureModifier, named, type ModifierOptions } from './modifier.js';

/** Scales a stat, rounding down: 115 means ×1.15. Its id is `scale-<stat>`. */
export class ScaleStat extends CreatureModifier {
  readonly stat: string;
  readonly percent: number;

  constructor(stat: string, percent: number, options: ModifierOptions = {}) {
    super('scale-stat', named(options, `scale-${stat}`, `${percent}% ${stat}`));
    this.stat = nonBlank('stat', stat);
    this.percent = wholeNumber('percent', percent);
  }

  modify(creature: Creature): Stats {
    return { [this.stat]: percentOf(statOf(creature, this.stat), this.percent) };
  }
}
