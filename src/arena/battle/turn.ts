import { DoubleAttack, restoreDice, type Dice } from '../../rules/index.js';
import { NOTE } from '../beats.js';
import { effects } from '../modifiers.js';
import { itemAt, pickOne } from '../pick.js';
import type { Battle, Move } from '../state.js';
import { Exchange, type BattleBeat } from './exchange.js';
import { benefitsFrom } from './fighter.js';
import { describeIntent } from './intent.js';

export type Tactic = 'strike' | 'guard' | 'skill';

const STRIKE: Move = { name: 'Strike', power: 100 };
const LUCKY_STRIKE: Move = { name: 'Strike', power: 150 };
const RIPOSTE = effects(new DoubleAttack({ id: 'riposte', label: 'Riposte', turns: 1 }));

export const isOver = ({ hero, enemy }: Battle): boolean => hero.health === 0 || enemy.health === 0;

function heroActs(turn: Exchange, tactic: Tactic, lucky: boolean): void {
  const before = turn.battle;
  if (tactic === 'strike' && lucky) turn.note({ sixes: turn.feats.sixes + 1 });
  if (tactic === 'guard') {
    turn.tell(`${turn.name('hero')} guards.`, { kind: 'guard' });
    turn.age('hero');
  } else if (tactic === 'skill') turn.perform('hero', turn.battle.skill.move, 'heavy');
  else if (lucky) turn.perform('hero', LUCKY_STRIKE, 'lucky');
  else turn.perform('hero', STRIKE, 'plain');
  if (turn.battle.enemy.health > 0) return;
  if (tactic === 'skill') turn.note({ finisher: 'skill' });
  else turn.note({ finisher: benefitsFrom(before.hero, 'riposte') ? 'riposte' : 'strike' });
}

function enemyActs(turn: Exchange, tactic: Tactic): void {
  const { intent, skill } = turn.battle;
  if (tactic === 'skill' && skill.move.stun) {
    turn.tell(`${turn.name('enemy')} is stunned, and loses ${intent.name}.`, { kind: 'stunned' });
    turn.age('enemy');
  } else if (tactic === 'guard') {
    turn.perform('enemy', intent, 'guarded');
    if (!intent.heavy || isOver(turn.battle)) return;
    turn.note({ guards: turn.feats.guards + 1 });
    turn.affect('hero', RIPOSTE, false);
  } else turn.perform('enemy', intent, intent.heavy ? 'heavy' : 'plain');
}

function exchange(battle: Battle, tactic: Tactic, lucky: boolean): Exchange {
  const cooldown = tactic === 'skill' ? battle.skill.cooldown : Math.max(0, battle.cooldown - 1);
  const turn = new Exchange({ ...battle, cooldown, rounds: battle.rounds + 1 });
  heroActs(turn, tactic, lucky);
  if (!isOver(turn.battle)) enemyActs(turn, tactic);
  return turn;
}

export function chooseIntent(pattern: Move[][], rounds: number, dice: Dice): Move {
  return pickOne(itemAt(pattern, rounds % pattern.length), dice);
}

/** The hero acts, then the enemy does what it showed and shows its next move. */
export function playTurn(battle: Battle, tactic: Tactic): { battle: Battle; beats: BattleBeat[] } {
  const dice = restoreDice(battle.dice);
  // Rolled whatever the tactic, so a seed gives the enemy the same moves however the hero plays.
  const turn = exchange(battle, tactic, dice.roll(6) === 6);
  if (!isOver(turn.battle)) {
    const intent = chooseIntent(battle.pattern, turn.battle.rounds, dice);
    turn.battle = { ...turn.battle, intent, dice: dice.state() };
    turn.tell(describeIntent(turn.battle), NOTE);
  }
  return { battle: turn.battle, beats: turn.beats };
}

/** The battle as it would end if this blow felled the enemy. */
export function wonBy(battle: Battle, blow: 'strike' | 'skill', lucky = false): Battle {
  return exchange({ ...battle, enemy: { ...battle.enemy, health: 1 } }, blow, lucky).battle;
}

export interface Forecast {
  dealt: number;
  taken: number;
  wins: boolean;
  loses: boolean;
  /** It earns a riposte that no curse cuts off. */
  ripostes: boolean;
}

/** What a tactic does this turn, with or without a lucky six. It rolls nothing. */
export function forecast(battle: Battle, tactic: Tactic, lucky = false): Forecast {
  const after = exchange(battle, tactic, lucky).battle;
  return {
    dealt: after.damageDealt - battle.damageDealt,
    taken: after.damageTaken - battle.damageTaken,
    wins: after.enemy.health === 0,
    loses: after.hero.health === 0,
    ripostes: tactic === 'guard' && benefitsFrom(after.hero, 'riposte'),
  };
}
