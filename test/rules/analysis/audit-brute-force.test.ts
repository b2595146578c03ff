import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  audit,
  buildChain,
  GroupHandler,
  odds,
  XpBonusChain,
  type LinkOdds,
  type XpBonusHandler,
} from '../../../src/rules/index.js';
import { FIGHT_GRID, rulebooks } from '../support/arbitraries.js';
import { everyRoll } from '../support/every-roll.js';
import { always, handler } from '../support/helpers.js';

// The reference is odds(), which asks the handlers themselves and is held against every roll.

const flat = (links: readonly LinkOdds[]): LinkOdds[] =>
  links.flatMap((link) => [link, ...flat(link.links ?? [])]);

function mapLeaves(
  chain: XpBonusChain,
  change: (leaf: XpBonusHandler) => XpBonusHandler,
): XpBonusChain {
  const links = chain.handlers.map((link) => {
    if (!(link instanceof GroupHandler)) return change(link);
    const { handlers, mode } = mapLeaves(link.chain, change);
    return new GroupHandler({ id: link.id, chain: handlers, mode });
  });
  return new XpBonusChain(links, chain);
}

/** For each fight, the chain with its dice cut down to one face for each verdict, which is quicker. */
function overGrid(chain: XpBonusChain) {
  return FIGHT_GRID.map((battle) => {
    const quick = mapLeaves(chain, (leaf) => {
      const plays = everyRoll(
        (dice) => leaf.decide(...battle, dice),
        (sides) => [1, sides / 2, sides],
      );
      const verdicts = [...new Set(plays.map(({ result }) => result))];
      return handler(leaf.id, (_, __, dice) => verdicts[dice.roll(verdicts.length) - 1]!);
    });
    return { battle, quick, links: flat(odds(quick, ...battle).links) };
  });
}

it('accuses no live link, misses no dead one, and knows which stops are idle', () => {
  const seen = { unreachable: 0, idle: 0 };
  fc.assert(
    fc.property(rulebooks(5), (rulebook) => {
      const chain = buildChain(rulebook);
      const grid = overGrid(chain);
      const ids = grid[0]!.links.map(({ id }) => id);
      const ever = (i: number, what: 'awarded' | 'stopped') =>
        grid.some(({ links }) => links[i]![what].n > 0n);

      const stopCounts = (id: string, i: number) =>
        grid.some(({ battle, quick, links }) => {
          if (links[i]!.stopped.n === 0n) return false;
          const opened = mapLeaves(quick, (leaf) => (leaf.id === id ? always(id, 'pass') : leaf));
          const inSameChain = (other: string) => other.startsWith(id.replace(/\d+$/, ''));
          return flat(odds(opened, ...battle).links)
            .slice(i + 1)
            .some((later) => inSameChain(later.id) && later.awarded.n > 0n);
        });

      const dead = ids.filter((_, i) => !ever(i, 'awarded') && !ever(i, 'stopped'));
      const idle = ids.filter((id, i) => ever(i, 'stopped') && !stopCounts(id, i));
      const found = (kind: string) =>
        audit(chain)
          .filter((finding) => finding.kind === kind)
          .map(({ id }) => id);
      expect(found('unreachable')).toEqual(dead);
      expect(found('idle-stop')).toEqual(idle);
      seen.unreachable += dead.length;
      seen.idle += idle.length;
    }),
    { numRuns: 120 },
  );
  expect(Math.min(seen.unreachable, seen.idle)).toBeGreaterThan(20);
});
