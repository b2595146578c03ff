import { onlyKeys } from '../../checks.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import type { FactValues } from '../../data/fight.js';
import type { RulebookOptions } from '../../rulebook/link-type.js';
import { compileRulebook } from '../../rulebook/reading/read.js';
import type { AnyDraft } from '../../rulebook/rulebook.js';
import { chainOf } from '../../rulebook/using/build.js';
import { typicalFightOf } from '../../rulebook/using/typical-fight.js';
import { isChain } from '../../xp/chain.js';
import { careersBudget, fightsOf } from './fight.js';
import { holding } from './holding.js';
import { recalling } from './recalling.js';
import { Survey, type Climb } from './survey.js';
import type { Tally } from './tally.js';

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

/** The 10th and the 90th percentile. */
export interface Band {
  readonly low: number;
  readonly high: number;
}

export interface BandedRow extends LevelRow {
  /** Of `fightsSoFar`. */
  readonly band?: Band;
  /** Of `fights`. */
  readonly fightsBand?: Band;
}

interface LevelOptions<Progress> extends RulebookOptions {
  /** Facts of the typical fight to hold at one value, such as `{ party: 4 }`. */
  readonly given?: FactValues | undefined;
  /** Called after each career, with the share of the work that is done, from 0 to 1. */
  readonly onProgress?: Progress | undefined;
}

interface BandOptions<Row> extends LevelOptions<(share: number, soFar: () => Row[]) => void> {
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
  return tableOf(rulebook, options, rowsOf);
}

/** The same table with the spread of its careers, for a chart. */
export function levelBands(rulebook: AnyDraft, options: BandOptions<BandedRow> = {}): BandedRow[] {
  return tableOf(rulebook, options, (levels, climbs) =>
    rowsOf(levels, climbs).map((row, index) => {
      const [before, own] = [climbs?.[index - 1]?.sample, climbs?.[index]?.sample];
      return {
        ...row,
        ...(climbs && index === 0 && { band: { low: 0, high: 0 } }),
        ...(before && { band: bandOf(before.soFar) }),
        ...(own && { fightsBand: bandOf(own.within) }),
      };
    }),
  );
}

function bandOf(tally: Tally): Band {
  return { low: tally.percentile(10), high: tally.percentile(90) };
}

function tableOf<Row>(
  draft: AnyDraft,
  options: BandOptions<Row>,
  rows: (levels: readonly number[], climbs?: readonly Climb[]) => Row[],
): Row[] {
  const { given = {}, onProgress, upTo = Infinity } = options;
  const types = { linkTypes: options.linkTypes } as RulebookOptions<Character, FightResult>;
  const own = compileRulebook(draft, types);
  const rulebook = holding(own.rulebook, given);
  const compiled = rulebook === own.rulebook ? own : compileRulebook(rulebook, types);
  const levels = rulebook.levels?.slice(0, upTo - 1) ?? [];
  if (!rulebook.typicalFight) return rows(levels);

  const budget = careersBudget();
  const play = fightsOf(chainOf(compiled, types), typicalFightOf(compiled), budget);
  const survey = new Survey(levels, recalling(play, budget), budget);
  let done = 0;
  survey.play((share) => {
    done = Math.max(done, share);
    onProgress?.(done, () => rows(levels, survey.climbs()));
  });
  return rows(levels, [...survey.climbs(), ...survey.climbsBeyond()]);
}

function rowsOf(levels: readonly number[], climbs?: readonly Climb[]): LevelRow[] {
  let soFar = climbs && 0;
  return [0, ...levels].map((total, index) => {
    const [next, climb] = [levels[index], climbs?.[index]];
    const row = {
      level: index + 1,
      total,
      ...(next !== undefined && { toNext: next - total }),
      ...(climb && { fights: hundredths(climb.fights) }),
      ...(soFar !== undefined && { fightsSoFar: hundredths(soFar) }),
      ...((climb?.rough || climbs?.[index - 1]?.rough) && { rough: true as const }),
    };
    soFar = climb && (soFar as number) + climb.fights;
    return row;
  });
}

function hundredths(value: number): number {
  return Math.round(value * 100) / 100;
}
