import {
  AddPercent,
  AddStat,
  DoubleAttack,
  DoubleDefence,
  NoBonuses,
  optionsOf,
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

/** "+2 attack", "−25% attack", "×2 defence", "+10% of base attack (strongest aura only)". */
export function describeModifier(modifier: CreatureModifier): string {
  const { priority = 0, exclusive, stacking } = optionsOf(modifier);
  const notes = [
    priority < 0 && 'goes early',
    priority > 0 && 'goes late',
    exclusive && `strongest ${exclusive} only`,
    stacking === 'refresh' && 'recasting refreshes it',
    stacking === 'extend' && 'recasting extends it',
  ].filter(Boolean);
  return notes.length > 0 ? `${effectOf(modifier)} (${notes.join(', ')})` : effectOf(modifier);
}

function effectOf(modifier: CreatureModifier): string {
  if (modifier instanceof NoBonuses) return 'a curse';
  const stat = statOf(modifier);
  if (!stat) return modifier.label;
  if (modifier instanceof AddStat) return `${signed(modifier.amount)} ${STAT_NAMES[stat]}`;
  if (modifier instanceof AddPercent)
    return `${signed(modifier.percent)}% of base ${STAT_NAMES[stat]}`;
  if (modifier instanceof ScaleStat)
    return `${signed(modifier.percent - 100)}% ${STAT_NAMES[stat]}`;
  const doubles = modifier instanceof DoubleAttack || modifier instanceof DoubleDefence;
  return doubles ? `×2 ${STAT_NAMES[stat]}` : modifier.label;
}
