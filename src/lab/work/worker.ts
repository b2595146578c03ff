import { perform, type Request } from './jobs.js';

addEventListener('message', ({ data }: MessageEvent<Request>) =>
  perform(data, (reply) => postMessage(reply)),
);
