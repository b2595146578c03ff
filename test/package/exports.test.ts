import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, inject, it } from 'vitest';

// Programs are written against these names: add to the lists, but never take from them.
const VALUES = `AddPercent AddStat AdjustHandler AnalysisError BonusHandler CapStat CasinoHandler
  CreatureModifier DoubleAttack DoubleDefence GateHandler GroupHandler LevelHandler
  ModifierChain NoBonuses RulebookError ScaleStat WinStreakHandler XpBonusChain
  XpBonusHandler audit bestOrder buildChain buildModifiers builtInLinkTypes
  checkExamples checkRulebook compareOrders createCharacter createFightResult
  defaultChain defineLinkType diffRulebooks facts fightOf formatRulebook
  formulaFunctions levelProgress levelTable loadRules loadedDice nextStreaks odds optionsOf
  pace parseRulebook rebaseXp restoreDice seededDice settleBattle toDecimal
  typicalFight xpAtLevel`.split(/\s+/);
const TYPES =
  `Actor LoadedRules SavedActor AnyLink AnyModifierOptions BuffDefinition BuffExample BuffOptions ChainMode Character
  Conditions Creature Dice DiceState Example ExampleResult Explanation Fact
  FactDeclaration FactValues Field FightResult Finding FormulaLink Fraction
  HandlerOptions LevelPace LevelProgress LevelRow Link LinkOdds LinkType
  ModifierContext ModifierOptions ModifierStep ModifierTypes Odds RankedOrder
  Rulebook RulebookDiff RulebookDraft RulebookProblem SavedModifier SavedModifiers
  SeededDice Settlement StatDefinition StatExplanation StatRule StatStep StatStepResult Stats
  Step Verdict`.split(/\s+/);

const index = join(inject('consumer'), 'node_modules/xp-chain/lib/rules/index');
const program = ts.createProgram([`${index}.d.ts`], {
  module: ts.ModuleKind.NodeNext,
  noLib: true,
});
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(
  checker.getSymbolAtLocation(program.getSourceFile(`${index}.d.ts`)!)!,
);

describe('the exports', () => {
  it('are the released ones', async () => {
    expect(Object.keys(await import(`${index}.js`)).sort()).toEqual(VALUES);
    expect(exported.map(({ name }) => name).sort()).toEqual([...VALUES, ...TYPES].sort());
  });

  it('each have a doc comment', () => {
    const bare = exported.filter(
      (symbol) => checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length === 0,
    );
    expect(bare.map(({ name }) => name)).toEqual([]);
  });
});
