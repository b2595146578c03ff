import type { AnyModifierOptions } from './options.js';
import { EFFECT, StatModifier, type Effect } from './stat-modifier.js';

const double = (value: number): number => value * 2;

/** Attack ×2. Its id is `double-attack`. */
export class DoubleAttack extends StatModifier {
  constructor(options: AnyModifierOptions = {}) {
    super('double-attack', 'double-attack', 'Double attack', options);
  }

  /** @internal */
  [EFFECT](): Effect {
    return { stat: 'attack', change: double };
  }
}

/** Defence ×2. Its id is `double-defence`. */
export class DoubleDefence extends StatModifier {
  constructor(options: AnyModifierOptions = {}) {
    super('double-defence', 'double-defence', 'Double defence', options);
  }

  /** @internal */
  [EFFECT](): Effect {
    return { stat: 'defence', change: double };
  }
}
