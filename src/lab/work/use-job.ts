import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Input, JobName, Reply } from './jobs.js';
import { Runner } from './runner.js';

export interface JobState<N extends JobName> extends Reply<N> {
  /** The worker is still busy with this input. With `progress` a result is rough; without, it is stale. */
  busy: boolean;
  /** The input, once `result` is the finished one for it. */
  answers?: Input<N> | undefined;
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

  const progress = last.input === input ? last.reply.progress : undefined;
  return {
    ...last.reply,
    progress,
    busy: input !== undefined && !finished,
    answers: finished ? input : undefined,
  };
}
