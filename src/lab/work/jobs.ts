import { audit, buildChain, type Rulebook } from '../../rules/index.js';
import { answer } from './answer.js';
import { rankOrders } from './orders.js';
import { playtest } from './playtest.js';

/** The work that may be slow. Inputs and results are plain data, so that they can cross threads. */
export const JOBS = {
  answer,
  audit: (rulebook: Rulebook) => audit(buildChain(rulebook)),
  orders: rankOrders,
  playtest,
};

export type JobName = keyof typeof JOBS;
export type Input<N extends JobName> = Parameters<(typeof JOBS)[N]>[0];
export type Result<N extends JobName> = ReturnType<(typeof JOBS)[N]>;

export interface Request<N extends JobName = JobName> {
  job: N;
  input: Input<N>;
}

/** Exactly one of the three. Any number of progress replies come before a result or an error. */
export interface Reply<N extends JobName = JobName> {
  progress?: number;
  result?: Result<N>;
  error?: string;
}
