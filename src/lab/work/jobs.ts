import { audit, buildChain, checkExamples, type Rulebook } from '../../rules/index.js';
import { answer } from './answer.js';
import { rankOrders } from './orders.js';
import { samplePace } from './pace.js';
import { playtest } from './playtest.js';
import { sweep } from './sweep.js';

/** The work that may be slow. Inputs and results are plain data, so that they can cross threads. */
export const JOBS = {
  answer,
  audit: (rulebook: Rulebook) => audit(buildChain(rulebook)),
  examples: (rulebook: Rulebook) => checkExamples(rulebook),
  orders: rankOrders,
  pace: samplePace,
  playtest,
  sweep,
};

export type JobName = keyof typeof JOBS;
export type Input<N extends JobName> = Parameters<(typeof JOBS)[N]>[0];
export type Result<N extends JobName> = ReturnType<(typeof JOBS)[N]>;

export interface Request<N extends JobName = JobName> {
  job: N;
  input: Input<N>;
}

/** Any number of replies with `progress`, and perhaps a rough result, come before a result or an error. */
export interface Reply<N extends JobName = JobName> {
  progress?: number;
  result?: Result<N>;
  error?: string;
}
