import { createCharacter } from '../../rules/index.js';
import type { FullRulebook } from '../../rules/internal.js';
import { isOver, playTurn, type Tactic } from '../battle/turn.js';
import type { Beat, Outcome } from '../beats.js';
import { linkOf } from '../chain/xp-chain.js';
import { HEROES } from '../content/heroes.js';
import { tableOf } from '../content/tables.js';
import { effects } from '../modifiers.js';
import { LIVES, type Battle, type Payout, type Run } from '../state.js';
import { beginBattle } from './begin-battle.js';
import {
  decline,
  facing,
  leaveCamp,
  makeCamp,
  mayDecline,
  reordered,
  retreat,
  takeBoon,
  type Reorder,
} from './camp.js';
import { payOut } from './payout.js';
import { whyUnplayable } from './playable.js';

/** More than a run on any usual rulebook writes. */
const LOG_LINES = 1500;

export interface RunSetup {
  /** Default: Classic. */
  tableId?: string;
  seed: string;
  heroId: string;
  rulebook: FullRulebook;
}

export type Action =
  | { type: Tactic }
  | { type: 'continue' }
  | { type: 'take'; index: number }
  | { type: 'decline' }
  | { type: 'face'; foe: number }
  | ({ type: 'reorder' } & Reorder);

function logged({ run, beats }: Outcome): Outcome {
  const first = (run.log.at(-1)?.id ?? 0) + 1;
  const log = run.log.concat(beats.map(({ text }, index) => ({ id: first + index, text })));
  return { run: { ...run, log: log.length > LOG_LINES ? log.slice(-LOG_LINES) : log }, beats };
}

export function startRun(setup: RunSetup): Outcome {
  const { seed, heroId, rulebook } = setup;
  const table = tableOf(setup);
  const hero = HEROES.find(({ id }) => id === heroId);
  if (!hero) {
    throw new Error(
      `No hero "${heroId}". The heroes are ${HEROES.map(({ id }) => id).join(', ')}.`,
    );
  }
  const fault = whyUnplayable(rulebook);
  if (fault) throw new Error(fault);
  const own = table.heroLinks?.[heroId];
  const starters = rulebook.chain.filter(({ enabled }) => enabled);
  return logged(
    beginBattle({
      tableId: table.id,
      seed,
      heroId,
      skill: hero.skill,
      character: createCharacter({ name: hero.name, stats: hero.stats }),
      modifiers: effects(),
      rulebook,
      links: own ? [linkOf(own.link, own.name), ...starters] : starters,
      stage: 0,
      fought: 0,
      lives: LIVES,
      streaks: { winStreak: 0, loseStreak: 0 },
      earned: [],
      log: [],
    }),
  );
}

function fight(before: Run, start: Battle, tactic: Tactic): Outcome {
  const during = (battle: Battle): Run => ({ ...before, phase: { kind: 'battle', battle } });
  const turn = playTurn(start, tactic);
  const beats = turn.beats.map(({ text, cue, battle }): Beat => ({
    text,
    cue,
    run: during(battle),
  }));
  if (!isOver(turn.battle)) return { run: during(turn.battle), beats };
  const payout = payOut(before, turn.battle);
  return { run: payout.run, beats: beats.concat(payout.beats) };
}

function endRun(before: Run, won: boolean): Outcome {
  const run: Run = { ...before, phase: { kind: 'over', won } };
  const { name, level, xp } = run.character;
  const verdict = won ? `${name} beats the house` : `${name} is out of lives`;
  const text = `The run is over: ${verdict}, at level ${level} with ${xp} XP.`;
  return { run, beats: [{ run, cue: { kind: 'end', won }, text }] };
}

function leavePayout(run: Run, payout: Payout): Outcome {
  if (run.lives === 0) return endRun(run, false);
  if (!payout.result.won) return tableOf(run).slots ? retreat(run, payout) : beginBattle(run);
  return run.stage + 1 < tableOf(run).stages.length ? makeCamp(run, payout) : endRun(run, true);
}

function outcomeOf(run: Run, action: Action): Outcome | undefined {
  const { phase } = run;
  switch (action.type) {
    case 'continue':
      if (phase.kind === 'payout') return leavePayout(run, phase);
      return phase.kind === 'camp' && phase.offers.length === 0 ? leaveCamp(run) : undefined;
    case 'take': {
      if (phase.kind !== 'camp') return undefined;
      const boon = phase.offers[action.index];
      return boon && takeBoon(run, phase, boon);
    }
    case 'decline':
      return phase.kind === 'camp' && mayDecline(run, phase) ? decline(run, phase) : undefined;
    case 'face':
      return phase.kind === 'camp' ? { run: facing(run, action.foe), beats: [] } : undefined;
    case 'reorder':
      return phase.kind === 'camp' ? { run: reordered(run, action), beats: [] } : undefined;
    default:
      if (phase.kind !== 'battle') return undefined;
      if (action.type === 'skill' && phase.battle.cooldown > 0) return undefined;
      return fight(run, phase.battle, action.type);
  }
}

/** Plays one move. A move that the run does not allow just now gives back the very same run. */
export function act(run: Run, action: Action): Outcome {
  const outcome = outcomeOf(run, action);
  return outcome && outcome.run !== run ? logged(outcome) : { run, beats: [] };
}
