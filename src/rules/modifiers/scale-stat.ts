import { nonBlank, wholeNumber } from '../checks.js';
import { percentOf } from '../percent.js';
import type { ModifierOptions } from './options.js';
import { EFFECT, StatModifier, type Effect } from './stat-modifier.js';

/** Scales a stat: 115 means ×1.15, rounded down unless the stat is declared. Its id is `scale-<stat>`. */
export class ScaleStat extends StatModifier {
  readonly stat: string;
  readonly percent: number;

  constructor(stat: string, percent: number, options: ModifierOptions = {}) {
    super('scale-stat', `scale-${stat}`, `${percent}% ${stat}`, options);
    this.stat = nonBlank('stat', stat);
    this.percent = wholeNumber('percent', percent);
  }

  /** @internal */
  [EFFECT](): Effect {
    return {
      stat: this.stat,
      change: (value, declared) =>
        declared ? (value * this.percent) / 100 : percentOf(value, this.percent),
    };
  }
}
