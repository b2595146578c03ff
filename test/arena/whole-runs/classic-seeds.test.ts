import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { goodBot, statsOnlyBot, strikeBot } from '../../../src/arena/bot/bots.js';
import { playRun } from '../../../src/arena/bot/play.js';
import { preset } from '../support.js';

const BOTS = { goodBot, statsOnlyBot, strikeBot };

// The digests come from release 1.0.0. Players share seeds, so never renew them.
it.each([
  ['goodBot', 'classic', '3f1887daeb2caba0'],
  ['goodBot', 'stacking', 'e8c3178d3f325722'],
  ['statsOnlyBot', 'classic', 'a02295365e772885'],
  ['statsOnlyBot', 'stacking', '3a0e1d7c5ac03cf8'],
  ['strikeBot', 'classic', '908607964f49f522'],
  ['strikeBot', 'stacking', '44cf709df097f5c5'],
] as const)('seeds 1 to 10 give %s the released runs on the %s rules', (bot, rules, digest) => {
  const hash = createHash('sha256');
  const rulebook = preset(rules);
  for (const heroId of ['knight', 'cardsharp', 'witch']) {
    for (let seed = 1; seed <= 10; seed++) {
      const states = [...playRun({ seed: `${seed}`, heroId, rulebook }, BOTS[bot])];
      const { log, character, links, earned } = states.at(-1)!;
      hash.update(JSON.stringify([log, character, links.map(({ id }) => id), earned]));
    }
  }
  expect(hash.digest('hex').slice(0, 16)).toBe(digest);
});
