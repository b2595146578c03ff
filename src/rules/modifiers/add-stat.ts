import { nonBlank } from '../checks.js';
import { finite, type AnyModifierOptions } from './options.js';
import { EFFECT, signed, StatModifier, type Effect } from './stat-modifier.js';

/** Adds `amount`, which may be negative. A fraction needs a declared stat. Its id is `add-<stat>`. */
export class AddStat extends StatModifier {
  readonly stat: string;
  readonly amount: number;

  constructor(stat: string, amount: number, options: AnyModifierOptions = {}) {
    super('add-stat', `add-${stat}`, `${signed(amount)} ${stat}`, options);
    this.stat = nonBlank('stat', stat);
    this.amount = finite('amount', amount);
  }

  /** @internal */
  [EFFECT](): Effect {
    return { stat: this.stat, change: (value) => value + this.amount };
  }
}
