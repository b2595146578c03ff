import { nonBlank } from '../checks.js';
import { finite, type AnyModifierOptions } from './options.js';
import { EFFECT, StatModifier, type Effect } from './stat-modifier.js';

/** Holds a stat to at most `max`. A fraction needs a declared stat. Its id is `cap-<stat>`. */
export class CapStat extends StatModifier {
  readonly stat: string;
  readonly max: number;

  constructor(stat: string, max: number, options: AnyModifierOptions = {}) {
    super('cap-stat', `cap-${stat}`, `At most ${max} ${stat}`, options);
    this.stat = nonBlank('stat', stat);
    this.max = finite('max', max, 0);
  }

  /** @internal */
  [EFFECT](): Effect {
    return { stat: this.stat, change: (value) => Math.min(value, this.max) };
  }
}
