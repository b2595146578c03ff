import { CreatureModifier, named, type ModifierOptions } from './modifier.js';

/** A curse: ends the chain, so the modifiers after it do nothing. Its id is `no-bonuses`. */
export class NoBonuses extends CreatureModifier {
  constructor(options: ModifierOptions = {}) {
    super('no-bonuses', named(options, 'no-bonuses', 'No bonuses'));
  }

  modify(): 'stop' {
    return 'stop';
  }
}
