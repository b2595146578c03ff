// Bots for a table with slots and stakes. They go by the camp's figures, and never by dice to come.
import { forecast, wonBy, type Tactic } from '../battle/turn.js';
import { inOrder, ordersOf, worthOf } from '../chain/advice.js';
import { highest } from '../chain/search.js';
import { foeOf } from '../content/foes.js';
import type { Family } from '../content/table.js';
import { cardOf, stageOf } from '../content/tables.js';
import { statsOf } from '../modifiers.js';
import { facing, isPrize, withBoon } from '../run/camp.js';
import type { Action } from '../run/run.js';
import type { Battle, Boon, Camp, Run } from '../state.js';
import { answerIntent, bestStatBoon, type Bot } from './bots.js';

/** What a prize is worth to the bots, as a multiple of the stake. */
const PRIZE = 0.3;
/** How many times longer than a foe the hero must last for the bots to pick a fight with it. */
const MARGIN = 1.2;

/** With a link that pays for the finishing move, it waits for a riposte or its skill while that is safe. */
function finishInStyle(battle: Battle, run: Run): Tactic {
  const tactic = answerIntent(battle);
  const paysForFinish = run.links.some((link) => cardOf(run, link)?.reads?.includes('finisher'));
  if (!paysForFinish || tactic !== 'strike' || !forecast(battle, 'strike').wins) return tactic;
  if (wonBy(battle, 'strike').feats?.finisher === 'riposte') return 'strike';
  if (battle.cooldown === 0 && forecast(battle, 'skill').wins) return 'skill';
  const { taken, ripostes } = forecast(battle, 'guard');
  return (ripostes || battle.cooldown === 1) && 2 * taken < battle.hero.health ? 'guard' : 'strike';
}

function draft(run: Run, offers: Boon[], family?: Family): number {
  const camp = run.phase;
  if (camp.kind !== 'camp' || isPrize(camp)) return bestStatBoon(run, offers);
  const suits = (boon: Boon): boolean =>
    boon.kind === 'link' && [family, 'adder'].includes(cardOf(run, boon.link)?.family);
  const wanted = family ? offers.filter(suits) : offers;
  const faced = withFoe(run);
  const best = highest([undefined, ...wanted], (boon) =>
    worthOf(boon ? withBoon(faced, boon) : faced, camp),
  );
  return best ? offers.indexOf(best) : -1;
}

/** The run facing the toughest foe that the two stat lines say is safe. */
function withFoe(run: Run): Run {
  const hero = statsOf({ base: run.character, modifiers: run.modifiers });
  const safe = stageOf(run).foes.findLastIndex((_, foe) => {
    const { stats } = foeOf({ ...run, foe });
    const turnsToWin = stats.maxHealth / Math.max(1, hero.attack - stats.defence);
    return hero.maxHealth / Math.max(1, stats.attack - hero.defence) >= MARGIN * turnsToWin;
  });
  return facing(run, Math.max(0, safe));
}

function chooseFoe(run: Run): Action | undefined {
  const faced = withFoe(run);
  return faced === run ? undefined : { type: 'face', foe: faced.foe ?? 0 };
}

// One search serves all the moves of a camp.
const plans = new WeakMap<Camp, Run['links']>();

function plan(run: Run, camp: Camp): Run['links'] {
  const { stake = 0 } = stageOf(run);
  const best = highest(ordersOf(run, camp), ({ mean, chance }) => mean + PRIZE * stake * chance);
  return best ? inOrder(run, best).links : run.links;
}

function moveALink(run: Run, camp: Camp): Action | undefined {
  const links = plans.get(camp) ?? plan(run, camp);
  plans.set(camp, links);
  const to = links.findIndex((link, index) => link !== run.links[index]);
  const from = run.links.findIndex((link) => link === links[to]);
  return to < 0 ? undefined : { type: 'reorder', chain: 'xp', from, to };
}

/**
 * Drafts for the mean, and orders for the mean and the stake together. Given a family, it takes
 * only that family's links, and plain adders to feed them.
 */
export function planner(family?: Family): Bot {
  return {
    fight: finishInStyle,
    choose: (run, offers) => draft(run, offers, family),
    arrange: (run, camp) => chooseFoe(run) ?? moveALink(run, camp),
  };
}

/** The planner, but it leaves every link where it lands. */
export const idlePlanner: Bot = { ...planner(), arrange: chooseFoe };
