import type { JSX } from 'preact';
import { STAT_NAMES, type Stat, type Stats } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import './stat-line.css';

export const STAT_ICONS: Record<Stat, string> = {
  attack: 'sword',
  defence: 'shield',
  maxHealth: 'heart',
};

export const STATS = Object.keys(STAT_ICONS) as Stat[];

/** Whether a figure is better or worse than it was, as a class name. */
export const trend = (now: number, was: number): string =>
  now > was ? 'raised' : now < was ? 'lowered' : '';

/** The three stats in a row, coloured where they differ from `was`. */
export function StatLine({ stats, was = stats }: { stats: Stats; was?: Stats }): JSX.Element {
  return (
    <span class="stat-line display">
      {STATS.map((stat) => (
        <span class={trend(stats[stat], was[stat])} title={STAT_NAMES[stat]}>
          <Icon name={STAT_ICONS[stat]} />
          {stats[stat]}
          <span class="visually-hidden"> {STAT_NAMES[stat]} </span>
        </span>
      ))}
    </span>
  );
}
