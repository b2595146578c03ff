#!/usr/bin/env node
import { EXIT } from './command.js';
import { run } from './run.js';

// Left unheard, a failed write would end the process with 1, which is a verdict on the rulebook.
process.stderr.on('error', () => {});
process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe before we are done, which is no fault.
  if (code === 'EPIPE') return;
  process.stderr.write(`xp-chain: Cannot write the output. ${message}\n`);
  process.exitCode = EXIT.error;
});

const { stdout, stderr, exitCode } = await run(process.argv.slice(2));
process.exitCode = exitCode;
process.stderr.write(stderr);
process.stdout.write(stdout);
