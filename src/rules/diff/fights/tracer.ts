import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import { add } from '../../formula/real.js';
import type { FactDeclaration } from '../../scope/own-facts.js';
import type { Situation } from '../../scope/situation.js';
import { membersOf } from '../../xp/conduct.js';
import { entryOf } from '../../xp/traits.js';
import type { XpBonusChain } from '../../xp/chain.js';
import type { XpBonusHandler } from '../../xp/handler.js';
import { bonusOf, restOf, type Total } from '../../xp/total.js';
import { walk, type Entry } from '../../xp/walk.js';
import type { Given } from '../result.js';
import type { Version } from '../version.js';
import { LuckyDice } from './chance.js';
import { uncheckedFight } from './given.js';
import { Probes, type Probe, type Threshold } from './probes.js';
import { flatten, type Rule } from './rules.js';
import { declarationOf } from './space.js';

type Chain = Pick<XpBonusChain, 'handlers' | 'mode'>;

/** Hears of each link that a fight reaches, with the total that it finds. True ends the walk. */
type Listener = (rule: Rule, total: Total) => boolean;

interface Compiled {
  readonly conditions: readonly Probe[];
  readonly amounts: readonly Probe[];
  readonly reads: ReadonlySet<string>;
  readonly facts: readonly string[];
}

const APPLIED: Threshold = { kind: 'applied' };

/** Follows fights through one file's chain, to learn which thresholds they reach, and how near. */
export class Tracer {
  readonly probes: Probes;
  readonly rules: readonly Rule[];
  readonly #version: Version;
  readonly #compiled = new Map<Rule, Compiled>();
  readonly #walk: (situation: Omit<Situation, 'total'>) => void;
  #listener: Listener = () => false;

  constructor(version: Version, rules: readonly Rule[], chain: Chain, probes: Probes) {
    [this.#version, this.rules, this.probes] = [version, flatten(rules), probes];
    for (const rule of this.rules) this.#compiled.set(rule, this.#compile(rule));
    const links = this.#spied(rules, chain);
    this.#walk = ({ player, fight, dice }) => walk(links, chain.mode, 0, player, fight, dice);
  }

  declared(name: string): FactDeclaration {
    return declarationOf(this.#version.rulebook.facts, name) as FactDeclaration;
  }

  /** Every name that a link's formulas rest on. */
  readsOf(rule: Rule): ReadonlySet<string> {
    return (this.#compiled.get(rule) as Compiled).reads;
  }

  factsOf(rule: Rule): readonly string[] {
    return (this.#compiled.get(rule) as Compiled).facts;
  }

  /** The facts that can take a fight across a threshold. */
  moversOf({ reads }: { reads: ReadonlySet<string> }, rule: Rule): string[] {
    const earlier = reads.has('total') ? this.rules.slice(0, this.rules.indexOf(rule)) : [];
    this.probes.steps += earlier.length;
    const names = [...reads, ...earlier.flatMap((each) => this.factsOf(each))];
    const isEnemy = names.includes('levelGap') || names.includes('enemyLevel');
    const numbers = [...new Set([...names, ...(isEnemy ? ['level'] : [])])].filter((name) =>
      ['whole', 'number'].includes(this.declared(name)?.kind),
    );
    // The base XP has every other turn, as it moves most totals.
    return reads.has('total')
      ? ['baseXp', ...numbers.flatMap((name) => [name, 'baseXp'])]
      : numbers;
  }

  /** The links that a fight reaches, each with the thresholds that it reaches there. */
 trace(given: Given, luck: number): [Rule, Threshold[]][] {
 const reached: [Rule, Threshold[]][] = [];
    const { probes } = this;
    const [player, fight] = uncheckedFight(given);
    const dice = new LuckyDice(luck);
    this.#follow({ player, fight, dice: new LuckyDice(luck) }, (rule, total) => {
      const { conditions, amounts } = this.#compiled.get(rule) as Compiled;
      const situation = { player, fight, dice, total: exactly(total, fight) };
      probes.begin();
      try {
        if (conditions.every(({ read }) => read(situation) !== 0)) {
          probes.reached.push(APPLIED);
          for (const { read } of amounts) read(situation);
        }
      } catch {
        // The thresholds up to the fault were reached all the same.
      }
      reached.push([rule, probes.reached]); return false; });
 return reached;
  }

  /** What a threshold measures in a fight, or NaN if the fight does not get that far. */
  measure(threshold: Threshold & { kind: 'edge' }, rule: Rule, given: Given, luck: number): number {
    this.probes.steps += 20;
    try {
      const [player, fight] = uncheckedFight(given);
      let total: Total | undefined = 0;
      if (threshold.reads.has('total')) {
        total = undefined;
        this.#follow({ player, fight, dice: new LuckyDice(luck) }, (reached, found) => {
          if (reached === rule) total = found;
          return total !== undefined;
        });
      }
      if (total === undefined) return NaN;
      this.probes.begin();
      return threshold.measure({
        player,
        fight,
        dice: new LuckyDice(luck),
        total: exactly(total, fight),
      });
    } catch {
      return NaN;
    }
  }

  #follow(situation: Omit<Situation, 'total'>, listener: Listener): void {
    this.#listener = listener;
    try {
      this.#walk(situation);
    } catch {
      // That a fight fails is for the comparison to report.
    }
  }

  #compile({ conditions: tests, amounts: sums }: Rule): Compiled {
    const conditions = tests.map((tree) => this.probes.condition(tree));
    const amounts = sums.map((tree) => this.probes.number(tree));
    const reads = new Set([...conditions, ...amounts].flatMap((probe) => [...probe.reads]));
    return { conditions, amounts, reads, facts: [...reads].filter((name) => this.declared(name)) };
  }

  /** The chain's own links, each behind one that tells the listener and passes. */
  #spied(rules: readonly Rule[], { handlers }: Chain): Entry<Character, FightResult>[] {
    return rules.flatMap((rule, place) => {
      const handler = handlers[place] as XpBonusHandler;
      const group = rule.link.isOwn ? undefined : membersOf(handler);
      // What a game's own link does with its members cannot be seen, so they count as reached.
      const heard = group ? [rule] : flatten([rule]);
      const spy = adjusting(handler, (total) => {
        this.probes.steps += 4 * heard.length;
        return heard.some((each) => this.#listener(each, total)) ? { total, stops: true } : 'pass';
      });
      if (!group) return [spy, entryOf(handler)];
      const members = this.#spied(rule.members, group);
      const inside = adjusting(handler, (before, ...fight) => {
        const total = walk(members, group.mode, before, ...fight);
        return total === 'pass' ? total : { total, stops: false };
      });
      return [spy, inside];
    });
  }
}

type Asked = Entry<Character, FightResult>;

const adjusting = (handler: Asked['handler'], adjust: Asked['adjust']): Asked => ({
  handler,
  adjust,
});

function exactly(total: Total, { baseXp }: FightResult): Situation['total'] {
  return add(add(baseXp, bonusOf(total)), restOf(total));
}
