import { createFightResult, nextStreaks, type FightResult } from '../../rules/index.js';
import type { FACTS } from '../content/facts.js';
import { kinOf, stageOf } from '../content/tables.js';
import { statsOf } from '../modifiers.js';
import { itemAt } from '../pick.js';
import { LIVES, NO_FEATS, type Battle, type Camp, type Run, type Style } from '../state.js';

/** All that a chain is told about a battle. */
export type Fight = FightResult & Record<keyof typeof FACTS, unknown>;

/** A defeat still teaches something: one part in this many of the base XP. */
const DEFEAT_SHARE = 5;

export function fightResultOf(run: Run, battle: Battle): FightResult {
  const { rounds, damageDealt, damageTaken, enemyLevel } = battle;
  const won = battle.enemy.health === 0;
  const baseXp = won ? battle.baseXp : Math.floor(battle.baseXp / DEFEAT_SHARE);
  const streaks = nextStreaks(run.streaks, won);
  return createFightResult({ ...streaks, rounds, damageDealt, damageTaken, enemyLevel, baseXp });
}

export function styleOf({ feats = NO_FEATS, hero }: Battle): Style {
  const share = hero.health / Math.max(1, hero.health, statsOf(hero).maxHealth);
  return { ...feats, healthLeft: Math.round(100 * share) };
}

/** Of a camp that was saved before battles kept count. */
const UNKNOWN_STYLE: Style = { ...NO_FEATS, healthLeft: 100 };

function withFacts(run: Run, result: FightResult, style: Style = UNKNOWN_STYLE): Fight {
  const kin = run.links.map((link) => kinOf(run, link));
  return {
    ...result,
    ...style,
    tough: Boolean(run.foe),
    livesLost: Math.max(0, LIVES - run.lives) + (result.won ? 0 : 1),
    gambles: kin.filter(({ family }) => family === 'gamble').length,
    styles: kin.filter(({ family }) => family === 'style').length,
    starters: kin.filter(({ isStarter }) => isStarter).length,
  };
}

/** A finished battle, before the run has counted it. */
export function fightOf(run: Run, battle: Battle): Fight {
  return withFacts(run, fightResultOf(run, battle), styleOf(battle));
}

/** A defeat says nothing of how a win would go, so this stands for one. */
const PLAIN_WIN = {
  rounds: 5,
  style: { guards: 1, sixes: 0, finisher: 'strike', healthLeft: 25 },
} as const;

/** The next battle, if it is won just as the last one was. */
export function nextFight(run: Run, camp: Camp): Fight {
  const { level: enemyLevel, baseXp } = itemAt(stageOf(run).foes, run.foe ?? 0);
  const { rounds, style } = camp.result.won ? { ...camp.result, style: camp.style } : PLAIN_WIN;
  const result = { ...camp.result, ...nextStreaks(run.streaks, true), rounds, enemyLevel, baseXp };
  return withFacts(run, result, style);
}
