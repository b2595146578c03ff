import { show } from '../../checks.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import { hide } from '../../data/hidden.js';
import type { Dice } from '../../dice/dice.js';
import { ENTRIES, XpBonusChain } from '../chain.js';
import { idAndLabel, XpBonusHandler, type HandlerFor, type HandlerOptions } from '../handler.js';
import { bonusOf } from '../total.js';
import { ADJUST, adjusts, MEMBERS } from '../traits.js';
import { asVerdict, type ChainMode, type Verdict } from '../verdict.js';
import { walk, type Adjust } from '../walk.js';

// Nesting is the one thing that uses the call stack.
const MAX_NESTING = 100;

const DEPTH: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.depth');

/** A chain as one link: pays what its members paid, or passes. A stop inside ends only the group. */
export class GroupHandler<
  Player extends Character = Character,
  Fight extends FightResult = FightResult,
> extends XpBonusHandler<Player, Fight> {
  readonly chain: XpBonusChain<Player, Fight>;
  /** @internal */
  declare readonly [DEPTH]: () => number;

  constructor(
    options: HandlerOptions & {
      readonly chain: readonly HandlerFor<Player, Fight>[];
      readonly mode?: ChainMode | undefined;
    },
  ) {
    super(...idAndLabel(options, 'group', 'Group', ['chain', 'mode']));
    this.chain = new XpBonusChain(options.chain, options);
    const deepest = this.chain.handlers.reduce(
      (depth, member) => Math.max(depth, (member as Partial<GroupHandler>)[DEPTH]?.() ?? 0),
      0,
    );
    hide(this, DEPTH, deepest + 1);
    if (deepest >= MAX_NESTING) {
      throw new RangeError(`The group ${show(this.id)} nests more than ${MAX_NESTING} deep.`);
    }
  }

  decide(player: Player, fightResult: Fight, dice: Dice): Verdict {
    const total = walk(this.chain[ENTRIES](), this.chain.mode, 0, player, fightResult, dice);
    return total === 'pass' ? total : asVerdict(bonusOf(total));
  }

  override describe(): string {
    return this.chain.mode === 'first'
      ? 'Pays the first award among its links'
      : 'Pays the sum of its links';
  }

  /**
   * It needs the running total only if a member does.
   * @internal
   */
  get [ADJUST](): Adjust | undefined {
    const [entries, { mode }] = [this.chain[ENTRIES](), this.chain];
    if (!this.chain.handlers.some(adjusts)) return undefined;
    return (before, player, fight, dice) => {
      const total = walk(entries, mode, before, player, fight, dice);
      return total === 'pass' ? total : { total, stops: false };
    };
  }

  /** @internal */
  get [MEMBERS](): XpBonusChain<Player, Fight> {
    return this.chain;
  }
}
