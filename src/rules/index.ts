export { loadedDice, type Dice } from './dice/dice.js';
export { restoreDice, seededDice, type DiceState, type SeededDice } from './dice/seeded-dice.js';

export { createCharacter, type Character, type Creature, type Stats } from './data/character.js';
export { createFightResult, nextStreaks, type FightResult } from './data/fight-result.js';
export { facts, fightOf, type Fact, type FactValues } from './data/fight.js';

export { levelProgress, rebaseXp, xpAtLevel, type LevelProgress } from './progression/levels.js';
export { settleBattle, type Settlement } from './progression/settle-battle.js';

export { defaultChain, XpBonusChain } from './xp/chain.js';
export type { Conditions } from './xp/conditions.js';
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

export { AddPercent, AddStat, CapStat, DoubleAttack, DoubleDefence } from './modifiers/built-in.js';
// Many games have a `Buff` and a `Stat` of their own.
export type {
  Buff as BuffDefinition,
  Stat as StatDefinition,
} from './modifiers/buffs/definitions.js';
export type {
  BuffOptions,
  StatExplanation,
  StatStep,
  StatStepResult,
} from './modifiers/buffs/definitions.js';
export { ModifierChain } from './modifiers/chain.js';
export { optionsOf } from './modifiers/entry.js';
export type { ModifierTypes, SavedModifier, SavedModifiers } from './modifiers/format.js';
export { CreatureModifier, type ModifierContext } from './modifiers/modifier.js';
export { NoBonuses, ScaleStat } from './modifiers/built-in.js';
export type { AnyModifierOptions, ModifierOptions } from './modifiers/options.js';
export type { StatRule } from './modifiers/stat-rules.js';
export type { ModifierStep } from './modifiers/walk.js';

export { loadRules } from './actor/load-rules.js';
export type { Actor, LoadedRules, SavedActor } from './actor/types.js';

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

export { audit, type Finding } from './analysis/audit/audit.js';
export { AnalysisError } from './budget.js';
export { toDecimal } from './analysis/odds/weights.js';
export { levelTable, type LevelRow } from './analysis/pace/level-table.js';
export { odds, type LinkOdds, type Odds } from './analysis/odds/odds.js';
export { bestOrder, compareOrders, type RankedOrder } from './analysis/odds/orders.js';
export { pace, type LevelPace } from './analysis/pace/pace.js';
export { diffRulebooks } from './diff/diff.js';
export type { RulebookDiff } from './diff/result.js';
export type { default as Fraction } from 'fraction.js';
