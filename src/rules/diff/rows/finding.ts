import { Budget } from '../../budget.js';

/** How one fight, or one stat of one creature, differs between two files. */
export interface Difference {
  readonly kind: 'gain' | 'loss' | 'reshaped' | 'before fails' | 'after fails';
  /** For a gain or a loss: the old figure, and by how much it moves, without a sign. */
  readonly before: number;
  readonly amount: number;
}

/** A case that the two files treat differently. */
export interface Finding<Case> extends Difference {
  readonly at: Case;
  /** What each edit that has a part in it does there, by the edit's place in the list. */
  readonly causes: ReadonlyMap<number, Difference>;
  /** The least step of the figure: 1 XP, or a stat's last decimal. */
  readonly grain: number;
  /** Each edit gets rows for each topic: the stats that edits reach directly. Null for one that only follows. */
  readonly topic?: string | null;
  /** Its figures are from a few plays, so a small one is mostly luck. */
  readonly isSampled?: boolean;
}

/** Cases that differ from the given one in one thing. */
export type Move<Case> = (from: Case) => Case[];

/** Fights, or creatures: what a search has found among them, and how to go on from there. */
export interface Cases<Case> {
  readonly findings: readonly Finding<Case>[];
  /** Adds to `findings`. Nothing if the files agree, or if the budget is spent. */
  compare(at: Case): Finding<Case> | undefined;
  isInRange(at: Case): boolean;
  /** Each takes one thing through all its range. */
  moves(at: Case): Move<Case>[];
  /** Each makes one thing plainer, with the plainest first. */
  simplifications(at: Case): Move<Case>[];
  readonly budget: Budget;
  /** Where, in the budget, each stage ends. What follows the `climb` is for shrinking. */
  readonly allowed: { readonly laterClimbs: number; readonly climb: number };
}

export function mayClimb({ budget, allowed }: Pick<Cases<never>, 'budget' | 'allowed'>): boolean {
  return budget.spent < allowed.climb;
}

export function causesOf<Variant>(
  variants: Iterable<readonly [number, Variant]>,
  differenceFrom: (variant: Variant) => Difference | undefined,
): Map<number, Difference> {
  const causes = new Map<number, Difference>();
  for (const [edit, variant] of variants) {
    const difference = differenceFrom(variant);
    if (difference) causes.set(edit, difference);
  }
  return causes;
}

/** The change as a share of the old figure: Infinity where there was nothing before. */
export function shareOf({ before, amount }: Difference): number {
  return amount === 0 ? 0 : amount / Math.abs(before);
}
