// The modifiers that come with the package.
import { nonBlank } from '../checks.js';
import type { ModifierTypes } from './format.js';
import { builtIn, CreatureModifier } from './modifier.js';
import { finite, type AnyModifierOptions } from './options.js';
import { EFFECT, StatModifier, type Effect } from './stat-modifier.js';
import { roundDown, statOf } from './stat-rules.js';

const signed = (amount: number): string => (amount < 0 ? `${amount}` : `+${amount}`);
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

/** `percent`% of a whole number, rounded down. Floats would make 115% of 100 into 114. */
function percentOf(value: number, percent: number): number {
  const product = value * percent;
  return Number.isSafeInteger(product)
    ? (product - (product % 100)) / 100
    : Number((BigInt(value) * BigInt(percent)) / 100n);
}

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

/** A curse: ends the chain, so the modifiers after it do nothing. Its id is `no-bonuses`. */
export class NoBonuses extends CreatureModifier {
  constructor(options: AnyModifierOptions = {}) {
    const defaults = { id: 'no-bonuses', label: 'No bonuses', prototype: NoBonuses.prototype };
    super('no-bonuses', builtIn(options, defaults));
  }

  modify(): 'stop' {
    return 'stop';
  }
}

// The constructors check their arguments, so the casts let nothing wrong through.
export const BUILT_IN_TYPES: ModifierTypes = {
  'double-attack': () => new DoubleAttack(),
  'double-defence': () => new DoubleDefence(),
  'add-stat': ({ stat, amount }) => new AddStat(stat as string, amount as number),
  'add-percent': ({ stat, percent }) => new AddPercent(stat as string, percent as number),
  'scale-stat': ({ stat, percent }) => new ScaleStat(stat as string, percent as number),
  'cap-stat': ({ stat, max }) => new CapStat(stat as string, max as number),
  'no-bonuses': () => new NoBonuses(),
};
