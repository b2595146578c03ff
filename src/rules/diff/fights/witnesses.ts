import type { Space } from '../search/space.js';
import type { Finding } from './judge.js';
import { changesAlike, factsOf, gainOf, hasFactsOf, repeats, sizeOf } from './likeness.js';
import { shrink, type Compare } from './shrink.js';

const MOST_SHOWN = 5;
const MOST_SHRUNK = 15;

/**
 * A few findings of one kind that show the whole change: each shrunk to the facts that matter,
 * unlike one another, and the largest first.
 */
export function witnesses(findings: readonly Finding[], compare: Compare, space: Space): Finding[] {
  const short: Finding[] = [];
  let waiting = findings.map((finding) => ({
    finding,
    worth: (sizeOf(finding) + 0.001) / 4 ** space.oddness(finding.given),
    facts: factsOf(finding).length,
    related: 0,
  }));
  while (waiting.length > 0 && short.length < MOST_SHRUNK) {
    // In turn: one with few facts, a large one, and one that shares no facts with those before.
    const turn = short.length % 3;
    const penalty = ({ facts, related }: (typeof waiting)[number]): number =>
      turn === 0 ? facts : turn === 1 ? 0 : related;
    const next = best(waiting, (each) => each.worth / 16 ** penalty(each));
    const cut = shrink(next.finding, compare, space);
    short.push(cut);
    waiting = waiting.filter((each) => {
      const isRelated = hasFactsOf(each.finding, cut);
      each.related += Number(isRelated);
      return each !== next && !(isRelated && changesAlike(each.finding, cut));
    });
  }

  return unlike(short, space).sort((a, b) => gainOf(b) - gainOf(a));
}

function unlike(findings: readonly Finding[], space: Space): Finding[] {
  const shown: Finding[] = [];
  const relatedTo = (finding: Finding): Finding[] =>
    shown.filter((other) => hasFactsOf(finding, other));
  const oddness = ({ given }: Finding): number => space.oddness(given);
  const isNews = (finding: Finding): boolean => {
    const related = relatedTo(finding);
    const causes = related.filter(
      (other) => factsOf(other).length > 0 && !hasFactsOf(other, finding),
    );
    return (
      !shown.some((other) => repeats(finding, other)) &&
      // Two causes that are shown apart need not be shown together.
      causes.length < 2 &&
      // A far-fetched fight is shown only where no likelier one has its cause.
      related.every((other) => oddness(finding) <= oddness(other) + 1)
    );
  };
  for (
    let rest = findings;
    rest.length > 0 && shown.length < MOST_SHOWN;
    rest = rest.filter(isNews)
  ) {
    const cost = (it: Finding): number =>
      2 * factsOf(it).length + oddness(it) + relatedTo(it).length;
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
