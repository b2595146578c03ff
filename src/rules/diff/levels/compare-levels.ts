import { withCache } from '../../analysis/pace/fight-cache.js';
import { careersBudget, fightsOf } from '../../analysis/pace/fight.js';
import { MIN_CAREERS } from '../../analysis/pace/level-sample.js';
import { LevelSampler } from '../../analysis/pace/level-sampler.js';
import { hundredths, type LevelRow } from '../../analysis/pace/level-table.js';
import { Budget } from '../../budget.js';
import { messageOf } from '../../checks.js';
import { ALLOWED } from '../../prices.js';
import type { RulebookOptions } from '../../rulebook/link-type.js';
import { chainOf } from '../../rulebook/using/build.js';
import { typicalFightOf } from '../../rulebook/using/typical-fight.js';
import type { Files } from '../edits/variants.js';
import type { Version } from '../files/parts.js';
import type { RulebookDiff } from '../result.js';
import { average, errorOfMean, SURE } from '../search/sampling.js';
import { levelChanges } from './level-changes.js';
import { sample, typicalPays } from './typical.js';

/** A sampled number of fights. */
interface Estimate {
  readonly fights: number;
  readonly error: number;
  readonly rough: boolean;
}

/** The fights to leave a level, and those from the start until then. */
type Pace = readonly [toLeave: Estimate, soFar: Estimate];

type Levels = Pick<RulebookDiff, 'levels' | 'toLeave' | 'unreachable' | 'notes'>;

/** The levels' XP alone, which takes no work. */
export function compareTotals({ versions }: Files): Levels {
  return {
    levels: levelChanges(...bothOf(versions.map((it) => rowsOf(it)))),
    toLeave: [],
    notes: [],
  };
}

/** The XP and the typical fights to each level. */
export function compareLevels(files: Files, onProgress: (share: number) => void): Levels {
  const { versions, options } = files;
  const paces: (Pace[] | undefined)[] = [];
  for (const [side, version] of versions.entries()) {
    let isCancelled = false;
    const listen = (share: number): void => {
      // What the listener throws must not pass for a fault of the typical fight.
      isCancelled = true;
      onProgress((side + share) / 2);
      isCancelled = false;
    };
    try {
      paces.push(version.rulebook.typicalFight && pacesOf(version, options, listen));
    } catch (error) {
      if (isCancelled) throw error;
      const note = `The ${side === 0 ? 'old' : 'new'} file’s fights to each level cannot be counted. ${messageOf(error)}`;
      return { ...compareTotals(files), notes: [note] };
    }
  }
  const [olds, sampled] = paces;
  const news = sampled?.map((pace, at) =>
    bothOf(pace.map((it, part) => unlessChance(it, olds?.[at]?.[part]))),
  );
  const toLeave = (news ?? []).flatMap(([is], at) => {
    const [was] = olds?.[at] ?? [];
    if (!was || was.fights === is.fights) return [];
    // The difference of two sampled figures is far less sure than either.
    const isRough =
      was.rough ||
      is.rough ||
      Math.hypot(was.error, is.error) > 0.05 * Math.abs(is.fights - was.fights);
    const [before, after] = bothOf([was, is].map(({ fights }) => hundredths(fights)));
    return {
      level: at + 1,
      before,
      after,
      ...(isRough && { rough: true as const }),
    };
  });
  const isStuck = news && news.length < (versions[1].rulebook.levels?.length ?? 0);
  const levels = levelChanges(
    rowsOf(versions[0], olds),
    rowsOf(versions[1], news),
    toLeave.length > 0,
  );
  const wasStuck =
    !!olds &&
    olds.length < (versions[0].rulebook.levels?.length ?? 0) &&
    olds.length <= (news?.length ?? 0);
  return {
    levels,
    toLeave,
    ...(isStuck && !wasStuck && { unreachable: news.length + 2 }),
    notes: [],
  };
}

function bothOf<Item>(items: Item[]): [Item, Item] {
  return items as [Item, Item];
}

/** A difference within the sampling error, or within one fight, is none. */
function unlessChance(is: Estimate, was: Estimate | undefined): Estimate {
  if (!was) return is;
  const margin = Math.max(1, SURE * Math.hypot(was.error, is.error));
  return Math.abs(is.fights - was.fights) > margin ? is : was;
}

function rowsOf({ rulebook: { levels = [] } }: Version, paces?: readonly Pace[]): LevelRow[] {
  return [0, ...levels].map((total, at) => {
    const soFar = at === 0 ? paces && { fights: 0, rough: false } : paces?.[at - 1]?.[1];
    return {
      ...{ level: at + 1, total },
      ...(soFar && { fightsSoFar: hundredths(soFar.fights) }),
      ...(soFar?.rough && { rough: true }),
    };
  });
}

/** From level 1, as far as typical fights pay anything. */
function pacesOf(
  version: Version,
  options: RulebookOptions,
  onProgress: (share: number) => void,
): Pace[] {
  const { levels = [] } = version.rulebook;
  const [chain, careers, allowed] = [
    chainOf(version, options),
    careersBudget(),
    ALLOWED.diffLevels,
  ];
  const play = withCache(fightsOf(chain, typicalFightOf(version), careers), careers);
  const sampler = new LevelSampler(levels, play, careers, allowed.careers);
  sampler.run(onProgress);
  const played = sampler.estimates();
  const budget = new Budget(allowed.all, 'That takes too much work.');
  const paysAt = typicalPays(chain, version, budget);

  // Careers that were cut off, or never got there, would make a level look quicker than it is.
  const estimateOf = (at: number): Estimate => {
    const { fights = 0, rough = true, sample: careers } = played[at] ?? {};
    if (careers?.cutOff === 0) {
      const { variance, careers: count } = careers.within;
      // The spread of a handful says little, so it is taken for at least that of a count of rare events.
      const spread = count < MIN_CAREERS && rough ? Math.max(variance, fights) : variance;
      return { fights, error: Math.sqrt(spread / count), rough };
    }
    const cost = (levels[at] as number) - (levels[at - 1] ?? 0);
    const pays = sample(
      paysAt(at + 1, cost),
      budget,
      allowed.careers / levels.length,
      (pay) => pay === 0,
    );
    const pay = average(pays);
    return { fights: cost / pay, error: (cost / pay) * (errorOfMean(pays) / pay), rough: true };
  };
  const paces: Pace[] = [];
  for (
    let at = 0, soFar: Estimate = { fights: 0, error: 0, rough: false };
    at < levels.length;
    at++
  ) {
    const toLeave = estimateOf(at);
    if (toLeave.fights === Infinity) break;
    const error = Math.hypot(soFar.error, toLeave.error);
    soFar = { fights: soFar.fights + toLeave.fights, error, rough: toLeave.rough };
    paces.push([toLeave, soFar]);
  }
  return paces;
}
