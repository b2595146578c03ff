import { useMemo } from 'preact/hooks';
import type { Rulebook } from '../../rules/index.js';
import { failureOf } from '../failure.js';
import { findingsOf } from '../links.js';
import { answer, type Question } from './answer.js';
import type { Input, JobName, Result } from './jobs.js';
import { isQuick } from './quick.js';
import { useJob, type JobState } from './use-job.js';

/** Quick chains are analysed in the frame that changed them. The others use a worker. */
function useAnalysis<N extends JobName>(
  job: N,
  input: Input<N>,
  rulebooks: [Rulebook, ...Rulebook[]],
  compute: () => Result<N>,
): JobState<N> {
  const inline = useMemo((): JobState<N> | undefined => {
    if (!rulebooks.every(isQuick)) return undefined;
    try {
      return { result: compute(), busy: false };
    } catch (error) {
      return { error: failureOf(error, rulebooks[0]), busy: false };
    }
  }, [input]);
  const background = useJob(job, inline ? undefined : input);
  return inline ?? background;
}

export function useAnswer({ rulebook, baseline, fight }: Question): JobState<'answer'> {
  const question = useMemo(() => ({ rulebook, baseline, fight }), [rulebook, baseline, fight]);
  return useAnalysis('answer', question, [rulebook, baseline], () => answer(question));
}

export function useAudit(rulebook: Rulebook): JobState<'audit'> {
  return useAnalysis('audit', rulebook, [rulebook], () => findingsOf(rulebook));
}
