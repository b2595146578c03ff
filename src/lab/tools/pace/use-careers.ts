import { useMemo, useRef } from 'preact/hooks';
import type { Rulebook } from '../../../rules/index.js';
import type { Draft } from '../../draft/draft.js';
import type { PacePlan } from '../../work/pace.js';
import { useJob, type JobState } from '../../work/use-job.js';
import { baselineToPace, canPace, careerRules } from './pace-rules.js';

export interface Careers {
  now: JobState<'pace'>;
  /** `'same'` if the baseline's careers would be these, and `'none'` if it can play none. */
  before: JobState<'pace'> | 'same' | 'none';
}

const LIMITS = { careers: 1000, maxFights: 3_000_000 };

/** The same object for as long as the careers would be the same. `key` says which they are. */
function usePlan(rulebook: Rulebook | undefined): { key: string; plan?: PacePlan } {
  const rules = useMemo(() => rulebook && careerRules(rulebook), [rulebook]);
  const key = useMemo(() => JSON.stringify(rules ?? null), [rules]);
  return useMemo(() => ({ key, plan: rules && { rulebook: rules, ...LIMITS } }), [key]);
}

/** Plays these rules and the baseline, each in a worker of its own, while the tab is open. */
export function useCareers(draft: Draft, active: boolean): Careers {
  // In the background it keeps to the rules that it last showed, and so keeps their careers.
  const seen = useRef(draft);
  if (active) seen.current = draft;
  const { rulebook, baseline } = seen.current;
  const ready = canPace(rulebook);
  const compared = useMemo(
    () => (ready ? baselineToPace(baseline, rulebook) : undefined),
    [rulebook, baseline],
  );
  const [ours, theirs] = [usePlan(ready ? rulebook : undefined), usePlan(compared)];
  const same = ours.key === theirs.key;
  const now = useJob('pace', active ? ours.plan : undefined);
  const before = useJob('pace', active && !same ? theirs.plan : undefined);
  return { now, before: compared ? (same ? 'same' : before) : 'none' };
}
