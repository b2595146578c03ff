import { spend } from '../../../budget.js';
import { messageOf } from '../../../checks.js';
import { namesIn } from '../../../formula/inspect.js';
import { fromDecimal, type Real } from '../../../formula/real.js';
import type { Term } from '../../../formula/term.js';
import type { FullBuff, Stat } from '../../../modifiers/buffs/definitions.js';
import type { Frame } from '../../../modifiers/buffs/formulas.js';
import type { ModifierChain } from '../../../modifiers/chain.js';
import { PRICE } from '../../../prices.js';
import { modifiersOf } from '../../../rulebook/using/build-modifiers.js';
import { creatureOf } from '../../../rulebook/using/examples.js';
import type { Version } from '../../files/parts.js';
import type { StatChange } from '../../result.js';

/** A creature with some buffs on. */
export type Loadout = Pick<StatChange, 'buffs' | 'given' | 'fromMany'>;

export type StatFrame = Frame<Real>;

/** A formula that goes into a stat. */
export interface Feed {
  readonly stat: string;
  /** Absent for the stat's own formulas. */
  readonly buff?: string;
  readonly term: Term<StatFrame>;
}

/** One file's stats and buffs. */
export class Sheet {
  readonly stats: ReadonlyMap<string, Stat>;
  readonly buffs: ReadonlyMap<string, FullBuff>;
  readonly #feeds = new Map<string, Feed[]>();
  readonly #chains = new Map<string, ModifierChain>();
  readonly #size: number;

  constructor(readonly version: Version) {
    this.stats = new Map(Object.entries(version.rulebook.stats ?? {}));
    this.buffs = new Map(Object.entries(version.rulebook.buffs ?? {}));
    this.#size = [...this.stats.values()].reduce((sum, it) => sum + 1 + (it.steps?.length ?? 4), 0);
    for (const stat of this.stats.keys()) this.#feeds.set(stat, []);
    for (const { path, formula } of version.formulas) {
      const [section, name, key, fed] = path as [string, string, string, string];
      const term = formula.term as Feed['term'];
      if (section === 'stats') this.#feeds.get(name)?.push({ stat: name, term });
      if (section !== 'buffs') continue;
      for (const stat of key === 'when' ? this.fedBy(name) : [fed]) {
        this.#feeds.get(stat)?.push({ stat, buff: name, term });
      }
    }
  }

  fedBy(buff: string): string[] {
    return Object.keys(this.buffs.get(buff)?.stats ?? {});
  }

  feeding(stat: string): string[] {
    spend(this.buffs.size);
    return [...this.buffs].flatMap(([id, { stats }]) => (Object.hasOwn(stats, stat) ? id : []));
  }

  /** The buffs that have this slot. */
  inSlot(slot: string | undefined): string[] {
    return slot === undefined
      ? []
      : [...this.buffs].flatMap(([id, it]) => (it.slot === slot ? id : []));
  }

  /** The stat's own formulas, and those of every buff that feeds it. */
  feedsOf(stat: string): readonly Feed[] {
    return this.#feeds.get(stat) ?? [];
  }

  /** All that a stat rests on while these buffs are on, through other stats too. */
  basisOf(stat: string, buffs: readonly string[]): { names: Set<string>; feeds: Feed[] } {
    const [names, feeds] = [new Set([stat]), [] as Feed[]];
    for (const name of names) {
      spend(this.feedsOf(name).length);
      for (const feed of this.feedsOf(name)) {
        if (feed.buff !== undefined && !buffs.includes(feed.buff)) continue;
        feeds.push(feed);
        for (const read of namesIn(feed.term)) names.add(read);
      }
    }
    return { names, feeds };
  }

  /** A stat's value, the error that the creature gives, or null if this file lacks the stat. */
  valueOf(trial: Loadout & { readonly stat: string }): number | string | null {
    if (!this.stats.has(trial.stat)) return null;
    const values = this.#valuesOf(trial);
    return typeof values === 'string' ? values : (values[trial.stat] as number);
  }

  /** The creature's stats, or why it has none. A buff that this file lacks is left off. */
  #valuesOf({ buffs, given, fromMany }: Loadout): Readonly<Record<string, number>> | string {
    spend(PRICE.diffStats.handle * (this.#size + buffs.length));
    try {
      const chain = this.#wearing(
        buffs.filter((id) => this.buffs.has(id)),
        fromMany,
      );
      return chain.handle(creatureOf(this.version.rulebook, given)).stats;
    } catch (error) {
      // If the budget broke the work off, this throws again, so that it does not pass for a fault.
      spend(PRICE.diffStats.error);
      return messageOf(error);
    }
  }

  /**
   * What a stat's formulas are asked about, near enough to steer by: an early step finds about the
   * creature's own value, and a late one about the final one.
   */
  framesOf(loadout: Loadout): (stat: string, isLate: boolean) => StatFrame {
    const [creature, values] = [
      creatureOf(this.version.rulebook, loadout.given),
      this.#valuesOf(loadout),
    ];
    const stats = typeof values === 'string' ? creature.stats : values;
    return (stat, isLate) => {
      const value = fromDecimal((isLate ? stats : creature.stats)[stat] as number);
      return { creature, stats, value, base: value, amount: 0 };
    };
  }

  #wearing(buffs: readonly string[], fromMany = false): ModifierChain {
    const key = JSON.stringify([buffs, fromMany]);
    let chain = this.#chains.get(key);
    if (!chain) {
      spend(PRICE.diffStats.plan * (this.#size + buffs.length));
      const [last, source] = [buffs.at(-1), fromMany ? buffs.length : undefined];
      chain =
        last === undefined
          ? modifiersOf(this.version)
          : this.#wearing(buffs.slice(0, -1), fromMany).with(last, { source });
      this.#chains.set(key, chain);
    }
    return chain;
  }
}
