import { nonBlank, onlyKeys, show } from '../checks.js';
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import type { WithFacts } from '../data/fight.js';
import { hide } from '../data/hidden.js';
import type { Dice } from '../dice/dice.js';
import { unpredictableDice } from '../dice/seeded-dice.js';
import { bonusOf } from './total.js';
import { entryOf } from './traits.js';
import type { Verdict } from './verdict.js';
import { walk } from './walk.js';

/** What every built-in handler takes. */
export interface HandlerOptions {
  /** Unique within a chain. Default: the handler's rulebook type. */
  readonly id?: string | undefined;
  /** The name shown to people. Default: the id if you gave one, or else the handler's usual name. */
  readonly label?: string | undefined;
}

declare const NEEDS: unique symbol;

const LINKAGE: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.ties');

/** A handler's place among those linked by `setNext`. */
interface Linkage {
  next?: XpBonusHandler<never, never>;
  isLinkedTo?: boolean;
}

/**
 * A handler in a list from which a chain's types are inferred. Methods are compared loosely, so
 * they would give a mixed list's poorest player type; a function property gives the richest.
 */
export type HandlerFor<Player extends Character, Fight extends FightResult> = NoInfer<
  XpBonusHandler<Player, Fight>
> & { readonly [NEEDS]?: (player: Player, fightResult: Fight) => void };

/** One link of an XP bonus chain. Extend it and write `decide`. */
export abstract class XpBonusHandler<
  Player extends Character = Character,
  Fight extends FightResult = FightResult,
> {
  /** Unique within a chain. */
  readonly id: string;
  /** The name shown to people. */
  readonly label: string;
  /**
   * Vue hands us a Proxy of a handler, so `===` on handlers cannot find a loop. Both give this one object.
   * @internal
   */
  declare readonly [LINKAGE]: () => Linkage;

  /** For the compiler only: see `HandlerFor`. */
  declare readonly [NEEDS]?: (player: Player, fightResult: Fight) => void;

  constructor(id: string, label: string = id) {
    this.id = nonBlank("A handler's id", id);
    this.label = nonBlank("A handler's label", label);
    hide(this, LINKAGE, {} satisfies Linkage);
  }

  /**
   * This link's answer for one fight. It must change nothing and take all its chance from `dice`,
   * because `odds` calls it once for every way the dice can fall.
   */
  abstract decide(player: Player, fightResult: Fight, dice: Dice): Verdict;

  /** Why `decide` gave this verdict on these rolls, as a sentence. Only `explain` calls it. */
  reason(player: Player, fightResult: Fight, verdict: Verdict, rolls: readonly number[]): string {
    const did = { pass: 'passed', stop: 'stopped the chain' }[verdict] ?? `paid ${verdict} XP`;
    return `${this.label} ${rolls.length > 0 ? `rolled ${rolls.join(', ')} and ` : ''}${did}`;
  }

  /** The rule itself in a sentence, for a tooltip or a card. Default: the label. */
  describe(): string {
    return this.label;
  }

  /** Links `next` after this handler and returns it. Refuses a link that would close a loop. */
  setNext<Next extends XpBonusHandler<never, never>>(next: Next): Next {
    checkHandler(next, 'The next handler');
    const [own, nextOwn] = [this[LINKAGE](), next[LINKAGE]()];
    // Nothing leads back to a handler that nothing links to, so linking from the tail stays linear.
    if (own.isLinkedTo || own === nextOwn) {
      const onward = next.linked();
      const back = onward.findIndex((handler) => handler[LINKAGE]() === own);
      if (back >= 0) {
        const loop = [this, ...onward.slice(0, back + 1)];
        throw new Error(
          `That link would close a loop: ${loop.map(({ id }) => show(id)).join(' → ')}.`,
        );
      }
    }
    own.next = next;
    nextOwn.isLinkedTo = true;
    return next;
  }

  /** This handler and all that follow it by `setNext`, in order. */
  linked(): XpBonusHandler<Player, Fight>[] {
    const handlers: XpBonusHandler<Player, Fight>[] = [this];
    for (let { next } = this[LINKAGE](); next; { next } = next[LINKAGE]()) {
      handlers.push(next as unknown as XpBonusHandler<Player, Fight>);
    }
    return handlers;
  }

  /** The first award along the `setNext` links from here, or 0. Without `dice`, unpredictable ones. */
  handle(
    player: WithFacts<Player>,
    fightResult: WithFacts<Fight>,
    dice: Dice = unpredictableDice(),
  ): number {
    const handlers = this.linked();
    checkUniqueIds(handlers);
    return bonusOf(walk(handlers.map(entryOf), 'first', 0, player, fightResult, dice));
  }
}

export function checkHandler(value: unknown, name: string): void {
  const handler = value as Partial<XpBonusHandler> | undefined;
  if (!handler?.[LINKAGE] || typeof handler.decide !== 'function') {
    throw new TypeError(`${name} must be an XpBonusHandler with a decide(), not ${show(value)}.`);
  }
}

/** Checks a built-in handler's options, which may hold `fields` too, and gives its id and label. */
export function idAndLabel(
  options: HandlerOptions,
  type: string,
  usualLabel: string,
  fields: readonly string[],
): [string, string] {
  // A rulebook's link serves as options as it is.
  const ofLink = Object.hasOwn(Object(options) as object, 'enabled') ? ['type', 'enabled'] : [];
  onlyKeys(`The argument of a ${type} handler`, options, [...fields, 'id', 'label', ...ofLink]);
  const { id = type, label = id === type ? usualLabel : id } = options;
  return [id, label];
}

export function checkUniqueIds(handlers: readonly { readonly id: string }[]): void {
  const places = new Map<string, number>();
  for (const [index, { id }] of handlers.entries()) {
    const earlier = places.get(id);
    if (earlier !== undefined) {
      throw new Error(
        `Handlers ${earlier + 1} and ${index + 1} both have the id ${show(id)}. Give one its own.`,
      );
    }
    places.set(id, index);
  }
}
