import { buildChain, odds, type Fraction, type Odds, type Rulebook } from '../../rules/index.js';
import { playerAndResult, type Fight } from '../draft/fight.js';
import { keyOf } from '../links.js';
import { columnsOf, type Column } from './columns.js';
import { chanceOf, figureOf, type Chance, type Figure } from './figure.js';

export interface LinkAnswer {
  reached: Chance;
  awarded: Chance;
  stopped: Chance;
  expectedXp: Figure;
  /** For a link that this fight never reaches: the last link beside it that is reached. */
  endedBy?: { key: string; pays: boolean };
}

export interface Answer {
  expectedXp: Figure;
  /** By `keyOf` the link's path. */
  links: Map<string, LinkAnswer>;
  columns: Column[];
  /** Absent when the baseline is too large to analyse. */
  baseline?: {
    expectedXp: Figure;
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

function byPath(links: Odds['links'], parent: string[] = []): [string, LinkAnswer][] {
  const last = links.findLast(({ reached }) => !reached.equals(0));
  const endedBy = last && { key: keyOf([...parent, last.id]), pays: last.stopped.equals(0) };
  return links.flatMap((link) => {
    const path = [...parent, link.id];
    const figures: LinkAnswer = {
      reached: chanceOf(link.reached),
      awarded: chanceOf(link.awarded),
      stopped: chanceOf(link.stopped),
      expectedXp: figureOf(link.expectedXp),
      ...(link.reached.equals(0) && { endedBy }),
    };
    return [[keyOf(path), figures], ...byPath(link.links ?? [], path)];
  });
}

let lastBaseline: { key: string; odds?: Odds } | undefined;

/** Most changes leave the baseline and the fight alone, so its odds are kept. */
function baselineOdds({ baseline, fight }: Question): Odds | undefined {
  const key = JSON.stringify([baseline, fight]);
  if (lastBaseline?.key !== key) {
    try {
      lastBaseline = { key, odds: odds(buildChain(baseline), ...playerAndResult(fight, baseline)) };
    } catch {
      lastBaseline = { key };
    }
  }
  return lastBaseline.odds;
}

function compare(expectedXp: Fraction, before: Odds): Answer['baseline'] {
  return {
    expectedXp: figureOf(before.expectedXp),
    links: new Map(byPath(before.links)),
    gap: figureOf(expectedXp.sub(before.expectedXp).abs()),
    direction: expectedXp.compare(before.expectedXp),
  };
}

export function answer(question: Question): Answer {
  const { rulebook, fight } = question;
  const now = odds(buildChain(rulebook), ...playerAndResult(fight, rulebook));
  const before = baselineOdds(question);
  return {
    expectedXp: figureOf(now.expectedXp),
    links: new Map(byPath(now.links)),
    columns: columnsOf(now.outcomes, before?.outcomes ?? []),
    baseline: before && compare(now.expectedXp, before),
  };
}
