import { failureOf } from '../failure.js';
import { JOBS, type Reply, type Request } from './jobs.js';

const reply = (message: Reply): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  const onProgress = (progress: number, result?: Reply['result']): void =>
    reply({ progress, result });
  try {
    // The request's type ties its input to its job.
    reply({ result: JOBS[data.job](data.input as never, onProgress) });
  } catch (error) {
    const { input } = data;
    reply({ error: failureOf(error, 'rulebook' in input ? input.rulebook : input) });
  }
});
