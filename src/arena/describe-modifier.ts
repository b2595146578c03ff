import {
  AddStat,
  DoubleAttack,
  DoubleDefence,
  NoBonuses,
  ScaleStat,
  type CreatureModifier,
} from '../rules/index.js';
import type { Stat } from './state.js';

export const STAT_NAMES: Record<Stat, string> = {
  attack: 'attack',
  defence: 'defence',
  maxHealth: 'health',
};

const isStat = (name: unknown): name is Stat =>
  typeof name === 'string' && Object.hasOwn(STAT_NAMES, name);

/** The stat that a modifier works on. A curse has none. */
export function statOf(modifier: CreatureModifier): Stat | undefined {
  if (modifier instanceof DoubleAttack) return 'attack';
  if (modifier instanceof DoubleDefence) return 'defence';
  return 'stat' in modifier && isStat(modifier.stat) ? modifier.stat : undefined;
}

const signed = (value: number): string => (value < 0 ? `−${-value}` : `+${value}`);

/** "+2 attack", "−25% attack", "×2 defence". */
export function describeModifier(modifier: CreatureModifier): string {
  if (modifier instanceof NoBonuses) return 'a curse';
  const stat = statOf(modifier);
  if (!stat) return modifier.label;
  if (modifier instanceof AddStat) return `${signed(modifier.amount)} ${STAT_NAMES[stat]}`;
  if (modifier instanceof ScaleStat)
    return `${signed(modifier.percent - 100)}% ${STAT_NAMES[stat]}`;
  const doubles = modifier instanceof DoubleAttack || modifier instanceof DoubleDefence;
  return doubles ? `×2 ${STAT_NAMES[stat]}` : modifier.label;
}
