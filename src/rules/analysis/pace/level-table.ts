import { onlyKeys } from '../../checks.js';
import type { FactValues } from '../../data/fight.js';
import type { RulebookOptions } from '../../rulebook/link-type.js';
import { compileRulebook } from '../../rulebook/reading/read.js';
import type { AnyDraft } from '../../rulebook/rulebook.js';
import { chainOf } from '../../rulebook/using/build.js';
import { typicalFightOf, withFactsHeld } from '../../rulebook/using/typical-fight.js';
import { isChain } from '../../xp/chain.js';
import { withCache } from './fight-cache.js';
import { careersBudget, fightsOf } from './fight.js';
import { LevelSampler, type LevelEstimate } from './level-sampler.js';

/** One level of the designer's sheet. Fights are means, to two decimals. */
export interface LevelRow {
  readonly level: number;
  /** The XP at which the level begins. */
  readonly total: number;
  /** The XP that it takes to leave it. Absent at the cap. */
  readonly toNext?: number;
  /** The fights that it takes to leave it. Absent at the cap, and where fights pay nothing. */
  readonly fights?: number;
  /** The fights that it takes to reach it. */
  readonly fightsSoFar?: number;
  /** Its fights may be over 3% off: careers this long or this varied could not be played enough. */
  readonly rough?: true;
}

interface LevelOptions<Progress> extends RulebookOptions {
  /** Facts of the typical fight to hold at one value, such as `{ party: 4 }`. */
  readonly given?: FactValues | undefined;
  /** Called after each career, with the share of the work that is done, from 0 to 1. */
  readonly onProgress?: Progress | undefined;
}

export interface SamplingOptions<Row> extends LevelOptions<
  (share: number, soFar: () => Row[]) => void
> {
  /** The level at which the table ends, as if it were the cap. */
  readonly upTo?: number | undefined;
}

/**
 * Every level from 1 to the cap, with its XP and the typical fights that it takes. They agree with
 * `pace`'s mean within 3% or one fight, and the same rulebook always gives the same table.
 * @throws RulebookError if the rulebook is not valid.
 */
export function levelTable(
  rulebook: AnyDraft,
  options: LevelOptions<(share: number) => void> = {},
): LevelRow[] {
  if (isChain(rulebook)) throw new TypeError('levelTable needs the rulebook, not its chain.');
  onlyKeys('The second argument of levelTable', options, ['linkTypes', 'given', 'onProgress']);
  return sampleLevels(rulebook, options, (rows) => rows);
}

/** `finish` makes the answer from the rows, and from the samples behind them if there is a typical fight. */
export function sampleLevels<Row>(
  draft: AnyDraft,
  options: SamplingOptions<Row>,
  finish: (rows: LevelRow[], estimates?: readonly LevelEstimate[]) => Row[],
): Row[] {
  const { given = {}, onProgress, upTo = Infinity } = options;
  const types = { linkTypes: options.linkTypes };
  const own = compileRulebook(draft, types);
  const rulebook = withFactsHeld(own.rulebook, given);
  const compiled = rulebook === own.rulebook ? own : compileRulebook(rulebook, types);
  const levels = rulebook.levels?.slice(0, upTo - 1) ?? [];
  const rows = (estimates?: LevelEstimate[]): Row[] => finish(rowsOf(levels, estimates), estimates);
  if (!rulebook.typicalFight) return rows();

  const budget = careersBudget();
  const play = fightsOf(chainOf(compiled, types), typicalFightOf(compiled), budget);
  const sampler = new LevelSampler(levels, withCache(play, budget), budget);
  let done = 0;
  sampler.run((share) => {
    done = Math.max(done, share);
    onProgress?.(done, () => rows(sampler.estimates()));
  });
  return rows([...sampler.estimates(), ...sampler.estimatesBeyond()]);
}

function rowsOf(levels: readonly number[], estimates?: readonly LevelEstimate[]): LevelRow[] {
  let soFar = estimates && 0;
  return [0, ...levels].map((total, index) => {
    const [next, estimate] = [levels[index], estimates?.[index]];
    const row = {
      level: index + 1,
      total,
      ...(next !== undefined && { toNext: next - total }),
      ...(estimate && { fights: hundredths(estimate.fights) }),
      ...(soFar !== undefined && { fightsSoFar: hundredths(soFar) }),
      ...((estimate?.rough || estimates?.[index - 1]?.rough) && { rough: true as const }),
    };
    soFar = estimate && (soFar as number) + estimate.fights;
    return row;
  });
}

export function hundredths(value: number): number {
  return Math.round(value * 100) / 100;
}
