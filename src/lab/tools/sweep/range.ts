import { ticks, tickStep } from 'd3-array';
import type { Rulebook } from '../../../rules/index.js';
import { factsOf, MAX_FACT, type Fight } from '../../draft/fight.js';
import { knownFacts, type KnownFact } from '../../facts.js';
import { thresholds } from './thresholds.js';

export type NumericFact = Extract<KnownFact, { kind: 'whole' | 'number' }>;

export interface Range {
  from: number;
  to: number;
}

const MAX_STEPS = 200;

export function numericFacts(rulebook: Rulebook): NumericFact[] {
  return knownFacts(rulebook).filter(
    (fact): fact is NumericFact => fact.kind === 'whole' || fact.kind === 'number',
  );
}

export function valueIn(fight: Fight, name: string, rulebook: Rulebook): number {
  return Number(name === 'levelGap' ? fight.levelGap : (factsOf(fight, rulebook)[name] ?? 0));
}

/** All that the fact can be in this fight. */
export function limitsOf(
  { name, min = -MAX_FACT, max = MAX_FACT }: NumericFact,
  fight: Fight,
): Range {
  // No enemy is below level 1, and a streak of 0 would be a fight with the other result.
  if (name === 'levelGap') return { from: 1 - fight.level, to: max };
  if (name === 'level') return { from: Math.max(1, 1 - fight.levelGap), to: max };
  if (name === 'winStreak' || name === 'loseStreak') return { from: 1, to: max };
  return { from: Math.min(min, max), to: Math.max(min, max) };
}

/** A range that takes in the fight's value and the chain's thresholds, with room on both sides. */
export function usualRange(fact: NumericFact, fight: Fight, rulebook: Rulebook): Range {
  const limits = limitsOf(fact, fight);
  if (fact.min !== undefined && fact.max !== undefined) return limits;
  const here = valueIn(fight, fact.name, rulebook);
  const marks = [here, ...thresholds(rulebook, fact.name)];
  if (fact.name === 'level' && rulebook.levels) {
    return { from: limits.from, to: Math.max(rulebook.levels.length + 1, ...marks) };
  }
  const reach = Math.max(10, ...marks.map((mark) => 2 * Math.abs(mark)));
  const round = tickStep(0, reach, 5);
  const end = Math.ceil(reach / round) * round;
  return within({ from: -end, to: end }, limits);
}

/** The nearest range inside the limits, from its lower end to its higher. */
export function within({ from, to }: Range, limits: Range): Range {
  const hold = (value: number): number => Math.min(limits.to, Math.max(limits.from, value));
  return { from: hold(Math.min(from, to)), to: hold(Math.max(from, to)) };
}

/** Every whole value where those are few enough, and otherwise both ends and round values between. */
export function valuesOf({ from, to }: Range, kind: NumericFact['kind']): number[] {
  const count = kind === 'whole' ? Math.min(to - from, MAX_STEPS) : MAX_STEPS;
  const values = [...new Set([from, ...ticks(from, to, count), to])];
  return kind === 'whole' ? values.filter(Number.isInteger) : values;
}
