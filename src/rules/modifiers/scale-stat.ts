import { nonBlank } from '../checks.js';
import { percentOf } from '../percent.js';
import { finite, type AnyModifierOptions } from './options.js';
import { EFFECT, StatModifier, type Effect } from './stat-modifier.js';
import { roundDown } from './stat-rules.js';

/** Scales a stat: 115 means ×1.15, rounded down unless the stat is declared. Its id is `scale-<stat>`. */
export class ScaleStat extends StatModifier {
  readonly stat: string;
  readonly percent: number;

  constructor(stat: string, percent: number, options: AnyModifierOptions = {}) {
    super('scale-stat', `scale-${stat}`, `${percent}% ${stat}`, options);
    this.stat = nonBlank('stat', stat);
    this.percent = finite('percent', percent, 0);
    // Nobody means 1.15% of a stat.
    if (percent < 5 && !Number.isInteger(percent)) {
      const meant = Number((percent * 100).toPrecision(14));
      throw new RangeError(`percent must be a percent: for ×${percent}, write ${meant}.`);
    }
  }

  /** @internal */
  [EFFECT](): Effect {
    return {
      stat: this.stat,
      change: (value, hasRule) => {
        const { percent } = this;
        if (hasRule) return (value * percent) / 100;
        if (Number.isInteger(percent)) return percentOf(value, percent);
        return roundDown((value * percent) / 100);
      },
    };
  }
}
