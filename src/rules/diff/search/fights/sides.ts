import { spend } from '../../../budget.js';
import type { FightArgs } from '../../../data/fight.js';
import { namesIn } from '../../../formula/inspect.js';
import { PRICE } from '../../../prices.js';
import type { Situation } from '../../../scope/situation.js';
import { XpBonusChain } from '../../../xp/chain.js';
import { match, unmoved } from '../../edits/matching.js';
import { restsOn, type EditedNames } from '../../files/edited-names.js';
import type { Rule } from './rules.js';
import { Tracer } from './tracer.js';

/** The chains of two files, and the links in which they differ. */
export class Sides {
  readonly chains: readonly XpBonusChain[];
  /** The links that only one has, that have moved, or that rest on an edited name. */
  readonly suspects: readonly Rule[];
  /** One of them may act even where its condition does not hold. */
  readonly #alwaysMayDiffer: boolean;

  constructor(
    readonly both: readonly [Tracer, Tracer],
    edited: EditedNames,
  ) {
    const [{ rules: olds, chain: old }, { rules: news, chain: now }] = both;
    this.chains = [old, now];
    const origins = match(olds.length, news.length, [
      (place, isOld) => `${(isOld ? old : now).mode}${(isOld ? olds : news)[place]?.meaning}`,
    ]);
    const stayed = unmoved(origins.filter((origin) => origin !== undefined));
    const isSuspect = ({ link, term }: Rule, origin = -1): boolean =>
      !stayed.has(origin) || (link.isOwn ? edited.size > 0 : restsOn(edited, namesIn(term)));
    this.suspects = [
      ...olds.filter(isSuspect),
      ...news.filter((rule, at) => isSuspect(rule, origins[at])),
    ];
    this.#alwaysMayDiffer =
      this.suspects.some(({ facts }) => restsOn(edited, facts)) ||
      (this.suspects.length > 0 && [...olds, ...news].some(({ link }) => link.isOwn));
  }

  /** False if every suspect passes this fight by, which takes far less work than to pay it. */
  mayDiffer([player, fight]: FightArgs): boolean {
    const mayHold = ({ condition }: Rule): boolean => {
      if (condition.rolls || namesIn(condition).has('total')) return true;
      spend(PRICE.diffFights.tracedLink);
      try {
        return condition.read({ player, fight } as Situation, []) !== 0;
      } catch {
        return true;
      }
    };
    return this.#alwaysMayDiffer || this.suspects.some(mayHold);
  }
}
