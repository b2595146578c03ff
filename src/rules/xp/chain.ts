import { isRecord, list, record, show, showAll } from '../checks.js';
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import type { WithFacts } from '../data/fight.js';
import { hide } from '../data/hidden.js';
import type { Dice } from '../dice/dice.js';
import { unpredictableDice } from '../dice/seeded-dice.js';
import { trace, type Explanation } from './explain.js';
import { checkHandler, checkUniqueIds, type HandlerFor, type XpBonusHandler } from './handler.js';
import { CasinoHandler } from './handlers/casino.js';
import { LevelHandler } from './handlers/level.js';
import { WinStreakHandler } from './handlers/win-streak.js';
import { bonusOf } from './total.js';
import { entryOf } from './traits.js';
import type { ChainMode } from './verdict.js';
import { walk, type Entry } from './walk.js';

export const ENTRIES: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.links');

interface ChainOptions {
  /** Default: `'first'`. */
  readonly mode?: ChainMode | undefined;
}

/**
 * Handlers in order, as an immutable value. It asks each member's `decide` and ignores their
 * `setNext` links, so one handler can sit in many chains.
 */
export class XpBonusChain<
  in Player extends Character = Character,
  in Fight extends FightResult = FightResult,
> {
  readonly handlers: readonly XpBonusHandler<Player, Fight>[];
  readonly mode: ChainMode;
  /**
   * The handlers as the walk asks them. Not frozen: V8 reads a frozen array several times more slowly.
   * @internal
   */
  declare readonly [ENTRIES]: () => readonly Entry[];

  constructor(handlers: readonly HandlerFor<Player, Fight>[], options: ChainOptions = {}) {
    const { mode = 'first' } = record("A chain's second argument", options);
    if (mode !== 'first' && mode !== 'stack') {
      throw new RangeError(`A chain's mode must be "first" or "stack", not ${show(mode)}.`);
    }
    this.mode = mode;
    this.handlers = Object.freeze([...list("A chain's handlers", handlers)]);
    this.handlers.forEach((handler, index) => checkHandler(handler, `Link ${index + 1}`));
    checkUniqueIds(this.handlers);
    hide(this, ENTRIES, this.handlers.map(entryOf));
  }

  /** The chain of `head` and all that follow it by `setNext` right now. */
  static from<Player extends Character, Fight extends FightResult>(
    head: XpBonusHandler<Player, Fight>,
    options?: ChainOptions,
  ): XpBonusChain<Player, Fight> {
    checkHandler(head, "A chain's head");
    return new XpBonusChain(head.linked(), options);
  }

  /** The bonus XP for this fight: the final total less the base XP. Without `dice`, unpredictable ones. */
  handle(
    player: WithFacts<Player>,
    fightResult: WithFacts<Fight>,
    dice: Dice = unpredictableDice(),
  ): number {
    return bonusOf(walk(this[ENTRIES](), this.mode, 0, player, fightResult, dice));
  }

  /** The same XP from the same rolls as `handle`, with what each handler did and why. */
  explain(
    player: WithFacts<Player>,
    fightResult: WithFacts<Fight>,
    dice: Dice = unpredictableDice(),
  ): Explanation {
    const { payout, steps } = trace(this, 0, player, fightResult, dice);
    return { xp: bonusOf(payout), steps };
  }

  /** A new chain in the order of `ids`, which must name every handler once. */
  reorder(ids: readonly string[]): XpBonusChain<Player, Fight> {
    const byId = new Map(this.handlers.map((handler) => [handler.id, handler]));
    const unplaced = new Set(byId.keys());
    const faults = Object.entries({
      unknown: ids.filter((id) => !byId.has(id)),
      repeated: ids.filter((id) => byId.has(id) && !unplaced.delete(id)),
      missing: [...unplaced],
    }).flatMap(([fault, culprits]) => (culprits.length ? `${fault} ${showAll(culprits)}` : []));
    if (faults.length > 0) throw new Error(`reorder needs every id once: ${faults.join('; ')}.`);
    const handlers = ids.flatMap((id) => byId.get(id) ?? []);
    return new XpBonusChain(handlers, { mode: this.mode });
  }
}

export function isChain(value: unknown): boolean {
  return isRecord(value) && ENTRIES in value;
}

/** The classic chain: `level`, `win-streak`, `casino`, where the first award wins. */
export function defaultChain(): XpBonusChain {
  return new XpBonusChain([new LevelHandler(), new WinStreakHandler(), new CasinoHandler()]);
}
