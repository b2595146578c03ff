import { nonBlank } from '../checks.js';
import { finite, type AnyModifierOptions } from './options.js';
import { EFFECT, signed, StatModifier, type Effect } from './stat-modifier.js';
import { roundDown } from './stat-rules.js';
import { statOf } from './stat-values.js';

/** Adds `percent`% of the base stat, so two of 25 make +50%. Its id is `add-percent-<stat>`. */
export class AddPercent extends StatModifier {
  readonly stat: string;
  readonly percent: number;

  constructor(stat: string, percent: number, options: AnyModifierOptions = {}) {
    super('add-percent', `add-percent-${stat}`, `${signed(percent)}% of base ${stat}`, options);
    this.stat = nonBlank('stat', stat);
    this.percent = finite('percent', percent);
  }

  /** @internal */
  [EFFECT](): Effect {
    const { stat } = this;
    return {
      stat,
      change: (value, hasRule, base) => {
        const share = (statOf(base, base.stats, stat, hasRule) * this.percent) / 100;
        return value + (hasRule ? share : roundDown(share));
      },
    };
  }
}
