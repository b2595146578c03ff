import type { Rulebook } from '../../rules/index.js';
import { compileRulebook, runExamples } from '../../rules/internal.js';
import { failureOf } from '../failure.js';
import { HAS_GAME } from '../has-game.js';
import { findingsOf } from '../links.js';
import { answer } from './answer.js';
import { reviewChanges } from './changes.js';
import { surveyLevels } from './levels.js';
import { rankOrders } from './orders.js';
import { playtest } from './playtest.js';
import { scaleLevels } from './scale/scale-levels.js';
import { sweep } from './sweep.js';

/** The work that may be slow. Inputs and results are plain data, so that they can cross threads. */
const JOBS = {
  answer,
  audit: findingsOf,
  changes: reviewChanges,
  examples: (rulebook: Rulebook) =>
    runExamples(compileRulebook(rulebook), {}, (error) => failureOf(error, rulebook)),
  levels: surveyLevels,
  orders: rankOrders,
  playtest: (HAS_GAME && playtest) as typeof playtest,
  scale: scaleLevels,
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

export function perform({ job, input }: Request, reply: (reply: Reply) => void): void {
  try {
    // The request's type ties its input to its job.
    reply({
      result: JOBS[job](input as never, (progress: number, result?: Reply['result']) =>
        reply({ progress, result }),
      ),
    });
  } catch (error) {
    reply({ error: failureOf(error, 'rulebook' in input ? input.rulebook : input) });
  }
}
