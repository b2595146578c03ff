import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Input, JobName, Reply } from './jobs.js';
import { Runner } from './runner.js';

export interface JobState<N extends JobName> extends Reply<N> {
  /** The worker is still busy with this input. With `progress` a result is rough; without, it is stale. */
  busy: boolean;
}

// These follow every edit. On few cores, starting their workers would hold up the edit's own frame.
const AFTER_THE_FRAME: readonly JobName[] = ['levels', 'changes'];
const PAUSE_MS = 100;

/** Runs a job in the background whenever `input` is a new object. Undefined runs nothing. */
export function useJob<N extends JobName>(job: N, input: Input<N> | undefined): JobState<N> {
  const [runner] = useState(() => new Runner());
  const [last, setLast] = useState<{ input?: Input<N>; reply: Reply<N> }>({ reply: {} });
  const finished = last.input === input && last.reply.progress === undefined;

  useLayoutEffect(() => {
    if (input === undefined || finished) return runner.stop();
    const start = (): void => runner.run({ job, input }, (reply) => setLast({ input, reply }));
    if (!AFTER_THE_FRAME.includes(job)) return start();
    const timer = setTimeout(start, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [input]);
  useEffect(() => () => runner.stop(), []);

  const progress = last.input === input ? last.reply.progress : undefined;
  return { ...last.reply, progress, busy: input !== undefined && !finished };
}
