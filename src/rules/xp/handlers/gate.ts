import { record } from '../../checks.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import { hide } from '../../data/hidden.js';
import { loadedDice, type Dice } from '../../dice/dice.js';
import { SCOPE_KEYS } from '../../scope/scope.js';
import { idAndLabel, XpBonusHandler, type HandlerOptions } from '../handler.js';
import { BEHAVIOUR, type Behaviour } from '../traits.js';
import { triggerOf, type Trigger, type WhenOptions } from '../trigger.js';
import type { Verdict } from '../verdict.js';

const TRIGGER: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.gate');

/** Stops the chain when its conditions hold. `{ when: { won: false } }` lets only winners on. */
export class GateHandler extends XpBonusHandler {
  /** @internal */
  declare readonly [TRIGGER]: () => Trigger;

  constructor(options: HandlerOptions & WhenOptions & { readonly when: NonNullable<unknown> }) {
    super(...idAndLabel(options, 'gate', 'Gate', ['when', ...SCOPE_KEYS]));
    if (typeof options.when !== 'string') record('when', options.when);
    hide(this, TRIGGER, triggerOf(options));
  }

  decide(player: Character, fightResult: FightResult, dice: Dice): Verdict {
    return this[TRIGGER]().fires({ player, fight: fightResult, dice, total: 0 }) ? 'stop' : 'pass';
  }

  override reason(player: Character, fightResult: FightResult, verdict: Verdict): string {
    const situation = { player, fight: fightResult, dice: loadedDice(), total: 0 };
    const findings = this[TRIGGER]().report(situation, 'stops only on');
    if (verdict === 'pass') return findings;
    return `${findings ? `${findings}:` : 'Always'} stops the chain`;
  }

  override describe(): string {
    return `Stops the chain after ${this[TRIGGER]().fights}`;
  }

  /** @internal */
  get [BEHAVIOUR](): Behaviour {
    return this[TRIGGER]().behaviour('stop');
  }
}
