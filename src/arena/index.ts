export { intentDamage, intentEffects } from './battle/intent.js';
export { forecast, isOver, type Forecast, type Tactic } from './battle/turn.js';
export type { Beat, Cue, Outcome } from './beats.js';
export { playtestRun, type Playtest } from './bot/play.js';
export { effectIfWon } from './chain/factor.js';
export { nextFight } from './chain/fight.js';
export { HOUSE_ID, playedLinks, printOf, quoteOf } from './chain/played.js';
export { assumedFacts, chanceIfWonBy, nextOdds, type Prospect } from './chain/prospects.js';
export { earnings, slotted, xpChainOf } from './chain/xp-chain.js';
export { classicRulebook } from './content/classic-rules.js';
export { BATTLES } from './content/classic.js';
export { foeAt, foeOf } from './content/foes.js';
export { PRIZES } from './content/high-stakes/prizes.js';
export { HEROES, type Hero } from './content/heroes.js';
export type { Family } from './content/card.js';
export type { Table } from './content/table.js';
export { cardOf, cardsOf, stageOf, stakeOf, tableOf, TABLES } from './content/tables.js';
export { describeModifier, STAT_NAMES, statOf } from './describe-modifier.js';
export { chainOf, statsOf } from './modifiers.js';
export { moved } from './moved.js';
export { facing, isPrize, mayDecline, reordered, withBoon, type Reorder } from './run/camp.js';
export { describeReward, levelsOf } from './run/levels.js';
export { describeSum, overshoot } from './run/payout.js';
export { FACTS } from './content/facts.js';
export { missingFacts, whyUnplayable } from './run/playable.js';
export { act, startRun, type Action, type RunSetup } from './run/run.js';
export { SaveError } from './save/error.js';
export { readSave, writeSave } from './save/format.js';
export {
  bestOf,
  readRecords,
  resultOf,
  withResult,
  writeRecords,
  type Result,
} from './save/records.js';
export { LIVES } from './state.js';
export type * from './state.js';
