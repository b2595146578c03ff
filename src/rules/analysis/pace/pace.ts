import { isRecord, messageOf, onlyKeys, record, wholeNumber } from '../../checks.js';
import { createCharacter, type Character } from '../../data/character.js';
import { resultOf } from '../../data/fight-of.js';
import { nextStreaks, type FightResult } from '../../data/fight-result.js';
import { withChanges } from '../../data/with-changes.js';
import type { Dice } from '../../dice/dice.js';
import { seededDice } from '../../dice/seeded-dice.js';
import { afterPay, xpCap } from '../../progression/levels.js';
import { isChain, type XpBonusChain } from '../../xp/chain.js';
import { levelPace, type LevelPace } from './level-pace.js';

interface PaceOptions<Player extends Character, Fight extends FightResult> {
  readonly chain: XpBonusChain<Player, Fight>;
  /** Required: the type allows for `rulebook.levels`. */
  readonly levels: readonly number[] | undefined;
  /** The fields of the next fight's result, a game's own facts too. Streaks are kept for you. */
  readonly fight: (player: NoInfer<Player>, dice: Dice) => object;
  /** Default: `createCharacter()`. */
  readonly player?: Player | undefined;
  /** How many careers to play. Default: 1,000. */
  readonly runs?: number | undefined;
  readonly seed?: string | number | undefined;
  /** Called after each career, with how many are done and a function for the answer so far. */
  readonly onProgress?: ((done: number, soFar: () => LevelPace[]) => void) | undefined;
}

const OPTIONS = ['chain', 'levels', 'fight', 'player', 'runs', 'seed', 'onProgress'];
const MAX_FIGHTS = 100_000;
/** A career is judged after this many fights in one level. */
const WINDOW = 2000;

/**
 * How many fights each level takes, sampled from seeded careers. A career is cut off after 100,000
 * fights, or once 2,000 in a row pay under 1/500 of what its next level still needs.
 */
export function pace<Player extends Character, Fight extends FightResult>(
  options: PaceOptions<Player, Fight>,
): LevelPace[] {
  onlyKeys('The argument of pace', options, OPTIONS);
  const { chain, levels, fight, runs = 1000, seed = 'pace', onProgress } = options;
  const { player = createCharacter() as Player } = options;
  if (!isChain(chain) || typeof fight !== 'function' || !levels) {
    throw new TypeError('pace needs a chain, a list of levels, and a function for the fight.');
  }
  xpCap(levels);
  const first = wholeNumber('level', record('player', player).level, 1) + 1;
  wholeNumber('xp', player.xp);
  wholeNumber('runs', runs, 1);

  // For each level from `first`, how many careers took each number of fights.
  const tallies: Map<number, number>[] = [];
  const answer = (careers: number): LevelPace[] =>
    tallies.map((tally, index) => levelPace(first + index, tally, careers));
  const dice = seededDice(seed);
  for (let run = 1; run <= runs; run++) {
    playCareer({ chain, levels, fight, player }, dice.fork(run), (level, fights) => {
      const tally = (tallies[level - first] ??= new Map<number, number>());
      tally.set(fights, (tally.get(fights) ?? 0) + 1);
    });
    onProgress?.(run, () => answer(run));
  }
  return answer(runs);
}

function playCareer<Player extends Character, Fight extends FightResult>(
  career: PaceOptions<Player, Fight> & { levels: readonly number[]; player: Player },
  dice: Dice,
  onLevel: (level: number, fights: number) => void,
): void {
  const { chain, levels, fight } = career;
  let { player } = career;
  let last: FightResult | undefined;
  let judged = { fights: 0, xp: player.xp };
  for (let fights = 1; fights <= MAX_FIGHTS && player.level <= levels.length; fights++) {
    const { level } = player;
    try {
      last = nextResult(fight(player, dice), level, last);
      const pay = last.baseXp + chain.handle(player, last as Fight, dice);
      player = withChanges<Character>(player, afterPay(player, pay, levels)) as Player;
    } catch (cause) {
      throw new Error(`In fight ${fights}, at level ${level}: ${messageOf(cause)}`, { cause });
    }
    for (let gained = level + 1; gained <= player.level; gained++) onLevel(gained, fights);
    if (player.level === level) {
      if (fights - judged.fights < WINDOW) continue;
      if ((player.xp - judged.xp) * 500 < (levels[level - 1] as number) - player.xp) return;
    }
    judged = { fights, xp: player.xp };
  }
}

function nextResult(given: unknown, level: number, last: FightResult | undefined): FightResult {
  if (!isRecord(given)) throw new TypeError("fight() must return a result's fields as an object.");
  const { won = true } = given;
  return resultOf(given, level, nextStreaks(last, won as boolean));
}
