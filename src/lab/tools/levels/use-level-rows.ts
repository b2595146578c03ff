import { useMemo, useRef } from 'preact/hooks';
import { checkRulebook, type Rulebook } from '../../../rules/index.js';
import { asWritten } from '../../draft/document.js';
import type { BandedRow } from '../../work/level-bands.js';
import type { Draft } from '../../draft/draft.js';
import { useJob } from '../../work/use-job.js';

export const hasCareers = ({ levels, typicalFight }: Rulebook): boolean =>
  levels !== undefined && typicalFight !== undefined;

/** Without the name and the examples, so that a change to those plays no career again. */
export function careerRules(rulebook: Rulebook): Rulebook {
  return { ...asWritten(rulebook), name: undefined, examples: undefined };
}

/**
 * The baseline, which borrows the levels or the typical fight that it lacks: they are often added
 * after it was pinned. Undefined if it would have to borrow from what is plainly another game.
 */
export function baselineCareers(baseline: Rulebook, rulebook: Rulebook): Rulebook | undefined {
  if (hasCareers(baseline)) return baseline;
  const sameLevels = !baseline.levels || baseline.levels.join() === rulebook.levels?.join();
  if (!sameLevels && baseline.name !== rulebook.name) return undefined;
  const { levels = rulebook.levels, typicalFight = rulebook.typicalFight } = baseline;
  try {
    return checkRulebook({ ...baseline, levels, typicalFight });
  } catch {
    // The typical fight names a fact or a table that the baseline does not have.
    return undefined;
  }
}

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

/** The finished tables of the latest rules, so that a move and its undoing play no career again. */
const tables = new Map<string, readonly BandedRow[]>();
const MOST_TABLES = 20;

function useSide({ key, rules }: ReturnType<typeof useSteady>, active: boolean): Side {
  const plays = rules !== undefined && hasCareers(rules);
  const known = useMemo(() => tables.get(key), [key]);
  const job = useJob('levels', active && plays && !known ? rules : undefined);
  const { result, error, busy } = known ? { result: known, error: undefined, busy: false } : job;
  if (job.answers === rules && job.result) tables.set(key, job.result);
  if (tables.size > MOST_TABLES) tables.delete(tables.keys().next().value as string);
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
  const now = useSide(ours, active);
  const before = useSide(theirs, active && !same);
  return { now, before: compared && !same ? before : undefined, same };
}
