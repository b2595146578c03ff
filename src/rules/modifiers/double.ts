import { statOf, type Creature, type Stats } from '../data/creature.js';
import { CreatureModifier, named, type ModifierOptions } from './modifier.js';

/** Attack ×2. Its id is `double-attack`. */
export class DoubleAttack extends CreatureModifier {
  constructor(options: ModifierOptions = {}) {
    super('double-attack', named(options, 'double-attack', 'Double attack'));
  }

  modify(creature: Creature): Stats {
    return { attack: statOf(creature, 'attack') * 2 };
  }
}

/** Defence ×2. Its id is `double-defence`. */
export class DoubleDefence extends CreatureModifier {
  constructor(options: ModifierOptions = {}) {
    super('double-defence', named(options, 'double-defence', 'Double defence'));
  }

  modify(creature: Creature): Stats {
    return { defence: statOf(creature, 'defence') * 2 };
  }
}
