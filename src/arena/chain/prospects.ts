// What the player is shown of a payout to come. Every figure is from the package's exact odds.
import { odds, type Fraction, type Odds } from '../../rules/index.js';
import { wonBy } from '../battle/turn.js';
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

/** The odds if this blow won the battle now. Throws as `nextOdds` does. */
export function oddsIfWonBy(run: Run, battle: Battle, blow: 'strike' | 'skill'): Prospect {
  return prospectOf(run, fightOf(run, wonBy(battle, blow)), battle.stake);
}
