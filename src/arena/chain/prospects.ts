// What the player is shown of a payout to come. Every figure is from the package's exact odds.
import { odds, type Fraction, type Odds } from '../../rules/index.js';
import { readsAny } from '../../rules/internal.js';
import { forecast, wonBy } from '../battle/turn.js';
import { stakeOf } from '../content/tables.js';
import type { Battle, Camp, Run } from '../state.js';
import { fightOf, nextFight, type Fight } from './fight.js';
import { playedChain } from './played.js';
import { slotted } from './xp-chain.js';

export interface Prospect extends Odds {
  /** The mean of base and bonus together. */
  payout: Fraction;
  /** Of reaching the stake, if there is one. */
  chance?: Fraction;
}

function prospectOf(run: Run, fight: Fight, stake?: number): Prospect {
  const bonus = odds(playedChain(run), run.character, fight);
  const payout = bonus.expectedXp.add(fight.baseXp);
  if (stake === undefined) return { ...bonus, payout };
  const chance = bonus.outcomes
    .filter(({ xp }) => fight.baseXp + xp >= stake)
    .reduce((sum, { probability }) => sum.add(probability), payout.mul(0));
  return { ...bonus, payout, chance };
}

/**
 * The odds of the run's chain if the next battle is won just as the last one was. Throws for a
 * chain that is too large to work out, or that has a formula which fails.
 */
export function nextOdds(run: Run, camp: Camp): Prospect {
  const kept = slotted(run);
  return prospectOf(kept, nextFight(kept, camp), stakeOf(run));
}

/** The ways in which a battle can be won, by the facts that tell them apart, the poorest first. */
const WAYS: Readonly<Record<string, readonly unknown[]>> = {
  healthLeft: Array.from({ length: 101 }, (_, percent) => percent),
  rounds: Array.from({ length: 20 }, (_, at) => 20 - at),
  guards: [0, 1, 2],
  sixes: [0, 1],
  finisher: ['strike', 'riposte', 'skill'],
};
/** With more, it would take too long to be sure. */
const MOST_WAYS = 310;

/**
 * The facts of the last win on which `nextOdds` rests, with their values. There are none if the chain
 * does not ask how a battle went, or if every way of winning meets the stake.
 */
export function assumedFacts(run: Run, camp: Camp, { chance }: Prospect): Partial<Fight> {
  const kept = slotted(run);
  const fight = nextFight(kept, camp);
  const chain = playedChain(kept);
  const names = Object.keys(WAYS).filter((name) => readsAny(chain, [name]));
  const ways = (): Fight[] =>
    names.reduce(
      (all, name) =>
        all.flatMap((it) => (WAYS[name] ?? []).map((value) => ({ ...it, [name]: value }))),
      [fight],
    );
  const isSure =
    chance?.equals(1) &&
    names.reduce((count, name) => count * (WAYS[name]?.length ?? 1), 1) <= MOST_WAYS &&
    ways().every((way) => prospectOf(kept, way, stakeOf(run)).chance?.equals(1));
  return Object.fromEntries(isSure ? [] : names.map((name) => [name, fight[name as keyof Fight]]));
}

/** The chance of the stake if this blow won the battle now. Throws as `nextOdds` does. */
export function chanceIfWonBy(
  run: Run,
  battle: Battle,
  blow: 'strike' | 'skill',
): Fraction | undefined {
  const [plain, lucky] = [false, true].map(
    (isSix) => prospectOf(run, fightOf(run, wonBy(battle, blow, isSix)), battle.stake).chance,
  );
  // One strike in six is lucky, which some links ask about. It may be the only one that wins.
  const needsSix = !forecast(battle, blow).wins && forecast(battle, blow, true).wins;
  return needsSix ? lucky : lucky && plain?.mul(5).add(lucky).div(6);
}
