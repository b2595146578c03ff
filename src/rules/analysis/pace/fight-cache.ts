// Memoises fights. For each level it keeps a tree with a branch for each face of each roll, and the
// fight's outcome at the leaf. A Proxy notices if the rules read anything that changes within a level.
import type { Budget } from '../../budget.js';
import { AT_MOST, type ChanceDice, type Dice } from '../../dice/dice.js';
import { PRICE } from '../../prices.js';
import type { Outcome, PlayFight } from './fight.js';

interface Roll {
  readonly sides: number;
  /** For a chance, whose faces count only as 1 for `limit` or less, and 0 for more. */
  readonly limit: number | undefined;
}

/** What comes next in a fight: a roll, with what follows each face seen so far, or the end. */
type TreeNode = Outcome | (Roll & { readonly after: Map<number, TreeNode> });

/** All that differs between two fights of one level, apart from the dice. */
const CHANGING: readonly PropertyKey[] = ['xp', 'winStreak', 'loseStreak'];

const MAX_ROLLS_KEPT = 200_000;
/** With more, hardly two fights roll alike. */
const MAX_ROLLS_OF_A_FIGHT = 1000;

/**
 * The same outcomes from the same dice as `play`, many times sooner: at one level the same faces
 * pay the same, unless the rules look at something that changes within it.
 */
export function withCache(play: PlayFight, budget: Budget): PlayFight {
  const byLevel = new Map<number, TreeNode>();
  const changingLevels = new Set<number>();
  let capacity = MAX_ROLLS_KEPT;

  return (player, streaks, dice) => {
    const { level } = player;
    const faces: number[] = [];
    let next = byLevel.get(level);
    while (next && 'after' in next) {
      const face = dice.roll(next.sides);
      faces.push(face);
      next = next.after.get(keyOf(next, face));
    }
    budget.spend(PRICE.careers.lookUp + faces.length);
    if (next) return next;

    const recorder = new Recorder(faces, dice);
    if (capacity <= 0 || changingLevels.has(level)) return play(player, streaks, recorder);
    const watch = <Value extends object>(value: Value): Value =>
      new Proxy(value, {
        get(target, key): unknown {
          if (CHANGING.includes(key)) changingLevels.add(level);
          return Reflect.get(target, key);
        },
      });
    const outcome = play(watch(player), streaks, recorder, watch);
    budget.spend(PRICE.careers.caching);
    capacity -= 1 + recorder.rolls.length;
    if (recorder.rolls.length > MAX_ROLLS_OF_A_FIGHT) changingLevels.add(level);
    if (!changingLevels.has(level)) keep(byLevel, level, recorder.rolls, faces, outcome);
    return outcome;
  };
}

function keep(
  known: Map<number, TreeNode>,
  key: number,
  rolls: readonly Roll[],
  faces: readonly number[],
  outcome: Outcome,
): void {
  rolls.forEach((roll, index) => {
    let next = known.get(key);
    if (!(next && 'after' in next)) known.set(key, (next = { ...roll, after: new Map() }));
    [known, key] = [next.after, keyOf(roll, faces[index] as number)];
  });
  known.set(key, outcome);
}

function keyOf({ limit }: Roll, face: number): number {
  return limit === undefined ? face : Number(face <= limit);
}

/** Shows again the `faces` that were rolled already, and then adds new ones from `dice`. */
class Recorder implements ChanceDice {
  readonly rolls: Roll[] = [];

  constructor(
    private readonly faces: number[],
    private readonly dice: Dice,
  ) {}

  roll(sides: number): number {
    return this.#face(sides, undefined);
  }

  [AT_MOST](sides: number, limit: number): boolean {
    return this.#face(sides, limit) <= limit;
  }

  #face(sides: number, limit: number | undefined): number {
    if (this.rolls.length > MAX_ROLLS_OF_A_FIGHT) return this.dice.roll(sides);
    const index = this.rolls.push({ sides, limit }) - 1;
    return (this.faces[index] ??= this.dice.roll(sides));
  }
}
