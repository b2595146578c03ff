import { useMemo, useRef } from 'preact/hooks';
import type { Rulebook } from '../../../rules/index.js';
import type { BandedRow } from '../../work/level-bands.js';
import type { Draft } from '../../draft/draft.js';
import { useJob } from '../../work/use-job.js';
import { baselineCareers, careerRules, hasCareers } from './career-rules.js';

export interface Side {
  /** Without fights until the worker has some, and where there is no typical fight. */
  rows: readonly BandedRow[];
  busy: boolean;
  error?: string;
}

export interface Sides {
  now: Side;
  /** Absent if the baseline has no levels, or the very same careers. */
  before?: Side;
  same: boolean;
}

function plainRows(levels: readonly number[] = []): BandedRow[] {
  return [0, ...levels].map((total, at) => {
    const next = levels[at];
    return { level: at + 1, total, toNext: next && next - total };
  });
}

/** The same object for as long as the careers would be the same. */
function useSteady(rulebook: Rulebook | undefined): { key: string; rules?: Rulebook } {
  const rules = useMemo(() => rulebook && careerRules(rulebook), [rulebook]);
  const key = useMemo(() => JSON.stringify(rules ?? null), [rules]);
  return useMemo(() => ({ key, rules: rulebook }), [key]);
}

function useSide(rules: Rulebook | undefined, active: boolean): Side {
  const plays = rules !== undefined && hasCareers(rules);
  const { result, error, busy } = useJob('levels', active && plays ? rules : undefined);
  // The table of the rules before stands in until the next is ready, unless it is plainly another's.
  const fits = plays && result?.length === (rules.levels?.length ?? 0) + 1;
  const rows = useMemo(() => (fits ? result : plainRows(rules?.levels)), [rules, result]);
  return { rows, busy, error: plays ? error : undefined };
}

/** The level tables of these rules and of the baseline, each from a worker while the tab is open. */
export function useLevelRows(draft: Draft, active: boolean): Sides {
  // In the background it keeps to the rules that it last showed, and so keeps their tables.
  const seen = useRef<Draft>(undefined);
  if (active) seen.current = draft;
  const { rulebook, baseline } = seen.current ?? {};
  const compared = useMemo(() => {
    const borrowing =
      rulebook && baseline && hasCareers(rulebook) && baselineCareers(baseline, rulebook);
    return borrowing || (baseline?.levels && baseline);
  }, [rulebook, baseline]);
  const [ours, theirs] = [useSteady(rulebook), useSteady(compared)];
  const same = ours.key === theirs.key || rulebook === baseline;
  const now = useSide(ours.rules, active);
  const before = useSide(theirs.rules, active && !same);
  return { now, before: compared && !same ? before : undefined, same };
}
