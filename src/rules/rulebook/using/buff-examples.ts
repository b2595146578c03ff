import { messageOf } from '../../checks.js';
import type { Creature } from '../../data/character.js';
import type { ModifierChain } from '../../modifiers/chain.js';
import type { CompiledRulebook } from '../reading/read.js';
import type { AnyLink, BuffExample, FullRulebook, Rulebook } from '../rulebook.js';
import { buildModifiers, modifiersOf } from './build-modifiers.js';
import { exampleRunner } from './play-examples.js';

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

export function explainBuffExample(
  rulebook: FullRulebook<AnyLink>,
  { given, buffs }: Pick<BuffExample, 'given' | 'buffs'>,
): ReturnType<ModifierChain['explain']> {
  return wearing(buildModifiers(rulebook), buffs).explain(creatureOf(rulebook, given));
}

export function checkBuffExamples(compiled: CompiledRulebook): ExampleResult[] {
  const { rulebook } = compiled;
  if (!rulebook.buffExamples) return [];
  const empty = modifiersOf(compiled);
  const run = exampleRunner();
  return rulebook.buffExamples.flatMap(({ name, given, buffs, stats }): ExampleResult[] => {
    const rows = Object.entries(stats).map(([stat, expected]) => ({ name, stat, expected }));
    try {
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
