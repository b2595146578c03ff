import { nonBlank, wholeNumber } from '../checks.js';
import { statOf, type Creature, type Stats } from '../data/creature.js';
import { CreatureModifier, named, type ModifierOptions } from './modifier.js';

/** Adds `amount`, which may be negative; a stat stops at 0. Its id is `add-<stat>`. */
export class AddStat extends CreatureModifier {
  readonly stat: string;
  readonly amount: number;

  constructor(stat: string, amount: number, options: ModifierOptions = {}) {
    super(
      'add-stat',
      named(options, `add-${stat}`, `${amount < 0 ? amount : `+${amount}`} ${stat}`),
    );
    this.stat = nonBlank('stat', stat);
    this.amount = wholeNumber('amount', amount, -Infinity);
  }

  modify(creature: Creature): Stats {
    return { [this.stat]: statOf(creature, this.stat) + this.amount };
  }
}
