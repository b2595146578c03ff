import { readFileSync } from 'node:fs';
import { createFighter } from '../../src/arena/battle/fighter.js';
import { goodBot } from '../../src/arena/bot/bots.js';
import { botAction, playRun } from '../../src/arena/bot/play.js';
import { act, startRun, type Battle, type Phase, type Run } from '../../src/arena/index.js';
import type { Move, Stats } from '../../src/arena/index.js';
import { effects } from '../../src/arena/modifiers.js';
import { checkRulebook, parseRulebook, seededDice } from '../../src/rules/index.js';
import type { CreatureModifier, Rulebook } from '../../src/rules/index.js';

export const preset = (name: string) =>
  parseRulebook(readFileSync(new URL(`../../assets/rulebooks/${name}.json`, import.meta.url)));

export const CLASSIC = preset('classic');

export const rules = (chain: object[], more = {}) => checkRulebook({ version: 1, chain, ...more });

export const newRun = (rulebook: Rulebook = CLASSIC, seed = 'test', heroId = 'knight') =>
  startRun({ seed, heroId, rulebook }).run;

/** Every state of the good bot's run. */
export const botRun = (seed: string, heroId = 'knight', rulebook = CLASSIC) => [
  ...playRun({ seed, heroId, rulebook }, goodBot),
];

/** The good bot plays the run to its end. */
export function playOn(start: Run, afterMove = (run: Run) => run) {
  let run = start;
  while (run.phase.kind !== 'over') run = afterMove(act(run, botAction(run, goodBot)).run);
  return run;
}

export function phaseOf<Kind extends Phase['kind']>({ phase }: Run, kind: Kind) {
  if (phase.kind !== kind) throw new Error(`Expected the ${kind} phase, not ${phase.kind}`);
  return phase as Extract<Phase, { kind: Kind }>;
}

export const logOf = ({ log }: Run) => log.map(({ text }) => text);

/** Ends the run's battle with one more blow, whatever the dice. */
export function finish(run: Run, won: boolean) {
  const { battle } = phaseOf(run, 'battle');
  const rigged: Battle = {
    ...battle,
    intent: { name: 'Poke', power: 100 },
    hero: { ...battle.hero, health: 1 },
    enemy: { ...battle.enemy, health: won ? 1 : 1e6 },
  };
  return act({ ...run, phase: { kind: 'battle', battle: rigged } }, { type: 'strike' });
}

export const win = (run: Run) => finish(run, true).run;
export const lose = (run: Run) => finish(run, false).run;
export const onward = (run: Run) => act(run, { type: 'continue' }).run;
export const take = (run: Run, index = 0) => act(run, { type: 'take', index }).run;

/** Wins the battle, takes the first boon, which is never a link, and starts the next battle. */
export const winAndGoOn = (run: Run) => onward(take(onward(win(run))));

/** The first seed of 1, 2, 3, … that passes the test. */
export function seedWhere(test: (seed: string) => boolean) {
  for (let seed = 1; seed <= 1000; seed++) if (test(`${seed}`)) return `${seed}`;
  throw new Error('No seed up to 1,000 fits.');
}

/** Dice whose next d6 is, or is not, a lucky six. */
export const diceFor = (lucky: boolean) =>
  seededDice(seedWhere((seed) => (seededDice(seed).roll(6) === 6) === lucky)).state();

export const fighter = (name: string, stats: Partial<Stats>, ...modifiers: CreatureModifier[]) =>
  createFighter(
    name,
    { name, stats: { attack: 10, defence: 0, maxHealth: 100, ...stats } },
    effects(...modifiers),
  );

/** Two fighters of attack 10, defence 0 and health 100. The enemy always makes `move`. */
export function duel(changes: Partial<Battle> = {}, move: Move = { name: 'Poke', power: 100 }) {
  const { battle } = phaseOf(newRun(), 'battle');
  const sides = { hero: fighter('Hero', {}), enemy: fighter('Foe', {}) };
  return { ...battle, ...sides, intent: move, pattern: [[move]], dice: diceFor(false), ...changes };
}
