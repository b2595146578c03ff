import { chainOf, describeModifier, statOf, type Fighter, type Stat } from '../../arena/index.js';
import type { ModifierStep } from '../../rules/index.js';
import { STAT_ICONS } from './StatLine.js';

/** One modifier, ready to show. `before` and `after` are of its own stat. */
export interface ModifierRow {
  id: string;
  label: string;
  text: string;
  icon: string;
  stat?: Stat;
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
    // A declared stat keeps its fraction until the end of the chain.
    const [before = 0, after = 0] = [step?.before, step?.after].map((stats) =>
      Number((stat ? (stats?.[stat] ?? 0) : 0).toFixed(1)),
    );
    return {
      id,
      label,
      text: stat ? describeModifier(modifier) : 'cuts off all that follows',
      icon: stat ? STAT_ICONS[stat] : 'curse',
      stat,
      turns,
      harmful: !stat || after < before,
      outcome: step?.outcome ?? 'skipped',
      before,
      after,
    };
  });
}
