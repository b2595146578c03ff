import { messageOf } from '../../checks.js';
import type { Character } from '../../data/character.js';
import type { FactValues } from '../../data/fight-of.js';
import { createFightResult, type FightResult } from '../../data/fight-result.js';
import type { Dice } from '../../dice/dice.js';
import { checkValue } from '../../scope/own-facts.js';
import type { Situation } from '../../scope/scope.js';
import { checkRulebook } from '../reading/check.js';
import { fieldOfFact } from '../reading/condition-reader.js';
import type { RulebookOptions } from '../link-type.js';
import type { RulebookDraft } from '../rulebook.js';
import { typicalFormula } from '../reading/typical-formula.js';

/**
 * A rulebook's `typicalFight` as the `fight` of `pace`.
 * @throws RulebookError if the rulebook is not valid.
 */
export function typicalFight(
  rulebook: RulebookDraft,
  options: RulebookOptions = {},
): (player: Character, dice: Dice) => FactValues {
  const checked = checkRulebook(rulebook, options);
  if (!checked.typicalFight) {
    throw new TypeError(
      'Add a "typicalFight" to the rulebook, such as { "baseXp": "20 * level" }.',
    );
  }
  const names = Object.keys(checked.typicalFight);
  const makers = Object.entries(checked.typicalFight).map(([name, value], index) => {
    const field = fieldOfFact(name, checked);
    const isValue =
      typeof value !== 'string' || (field.kind === 'choice' && field.of.includes(value));
    const make: (situation: Situation) => FactValues[string] = isValue
      ? () => value
      : typicalFormula(value, [name, ...names.slice(index + 1)], checked);
    return { name, make, declared: checked.facts?.[name] };
  });
  const usual = createFightResult();

  return (player, dice) => {
    const fight: Record<string, FactValues[string]> = { ...usual };
    const situation = { player, fight: fight as unknown as FightResult, dice, total: 0 };
    for (const { name, make, declared } of makers) {
      try {
        const value = make(situation);
        if (name === 'levelGap') fight.enemyLevel = player.level + Number(value);
        else fight[name] = declared ? checkValue(name, declared, value) : value;
      } catch (cause) {
        throw new Error(`typicalFight.${name}: ${messageOf(cause)}`, { cause });
      }
    }
    return fight;
  };
}
