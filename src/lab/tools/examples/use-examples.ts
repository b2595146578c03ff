import { useMemo } from 'preact/hooks';
import type { Rulebook } from '../../../rules/index.js';
import { useJob } from '../../work/use-job.js';
import { entriesOf, type Entry } from './example-entries.js';

export interface Checked {
  entries: readonly Entry[];
  busy: boolean;
  error?: string;
}

/** Runs in a worker whichever tab is open, so that a thousand examples never slow a drag. */
export function useExamples(rulebook: Rulebook): Checked {
  const any = Boolean(rulebook.examples?.length || rulebook.buffExamples?.length);
  const { result, error, busy } = useJob('examples', any ? rulebook : undefined);
  const entries = useMemo(() => entriesOf(rulebook, result), [rulebook, result]);
  return { entries, busy, error };
}
