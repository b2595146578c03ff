import { onlyKeys, record, wholeNumber } from '../../checks.js';
import { standInWithXp, type Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import { withChanges } from '../../data/with-changes.js';
import type { Dice } from '../../dice/dice.js';
import { seededDice } from '../../dice/seeded-dice.js';
import { xpCap } from '../../progression/levels.js';
import type { XpBonusChain } from '../../xp/chain.js';
import { checkChain } from '../arguments.js';
import { Meter } from '../budget.js';
import { Allowance } from './allowance.js';
import { Career, CAREERS, SEED, type Grow } from './career.js';
import { fightsOf } from './fight.js';
import { Tally } from './tally.js';

/** The fights from the start of a career to one level, among the careers that got there. */
export interface LevelPace {
  readonly level: number;
  /** The share of all careers that got there, from 0 to 1. */
  readonly reached: number;
  readonly mean: number;
  /** The 10th percentile. */
  readonly low: number;
  readonly median: number;
  /** The 90th percentile. */
  readonly high: number;
}

interface PaceOptions<Player extends Character, Fight extends FightResult> {
  readonly chain: XpBonusChain<Player, Fight>;
  /** Required: the type allows for `rulebook.levels`. */
  readonly levels: readonly number[] | undefined;
  /** The fields of the next fight's result, a game's own facts too. Streaks are kept for you. */
  readonly fight: (player: NoInfer<Player>, dice: Dice) => object;
  /** Default: `createCharacter()`, whose stats give way to the defaults of facts. */
  readonly player?: Player | undefined;
  /** How many careers to play. Default: 1,000. */
  readonly runs?: number | undefined;
  readonly seed?: string | number | undefined;
  /** Called after each career, with how many are done and a function for the answer so far. */
  readonly onProgress?: ((done: number, soFar: () => LevelPace[]) => void) | undefined;
}

const OPTIONS = ['chain', 'levels', 'fight', 'player', 'runs', 'seed', 'onProgress'];
const COST_OF_A_LEVEL = 2;
const OF_A_RULEBOOK =
  ' Of a rulebook, the first three are buildChain(rulebook), rulebook.levels and typicalFight(rulebook).';

/**
 * How many fights each level takes, sampled from seeded careers. A career is cut off after 100,000
 * fights, or once 2,000 in a row pay under 1/500 of what its next level still needs.
 * @throws AnalysisError, early, if the careers would take many minutes.
 */
export function pace<Player extends Character, Fight extends FightResult>(
  options: PaceOptions<Player, Fight>,
): LevelPace[] {
  onlyKeys('The argument of pace', options, OPTIONS, OF_A_RULEBOOK);
  const { chain, levels, fight, runs = CAREERS, seed = SEED, onProgress } = options;
  const { player = standInWithXp(0) as Player } = options;
  checkChain('pace', chain);
  if (typeof fight !== 'function' || !levels) {
    throw new TypeError('pace needs a chain, a list of levels, and a function for the fight.');
  }
  xpCap(levels);
  const first = wholeNumber('level', record('player', player).level, 1) + 1;
  wholeNumber('xp', player.xp);
  wholeNumber('runs', runs, 1);

  const tallies: Tally[] = [];
  const answer = (careers: number): LevelPace[] =>
    tallies.map((tally, index) => levelPace(first + index, tally, careers));
  const [dice, meter] = [seededDice(seed), new Meter()];
  const play = fightsOf<Player, Fight>(chain, fight, meter);
  const allowance = new Allowance(meter, runs, levels.length, tallies);
  for (let run = 1; run <= runs; run++) {
    const career = new Career(player, levels, play, dice.fork(run), withChanges as Grow<Player>);
    const mayFight = (): boolean => {
      allowance.check(run);
      return true;
    };
    while (career.climb(mayFight)) {
      meter.spend(COST_OF_A_LEVEL);
      (tallies[career.level - first] ??= new Tally()).add(career.fights);
    }
    meter.aside(() => onProgress?.(run, () => answer(run)));
  }
  return answer(runs);
}

function levelPace(level: number, tally: Tally, careers: number): LevelPace {
  const [low, median, high] = [tally.percentile(10), tally.percentile(50), tally.percentile(90)];
  return { level, reached: tally.careers / careers, mean: tally.mean, low, median, high };
}
