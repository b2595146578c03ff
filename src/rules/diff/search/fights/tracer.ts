import { spend } from '../../../budget.js';
import type { Character } from '../../../data/character.js';
import type { FightResult } from '../../../data/fight-result.js';
import { fightOf, withLevelIfTied, type Given } from '../../../data/fight.js';
import { follow } from '../../../formula/inspect.js';
import { add } from '../../../formula/real.js';
import { isOperator } from '../../../formula/term.js';
import { PRICE } from '../../../prices.js';
import { declarationOf, type FactDeclaration } from '../../../scope/own-facts.js';
import type { Situation } from '../../../scope/situation.js';
import type { XpBonusChain } from '../../../xp/chain.js';
import { bonusOf, fractionalPart, type Total } from '../../../xp/total.js';
import { entryOf } from '../../../xp/traits.js';
import { walk, type Entry } from '../../../xp/walk.js';
import type { EditedNames } from '../../files/edited-names.js';
import { partOf, wholeOf, type Version } from '../../files/parts.js';
import { branchesBy, type Branch } from '../branches.js';
import { BiasedDice } from '../random.js';
import type { FightTerm } from '../../files/terms.js';
import { APPLIES, flatten, rulesOf, type Rule } from './rules.js';

/** What a fight can reach in a link: a branch, or the point at which the link applies. */
export type Place = Branch<Situation> | typeof APPLIES;

/** Hears of each link that a fight reaches, with the total that it finds. True ends the walk. */
type Listener = (rule: Rule, total: Total) => boolean;

/** Follows fights through one file's chain, to learn which branches they reach, and how near. */
export class Tracer {
  /** Those in groups too. */
  readonly rules: readonly Rule[];
  readonly branchesOf: (term: FightTerm) => readonly Branch<Situation>[];
  readonly #entries: readonly Entry[];
  #listener: Listener = () => false;

  constructor(
    readonly version: Version,
    readonly chain: XpBonusChain,
    edited: EditedNames,
  ) {
    const rules = rulesOf(partOf(wholeOf(version), 'chain'), chain.handlers);
    this.rules = flatten(rules);
    this.branchesOf = branchesBy((name) => this.declared(name), edited);
    this.#entries = this.#spied(rules);
  }

  declared(name: string): FactDeclaration | undefined {
    return declarationOf(this.version.scope.facts, name);
  }

  /** The facts that can take a fight across an edge. */
  moversOf({ reads }: Branch<Situation>, rule: Rule): string[] {
    const earlier = reads.has('total') ? this.rules.slice(0, this.rules.indexOf(rule)) : [];
    const names = [...reads, ...earlier.flatMap(({ facts }) => facts)];
    spend(names.length);
    const numbers = withLevelIfTied(names).filter((name) =>
      /whole|number/.test(this.declared(name)?.kind ?? ''),
    );
    // The base XP has every other turn, as it moves most totals.
    return reads.has('total')
      ? ['baseXp', ...numbers.flatMap((name) => [name, 'baseXp'])]
      : numbers;
  }

  /** The links that a fight reaches, each with the places that it reaches there. */
  trace(given: Given, seed: number): [Rule, Place[]][] {
    const reached: [Rule, Place[]][] = [];
    const [player, fight] = fightOf(given);
    const dice = new BiasedDice(seed);
    this.#walk(player, fight, seed, (rule, total) => {
      const places: Place[] = [];
      reached.push([rule, places]);
      try {
        follow<Situation>(
          rule.term,
          { player, fight, dice, total: exactly(total, fight) },
          (term) => {
            spend(PRICE.diffFights.tracedTerm);
            if (term.name === APPLIES && isOperator(term, APPLIES)) places.push(APPLIES);
            for (const branch of this.branchesOf(term)) places.push(branch);
          },
        );
      } catch {
        // The places up to the fault were reached all the same.
      }
      return false;
    });
    return reached;
  }

  /** What an edge measures in a fight, or NaN if the fight does not get that far. */
  measure(
    edge: Branch<Situation> & { kind: 'edge' },
    rule: Rule,
    given: Given,
    seed: number,
  ): number {
    spend(PRICE.diffFights.measurement);
    const [player, fight] = fightOf(given);
    let total: Total | undefined = edge.reads.has('total') ? undefined : 0;
    if (total === undefined) {
      this.#walk(player, fight, seed, (reached, found) => {
        if (reached === rule) total = found;
        return reached === rule;
      });
    }
    if (total === undefined) return NaN;
    return edge.measure({
      player,
      fight,
      dice: new BiasedDice(seed),
      total: exactly(total, fight),
    });
  }

  #walk(player: Character, fight: FightResult, seed: number, listener: Listener): void {
    this.#listener = listener;
    try {
      walk(this.#entries, this.chain.mode, 0, player, fight, new BiasedDice(seed));
    } catch {
      // That a fight fails is for the comparison to report.
    }
  }

  /** The chain's own links, each behind one that tells the listener and passes. */
  #spied(rules: readonly Rule[]): Entry[] {
    return rules.flatMap((rule) => {
      const { handler, group } = rule;
      // The members of a game's own link count as reached with it.
      const heard = group ? [rule] : flatten([rule]);
      const spy: Entry['adjust'] = (total) => {
        spend(PRICE.diffFights.tracedLink * heard.length);
        return heard.some((each) => this.#listener(each, total)) ? { total, stops: true } : 'pass';
      };
      if (!group) return [{ handler, adjust: spy }, entryOf(handler)];
      const members = this.#spied(rule.members);
      const inside: Entry['adjust'] = (before, ...fight) => {
        const total = walk(members, group.mode, before, ...fight);
        return total === 'pass' ? total : { total, stops: false };
      };
      return [spy, inside].map((adjust) => ({ handler, adjust }));
    });
  }
}

function exactly(total: Total, { baseXp }: FightResult): Situation['total'] {
  return add(add(baseXp, bonusOf(total)), fractionalPart(total));
}
