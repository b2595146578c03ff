import { useMemo } from 'preact/hooks';
import type { Rulebook } from '../../rules/index.js';
import { formulasIn } from '../compiled.js';
import { failureOf } from '../failure.js';
import { adjusts, allLinks, findingsOf } from '../links.js';
import { answer, type Question } from './answer.js';
import type { Input, JobName, Result } from './jobs.js';
import { termsOf, type Term } from '../../rules/internal.js';
import { useJob, type JobState } from './use-job.js';

const MAX_LINKS = 12;
const MAX_WAYS = 256;

/** How many sums a part of a formula can roll, at most. A die of unknown size may be huge. */
function waysOf({ kind, name: count, operands: [sides] }: Term): number {
  if (kind !== 'dice') return 1;
  return sides?.kind === 'number' ? Number(count) * Number(sides.name) : Infinity;
}

/** Whether the exact odds are sure to take so little work that the page can wait for them. */
export function isQuick(rulebook: Rulebook): boolean {
  const links = allLinks(rulebook.chain);
  // With an adjust link, each link is asked once for every total that chance can bring it.
  const forks = adjusts(rulebook)
    ? links.filter((link) => 'chance' in link || link.type === 'casino')
    : [];
  const terms = formulasIn(rulebook, 'chain').flatMap(({ term }) => termsOf(term));
  const ways = terms.reduce((all, term) => all * waysOf(term), 2 ** forks.length);
  return links.length <= MAX_LINKS && ways <= MAX_WAYS;
}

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
