import { MAX_DIAGNOSTICS, type Diagnostic } from '../../diagnostic.js';
import { loadedDice, type Dice } from '../../dice/dice.js';
import type { RulebookOptions } from '../link-type.js';
import type { CompiledRulebook } from '../reading/read.js';
import { chainOf } from './build.js';
import { examplePlayer } from './examples.js';
import { statWarnings } from './stat-warnings.js';

/** Where a sound rulebook almost surely does not mean what it says, each with a remedy. */
export function warningsOf(
  compiled: CompiledRulebook,
  options: RulebookOptions = {},
): readonly Diagnostic[] {
  const inFormulas = compiled.formulas.flatMap(({ path, formula, isCondition }) =>
    formula.warnings(isCondition).map((warning) => ({ ...warning, path })),
  );
  const all = [
    ...compiled.warnings,
    ...inFormulas,
    ...statWarnings(compiled),
    ...unusedRolls(compiled, options),
  ];
  return compiled.locate(all.slice(0, MAX_DIAGNOSTICS));
}

function unusedRolls(compiled: CompiledRulebook, options: RulebookOptions): Diagnostic[] {
  const { examples = [] } = compiled.rulebook;
  let play: ReturnType<typeof examplePlayer> | undefined;
  return examples.flatMap((example, index): Diagnostic[] => {
    const { rolls = [] } = example;
    if (rolls.length === 0) return [];
    const loaded = loadedDice(...rolls);
    let used = 0;
    const dice: Dice = {
      roll(sides): number {
        used += 1;
        return loaded.roll(sides);
      },
    };
    try {
      (play ??= examplePlayer(chainOf(compiled, options)))(example, dice);
    } catch {
      // An example that fails says so itself.
      return [];
    }
    if (used === rolls.length) return [];
    const message =
      used === 0
        ? 'This fight rolls no dice, so these are never used. Remove them, or check its facts.'
        : `This fight rolls only ${used} of these ${rolls.length} dice. Remove the rest, or check its facts.`;
    const path = ['examples', index, 'rolls', ...(used > 0 ? [used] : [])];
    return [{ code: 'unused-rolls', message, parts: { used }, path }];
  });
}
