import type { Rulebook } from '../../../rules/index.js';
import { useJob, type JobState } from '../../work/use-job.js';

/** Runs in a worker whichever tab is open, so that a thousand examples never slow a drag. */
export function useExamples(rulebook: Rulebook): JobState<'examples'> {
  const any = Boolean(rulebook.examples?.length);
  const state = useJob('examples', any ? rulebook : undefined);
  return any ? state : { busy: false };
}
