import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Input, JobName, Reply } from './jobs.js';
import { Runner } from './runner.js';

export interface JobState<N extends JobName> extends Reply<N> {
  /** The worker is still busy with this input. Any result is rough, or belongs to an earlier one. */
  busy: boolean;
}

/** Runs a job in the background whenever `input` is a new object. Undefined runs nothing. */
export function useJob<N extends JobName>(job: N, input: Input<N> | undefined): JobState<N> {
  const [runner] = useState(() => new Runner());
  const [last, setLast] = useState<{ input?: Input<N>; reply: Reply<N> }>({ reply: {} });
  const finished = last.input === input && last.reply.progress === undefined;

  useLayoutEffect(() => {
    if (input === undefined || finished) runner.stop();
    else runner.run({ job, input }, (reply) => setLast({ input, reply }));
  }, [input]);
  useEffect(() => () => runner.stop(), []);

  return { ...last.reply, busy: input !== undefined && !finished };
}
