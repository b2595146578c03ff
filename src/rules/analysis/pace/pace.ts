import { AnalysisError } from '../../budget.js';
import { onlyKeys, record, wholeNumber } from '../../checks.js';
import { standInWithXp, type Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import { withChanges } from '../../data/with-changes.js';
import type { Dice } from '../../dice/dice.js';
import { seededDice } from '../../dice/seeded-dice.js';
import { ALLOWED, PRICE } from '../../prices.js';
import { xpCap } from '../../progression/levels.js';
import type { XpBonusChain } from '../../xp/chain.js';
import { checkChain } from '../arguments.js';
import { Career, CAREERS, SEED } from './career.js';
import { careersBudget, fightsOf } from './fight.js';
import { Histogram } from './histogram.js';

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
const MANY_LEVELS = 1000;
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

  const histograms: Histogram[] = [];
  const answer = (careers: number): LevelPace[] =>
    histograms.map((histogram, index) => levelPace(first + index, histogram, careers));
  const dice = seededDice(seed);
  const budget = careersBudget();
  const play = fightsOf(chain as XpBonusChain, fight as never, budget);
  let nextForecast = ALLOWED.pace.trial;
  for (let run = 1; run <= runs; run++) {
    const career = new Career(player, levels, play, dice.fork(run), withChanges);
    const mayFight = (): boolean => {
      if (budget.spent < nextForecast) return true;
      nextForecast = budget.spent + ALLOWED.pace.trial / 4;
      checkForecast(budget.spent / run, runs, levels, histograms);
      return true;
    };
    while (career.levelUp(mayFight)) {
      budget.spend(PRICE.careers.level);
      (histograms[career.level - first] ??= new Histogram()).add(career.fights);
    }
    onProgress?.(run, () => answer(run));
  }
  return answer(runs);
}

/** 1,000 careers of a real game can take minutes, so the first ones must show if all are too many. */
function checkForecast(
  workOfACareer: number,
  runs: number,
  levels: readonly number[],
  histograms: readonly Histogram[],
): void {
  // Over 100 fights ordinary luck evens out, so a level that still varies hangs on a rare payout.
  // Thousands of such levels are no real game's, and cost memory too.
  const isLottery =
    levels.length > MANY_LEVELS &&
    histograms.some(({ mean, variance }) => mean >= 100 && Math.sqrt(variance) > mean / 3);
  // Whoever asks for more careers than usual has chosen to wait.
  const work = workOfACareer * Math.min(runs, CAREERS);
  if (work <= (isLottery ? ALLOWED.pace.lottery : ALLOWED.pace.all)) return;
  throw new AnalysisError(
    `No pace: ${runs.toLocaleString('en')} careers under these rules are too much work. ` +
      'Ask for fewer runs, or use levelTable (xp-chain levels), which plays only what it needs.',
  );
}

function levelPace(level: number, histogram: Histogram, careers: number): LevelPace {
  const [low, median, high] = [
    histogram.percentile(10),
    histogram.percentile(50),
    histogram.percentile(90),
  ];
  return { level, reached: histogram.careers / careers, mean: histogram.mean, low, median, high };
}
