export type { Dice } from './dice/dice.js';
export type { DiceState } from './dice/dice-state.js';
export { loadedDice } from './dice/loaded-dice.js';
export { restoreDice, seededDice, type SeededDice } from './dice/seeded-dice.js';

export { createCharacter, type Character, type Creature, type Stats } from './data/character.js';
export { createFightResult, nextStreaks, type FightResult } from './data/fight-result.js';
export { facts, fightOf, type Fact, type FactValues } from './data/fight.js';

export { levelProgress, xpAtLevel, type LevelProgress } from './progression/levels.js';
export { rebaseXp } from './progression/rebase-xp.js';
export { settleBattle, type Settlement } from './progression/settle-battle.js';

export { XpBonusChain } from './xp/chain.js';
export type { Conditions } from './xp/conditions.js';
export { defaultChain } from './xp/default-chain.js';
export type { Explanation, Step } from './xp/explain.js';
export { XpBonusHandler, type HandlerOptions } from './xp/handler.js';
export { AdjustHandler } from './xp/handlers/adjust.js';
export { BonusHandler } from './xp/handlers/bonus.js';
export { CasinoHandler } from './xp/handlers/casino.js';
export { GateHandler } from './xp/handlers/gate.js';
export { GroupHandler } from './xp/handlers/group.js';
export { LevelHandler } from './xp/handlers/level.js';
export { WinStreakHandler } from './xp/handlers/win-streak.js';
export type { FactDeclaration } from './scope/own-facts.js';
export { formulaFunctions } from './scope/scope.js';
export type { ChainMode, Verdict } from './xp/verdict.js';

export * from './modifiers/index.js';

export { buildChain } from './rulebook/using/build.js';
export { builtInLinkTypes } from './rulebook/built-in-link-types.js';
export { checkRulebook, parseRulebook } from './rulebook/reading/read.js';
export { RulebookError, type RulebookProblem } from './rulebook/error.js';
export { checkExamples, type ExampleResult } from './rulebook/using/examples.js';
export { buildModifiers } from './rulebook/using/build-modifiers.js';
export type { Field } from './rulebook/fields.js';
export { formatRulebook } from './rulebook/using/format.js';
export { defineLinkType, type LinkType } from './rulebook/link-type.js';
export type {
  AnyLink,
  BuffExample,
  Example,
  FormulaLink,
  Link,
  Rulebook,
  RulebookDraft,
} from './rulebook/rulebook.js';
export { typicalFight } from './rulebook/using/typical-fight.js';

export * from './analysis/index.js';
export * from './diff/index.js';
export type { default as Fraction } from 'fraction.js';
