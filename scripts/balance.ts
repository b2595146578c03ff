// Prints how often the bots win. Usage: npm run balance -- [seeds] [table]
import { fork } from 'node:child_process';
import { reportClassic } from './balance/classic.js';
import { reportHighStakes } from './balance/high-stakes.js';

const REPORTS = Object.entries({ classic: reportClassic, 'high-stakes': reportHighStakes });

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const [count, table] = process.argv.slice(2);
const seeds = count ? Number(count) : undefined;
if (seeds !== undefined && !(Number.isInteger(seeds) && seeds > 0)) {
  refuse(`The number of seeds must be a whole number above 0, not "${count}".`);
}

if (table === undefined) {
  // A process for each table, so that they play at the same time.
  for (const [id] of REPORTS) {
    fork(import.meta.filename, [count ?? '', id]).on('exit', (code) => {
      if (code !== 0) process.exitCode = 1;
    });
  }
} else {
  const [, report] =
    REPORTS.find(([id]) => id === table) ??
    refuse(`The table must be ${REPORTS.map(([id]) => id).join(' or ')}, not "${table}".`);
  const misses = report(seeds);
  for (const miss of misses) console.error(miss);
  process.exitCode = misses.length > 0 ? 1 : 0;
}
