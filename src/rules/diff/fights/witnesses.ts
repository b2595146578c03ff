import { cutDown, type Compare } from './cut-down.js';
import type { Finding } from './judge.js';
import { changesAlike, factsOf, gainOf, hasFactsOf, repeats, sizeOf } from './likeness.js';
import type { Space } from '../search/space.js';

const MOST_SHOWN = 5;
const MOST_CUT_DOWN = 15;

/**
 * A few findings of one kind that show the whole change: each cut down to the facts that matter,
 * unlike one another, and the largest first.
 */
export function witnesses(findings: readonly Finding[], compare: Compare, space: Space): Finding[] {
  const short: Finding[] = [];
  let waiting = findings.map((finding) => ({
    finding,
    worth: (sizeOf(finding) + 0.001) / 4 ** space.oddness(finding.given),
    facts: factsOf(finding).length,
    kin: 0,
  }));
  while (waiting.length > 0 && short.length < MOST_CUT_DOWN) {
    // In turn: for being simple, for being large, and for owing nothing to those before.
    const turn = short.length % 3;
    const next = best(
      waiting,
      ({ worth, facts, kin }) => worth / 16 ** ([facts, 0, kin][turn] as number),
    );
    const cut = cutDown(next.finding, compare, space);
    short.push(cut);
    waiting = waiting.filter((each) => {
      const isKin = hasFactsOf(each.finding, cut);
      each.kin += Number(isKin);
      return each !== next && !(isKin && changesAlike(each.finding, cut));
    });
  }

  return unlike(short, space).sort((a, b) => gainOf(b) - gainOf(a));
}

function unlike(findings: readonly Finding[], space: Space): Finding[] {
  const shown: Finding[] = [];
  const kinOf = (finding: Finding): Finding[] =>
    shown.filter((other) => hasFactsOf(finding, other));
  const oddness = ({ given }: Finding): number => space.oddness(given);
  const isNews = (finding: Finding): boolean => {
    const kin = kinOf(finding);
    const causes = kin.filter((other) => factsOf(other).length > 0 && !hasFactsOf(other, finding));
    return (
      !shown.some((other) => repeats(finding, other)) &&
      // Two causes that are shown apart need not be shown together.
      causes.length < 2 &&
      // A far-fetched fight is shown only where no likelier one has its cause.
      kin.every((other) => oddness(finding) <= oddness(other) + 1)
    );
  };
  for (
    let rest = findings;
    rest.length > 0 && shown.length < MOST_SHOWN;
    rest = rest.filter(isNews)
  ) {
    const cost = (it: Finding): number => 2 * factsOf(it).length + oddness(it) + kinOf(it).length;
    shown.push(best(rest, (it) => (sizeOf(it) + 0.001) / 4 ** cost(it)));
  }
  return shown;
}

function best<Item>(items: readonly Item[], worth: (item: Item) => number): Item {
  let [found, most] = [items[0] as Item, -Infinity];
  for (const item of items) {
    const value = worth(item);
    if (value > most) [found, most] = [item, value];
  }
  return found;
}
