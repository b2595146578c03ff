import { show } from '../../checks.js';
import type { Dice } from '../../dice/dice.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import { XpBonusChain } from '../chain.js';
import { MEMBERS } from '../conduct.js';
import { names, XpBonusHandler, type HandlerFor, type HandlerOptions } from '../handler.js';
import type { ChainMode, Verdict } from '../verdict.js';
import { walk } from '../walk.js';

// Nesting is the one thing that uses the call stack.
const MAX_NESTING = 100;

/** A chain as one link: pays what its members paid, or passes. A stop inside ends only the group. */
export class GroupHandler<
  Player extends Character = Character,
  Fight extends FightResult = FightResult,
> extends XpBonusHandler<Player, Fight> {
  readonly chain: XpBonusChain<Player, Fight>;
  readonly #depth: number;

  constructor(
    options: HandlerOptions & {
      readonly chain: readonly HandlerFor<Player, Fight>[];
      readonly mode?: ChainMode | undefined;
    },
  ) {
    super(...names(options, 'group', 'Group', ['chain', 'mode']));
    this.chain = new XpBonusChain(options.chain, options);
    this.#depth = this.chain.handlers.reduce(
      (depth, member) => (#depth in member ? Math.max(depth, member.#depth + 1) : depth),
      1,
    );
    if (this.#depth > MAX_NESTING) {
      throw new RangeError(`The group ${show(this.id)} nests more than ${MAX_NESTING} deep.`);
    }
  }

  decide(player: Player, fightResult: Fight, dice: Dice): Verdict {
    return walk(this.chain.handlers, this.chain.mode, player, fightResult, dice);
  }

  override describe(): string {
    return this.chain.mode === 'first'
      ? 'Pays the first award among its links'
      : 'Pays the sum of its links';
  }

  /** @internal */
  get [MEMBERS](): XpBonusChain<Player, Fight> {
    return this.chain;
  }
}
