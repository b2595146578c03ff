import {
  chainOf,
  describeModifier,
  PRIZES,
  statOf,
  type Fighter,
  type Stat,
} from '../../arena/index.js';
import type { ModifierStep } from '../../rules/index.js';
import { isBuff } from '../../rules/internal.js';
import { STAT_ICONS, STATS } from './StatLine.js';

/** One modifier, ready to show. `before` and `after` are of its own stat. */
export interface ModifierRow {
  /** Its id, numbered if it is a later copy of a prize. */
  key: string;
  label: string;
  text: string;
  icon: string;
  /** None for a curse. */
  stats: Stat[];
  /** A prize counts after all the rest, so it has no figures of its own. */
  isPrize: boolean;
  turns?: number;
  harmful: boolean;
  outcome: ModifierStep['outcome'];
  before: number;
  after: number;
}

export function modifierRows({
  base,
  modifiers,
}: Pick<Fighter, 'base' | 'modifiers'>): ModifierRow[] {
  const chain = chainOf(modifiers);
  const { steps } = chain.explain(base);
  return chain.modifiers.map((modifier, index) => {
    const { id, label, turns } = modifier;
    const step = steps[index];
    const stat = statOf(modifier);
    const prize = isBuff(modifier) ? PRIZES.find(({ name }) => name === id) : undefined;
    const stats = STATS.filter((one) => one === stat || prize?.buff.stats[one]);
    // A declared stat keeps its fraction until the end of the chain.
    const [before = 0, after = 0] = [step?.before, step?.after].map((stats) =>
      Number((stat ? (stats?.[stat] ?? 0) : 0).toFixed(1)),
    );
    const copies = chain.modifiers.slice(0, index).filter((other) => other.id === id).length;
    return {
      key: copies > 0 ? `${id} #${copies}` : id,
      label,
      text: prize?.text ?? (stat ? describeModifier(modifier) : 'cuts off all that follows'),
      icon: stats[0] ? STAT_ICONS[stats[0]] : 'curse',
      stats,
      isPrize: prize !== undefined,
      turns,
      harmful: stats.length === 0 || after < before,
      outcome: step?.outcome ?? 'skipped',
      before,
      after,
    };
  });
}
