import { Budget } from '../../budget.js';
import { messageOf } from '../../checks.js';
import type { Creature } from '../../data/character.js';
import { fightOf } from '../../data/fight.js';
import { loadedDice, type Dice } from '../../dice/dice.js';
import { DEFAULT_STEPS } from '../../modifiers/buffs/definitions.js';
import type { ModifierChain } from '../../modifiers/chain.js';
import { ALLOWED } from '../../prices.js';
import type { XpBonusChain } from '../../xp/chain.js';
import type { RulebookOptions } from '../link-type.js';
import { compileRulebook, type CompiledRulebook } from '../reading/read.js';
import { LIMITS } from '../rulebook.js';
import type {
  AnyDraft,
  AnyLink,
  BuffExample,
  Example,
  FullRulebook,
  Rulebook,
  RulebookDraft,
} from '../rulebook.js';
import { buildModifiers, modifiersOf } from './build-modifiers.js';
import { chainOf } from './build.js';

/** How one of a rulebook's examples fared. For XP, both figures include the base XP. */
export interface ExampleResult {
  readonly name: string;
  /** Of a buff example, which has a result for each stat that it lists. */
  readonly stat?: string;
  readonly expected: number;
  /** `null` if the chain gave an `error` instead. */
  readonly actual: number | null;
  readonly passed: boolean;
  readonly error?: string;
}

/**
 * Runs a rulebook's examples, each with its own `rolls` and no other dice, and then its buff examples.
 * @throws RulebookError if the rulebook is not valid.
 */
export function checkExamples(rulebook: AnyDraft, options?: RulebookOptions): ExampleResult[];
// Last, so that its `Parameters` still name a draft that has a chain.
export function checkExamples(rulebook: RulebookDraft, options?: RulebookOptions): ExampleResult[];
export function checkExamples(rulebook: AnyDraft, options: RulebookOptions = {}): ExampleResult[] {
  return runExamples(compileRulebook(rulebook, options), options, messageOf);
}

/** `tell` puts in words what an example of XP throws. */
export function runExamples(
  compiled: CompiledRulebook,
  options: RulebookOptions,
  tell: (error: unknown) => string,
): ExampleResult[] {
  const { examples = [] } = compiled.rulebook;
  const play = examplePlayer(chainOf(compiled, options));
  const results = examples.map((example) => {
    const { name, rolls = [], xp: expected } = example;
    try {
      const actual = play(example, loadedDice(...rolls));
      return { name, expected, actual, passed: actual === expected };
    } catch (error) {
      return { name, expected, actual: null, passed: false, error: tell(error) };
    }
  });
  return [...results, ...checkBuffExamples(compiled)];
}

/** Runs each example that it is given, until they have taken too long between them. */
function exampleRunner(): <Result>(example: () => Result) => Result {
  const budget = new Budget(ALLOWED.examples);
  return (example) => {
    if (budget.isSpent) throw new RangeError('Not run: the examples before it took too long.');
    return budget.run(example);
  };
}

/** A function that gives all that an example's fight pays. One budget covers all its calls. */
export function examplePlayer(chain: XpBonusChain): (example: Example, dice: Dice) => number {
  const run = exampleRunner();
  return ({ given }, dice) => {
    const [player, fight] = fightOf(given);
    return fight.baseXp + run(() => chain.handle(player, fight, dice));
  };
}

/** The creature of a buff example. A stat that is not given is 0, and the level 1. */
export function creatureOf(
  { stats = {} }: Pick<Rulebook, 'stats'>,
  given: BuffExample['given'],
): Creature {
  const facts = Object.entries(given).filter(([name]) => !Object.hasOwn(stats, name));
  const own = Object.keys(stats).map((name) => [name, given[name] ?? 0]);
  return {
    name: 'The creature',
    ...{ level: 1, ...Object.fromEntries(facts) },
    stats: Object.fromEntries(own) as Creature['stats'],
  };
}

const wearing = (empty: ModifierChain, buffs: readonly string[]): ModifierChain =>
  buffs.reduce((chain, name) => chain.with(name), empty);

/** Each amount is held once for each step that takes it, which in the worst of files would fill the memory. */
function checkSize({ stats, buffs }: FullRulebook<AnyLink>, names: readonly string[]): void {
  const fed = names.flatMap((name) => Object.keys(buffs?.[name]?.stats ?? {}));
  const size = fed.reduce((sum, stat) => sum + (stats?.[stat]?.steps ?? DEFAULT_STEPS).length, 0);
  if (size <= LIMITS.stepsInAnExample) return;
  throw new RangeError(
    'Not run: its buffs feed over 200,000 steps between them. List fewer buffs.',
  );
}

export function explainBuffExample(
  rulebook: FullRulebook<AnyLink>,
  { given, buffs }: Pick<BuffExample, 'given' | 'buffs'>,
): ReturnType<ModifierChain['explain']> {
  checkSize(rulebook, buffs);
  return wearing(buildModifiers(rulebook), buffs).explain(creatureOf(rulebook, given));
}

function checkBuffExamples(compiled: CompiledRulebook): ExampleResult[] {
  const { rulebook } = compiled;
  if (!rulebook.buffExamples) return [];
  const empty = modifiersOf(compiled);
  const run = exampleRunner();
  return rulebook.buffExamples.flatMap(({ name, given, buffs, stats }): ExampleResult[] => {
    const rows = Object.entries(stats).map(([stat, expected]) => ({ name, stat, expected }));
    try {
      checkSize(rulebook, buffs);
      const found = run(() => wearing(empty, buffs).handle(creatureOf(rulebook, given)).stats);
      return rows.map((row) => {
        const actual = found[row.stat] as number;
        return { ...row, actual, passed: actual === row.expected };
      });
    } catch (error) {
      return rows.map((row) => ({ ...row, actual: null, passed: false, error: messageOf(error) }));
    }
  });
}
