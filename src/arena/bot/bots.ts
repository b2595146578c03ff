// Bots see only what a player sees: the enemy's next move and the figures on the buttons.
import { forecast, type Tactic } from '../battle/turn.js';
import { statsOf } from '../modifiers.js';
import { withBoon } from '../run/camp.js';
import type { Action } from '../run/run.js';
import type { Battle, Boon, Camp, Run } from '../state.js';

export interface Bot {
  fight: (battle: Battle, run: Run) => Tactic;
  /** The index of the boon to take, or -1 for none. */
  choose: (run: Run, offers: Boon[]) => number;
  /** Its next move once the boons are chosen, until it is ready to fight. */
  arrange?: (run: Run, camp: Camp) => Action | undefined;
}

/** A link needs battles left in which to pay. */
const LAST_STAGE_FOR_LINKS = 2;

export function answerIntent(battle: Battle): Tactic {
  const strike = forecast(battle, 'strike');
  if (strike.wins) return 'strike';
  const threat = battle.intent.heavy || strike.loses;
  if (battle.cooldown === 0) {
    const skill = forecast(battle, 'skill');
    // A stun is kept for a blow worth cancelling. Other skills are for quiet turns.
    const suits = battle.skill.move.stun ? threat : !threat;
    if (skill.wins || (suits && !skill.loses)) return 'skill';
  }
  return threat ? 'guard' : 'strike';
}

/** A rough worth of the hero in a fight: damage dealt a turn, times turns survived. */
function might(run: Run): number {
  const { attack, defence, maxHealth } = statsOf({ base: run.character, modifiers: run.modifiers });
  return attack * (maxHealth + 5 * defence);
}

export function bestStatBoon(run: Run, offers: Boon[]): number {
  const worth = offers.map((boon) => (boon.kind === 'link' ? 0 : might(withBoon(run, boon))));
  return worth.indexOf(Math.max(...worth));
}

function linksEarly(run: Run, offers: Boon[]): number {
  const link = offers.findIndex(({ kind }) => kind === 'link');
  return link >= 0 && run.stage <= LAST_STAGE_FOR_LINKS ? link : bestStatBoon(run, offers);
}

/** Answers the enemy's next move, and takes links early and stats later. */
export const goodBot: Bot = { fight: answerIntent, choose: linksEarly };

/** The good bot, but it takes no links, so the rulebook alone pays its bonuses. */
export const statsOnlyBot: Bot = { fight: answerIntent, choose: bestStatBoon };

/** Chooses boons as the good bot does, and only ever strikes. */
export const strikeBot: Bot = { fight: () => 'strike', choose: linksEarly };
