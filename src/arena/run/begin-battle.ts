import { seededDice } from '../../rules/index.js';
import { createFighter } from '../battle/fighter.js';
import { describeIntent } from '../battle/intent.js';
import { chooseIntent } from '../battle/turn.js';
import { NOTE, type Outcome } from '../beats.js';
import { foeOf } from '../content/foes.js';
import { stageOf, stakeOf, tableOf } from '../content/tables.js';
import { effects } from '../modifiers.js';
import type { Battle, Run } from '../state.js';

/** Starts the battle of the run's stage, with the hero at full health. */
export function beginBattle(before: Omit<Run, 'phase'>): Outcome {
  const { id, name, level, baseXp, stats, traits = effects(), pattern } = foeOf(before);
  const [stake, { marked }] = [stakeOf(before), stageOf(before)];
  const { character } = before;
  const dice = seededDice(before.seed).fork(`battle ${before.fought}`);
  const intent = chooseIntent(pattern, 0, dice);
  const battle: Battle = {
    hero: createFighter(
      before.heroId,
      { name: character.name, stats: character.stats },
      before.modifiers,
    ),
    enemy: createFighter(id, { name, stats }, traits),
    enemyLevel: level,
    baseXp,
    ...(stake && { stake }),
    ...(marked && { marked }),
    pattern,
    intent,
    skill: before.skill,
    cooldown: 0,
    rounds: 0,
    damageDealt: 0,
    damageTaken: 0,
    dice: dice.state(),
  };
  const run: Run = { ...before, phase: { kind: 'battle', battle } };
  const foe = `${name}, level ${level}, ${battle.enemy.health} health`;
  const terms = stake
    ? ` The stake is ${stake} XP${marked ? ', and a miss costs a life' : ''}.`
    : '';
  return {
    run,
    beats: [
      {
        run,
        cue: { kind: 'enter' },
        text: `Battle ${run.stage + 1} of ${tableOf(run).stages.length}: ${foe}.${terms}`,
      },
      { run, cue: NOTE, text: describeIntent(battle) },
    ],
  };
}
