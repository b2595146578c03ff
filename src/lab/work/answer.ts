import { odds, type Fraction, type Odds, type Rulebook } from '../../rules/index.js';
import { playerAndResult, type Fight } from '../draft/fight.js';
import { chainOf, dealsInTotals, keyOf } from '../links.js';
import { columnsOf, type Column } from './columns.js';
import { chanceOf, figureOf, type Chance, type Figure } from './figure.js';

export interface LinkAnswer {
  reached: Chance;
  awarded: Chance;
  stopped: Chance;
  expectedXp: Figure;
  /** The mean running total after it, where the answer has a `total`. */
  total?: Figure;
  /** For a link that this fight never reaches: the last link beside it that is reached. */
  endedBy?: { key: string; pays: boolean };
}

export interface Answer {
  expectedXp: Figure;
  /** The mean of all that is paid, for rules that deal in totals. The columns are then of totals too. */
  total?: Figure;
  /** By `keyOf` the link's path. */
  links: Map<string, LinkAnswer>;
  columns: Column[];
  /** Absent when the baseline has no exact odds for this fight. */
  baseline?: {
    expectedXp: Figure;
    total?: Figure;
    links: Map<string, LinkAnswer>;
    gap: Figure;
    /** Above 0 when these rules pay more than the baseline. */
    direction: number;
  };
}

export interface Question {
  rulebook: Rulebook;
  baseline: Rulebook;
  fight: Fight;
}

/** `total` is the mean running total before these links, if totals are wanted. */
function byPath(
  links: Odds['links'],
  total?: Fraction,
  parent: string[] = [],
): [string, LinkAnswer][] {
  const last = links.findLast(({ reached }) => !reached.equals(0));
  const endedBy = last && { key: keyOf([...parent, last.id]), pays: last.stopped.equals(0) };
  return links.flatMap((link) => {
    const path = [...parent, link.id];
    const members = byPath(link.links ?? [], total, path);
    total = total?.add(link.expectedXp);
    const figures: LinkAnswer = {
      reached: chanceOf(link.reached),
      awarded: chanceOf(link.awarded),
      stopped: chanceOf(link.stopped),
      expectedXp: figureOf(link.expectedXp),
      total: total && figureOf(total),
      ...(link.reached.equals(0) && { endedBy }),
    };
    return [[keyOf(path), figures], ...members];
  });
}

let lastBaseline: { key: string; odds?: Odds } | undefined;

/** Most changes leave the baseline and the fight alone, so its odds are kept. */
function baselineOdds({ baseline, fight }: Question): Odds | undefined {
  const key = JSON.stringify([baseline, fight]);
  if (lastBaseline?.key !== key) {
    try {
      lastBaseline = { key, odds: odds(chainOf(baseline), ...playerAndResult(fight, baseline)) };
    } catch {
      lastBaseline = { key };
    }
  }
  return lastBaseline.odds;
}

function compare(expectedXp: Fraction, before: Odds, base?: number): Answer['baseline'] {
  return {
    expectedXp: figureOf(before.expectedXp),
    total: base === undefined ? undefined : figureOf(before.expectedXp.add(base)),
    links: new Map(byPath(before.links)),
    gap: figureOf(expectedXp.sub(before.expectedXp).abs()),
    direction: expectedXp.compare(before.expectedXp),
  };
}

export function answer(question: Question): Answer {
  const { rulebook, baseline, fight } = question;
  const now = odds(chainOf(rulebook), ...playerAndResult(fight, rulebook));
  const before = baselineOdds(question);
  const base = [rulebook, baseline].some(dealsInTotals) ? fight.baseXp : undefined;
  const total = base === undefined ? undefined : now.expectedXp.add(base);
  return {
    expectedXp: figureOf(now.expectedXp),
    total: total && figureOf(total),
    links: new Map(byPath(now.links, total?.sub(now.expectedXp))),
    columns: columnsOf(now.outcomes, before?.outcomes ?? [], base),
    baseline: before && compare(now.expectedXp, before, base),
  };
}
