// Prints how often the bots win. Usage: npm run balance -- [seeds] [table]
import { reportClassic } from './balance/classic.js';
import { reportHighStakes } from './balance/high-stakes.js';

const REPORTS = Object.entries({ classic: reportClassic, 'high-stakes': reportHighStakes });

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const [count, table] = process.argv.slice(2);
const seeds = count === undefined ? undefined : Number(count);
if (seeds !== undefined && !(Number.isInteger(seeds) && seeds > 0)) {
  refuse(`The number of seeds must be a whole number above 0, not "${count}".`);
}
const wanted = REPORTS.filter(([id]) => id === (table ?? id));
if (wanted.length === 0) {
  refuse(`The table must be ${REPORTS.map(([id]) => id).join(' or ')}, not "${table}".`);
}

const misses = wanted.flatMap(([, report]) => report(seeds));
for (const miss of misses) console.error(miss);
process.exitCode = misses.length > 0 ? 1 : 0;
