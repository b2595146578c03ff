import { builtIn, CreatureModifier } from './modifier.js';
import type { AnyModifierOptions } from './options.js';

/** A curse: ends the chain, so the modifiers after it do nothing. Its id is `no-bonuses`. */
export class NoBonuses extends CreatureModifier {
  constructor(options: AnyModifierOptions = {}) {
    const usual = { id: 'no-bonuses', label: 'No bonuses', prototype: NoBonuses.prototype };
    super('no-bonuses', builtIn(options, usual));
  }

  modify(): 'stop' {
    return 'stop';
  }
}
