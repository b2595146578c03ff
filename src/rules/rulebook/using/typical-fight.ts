import { messageOf, record } from '../../checks.js';
import type { Character } from '../../data/character.js';
import { createFightResult, type FightResult } from '../../data/fight-result.js';
import { CAREER_FACTS, ENEMY_FACTS, setFact } from '../../data/fight.js';
import type { FactValue, FactValues } from '../../data/fight.js';
import type { Dice } from '../../dice/dice.js';
import { checkValue } from '../../scope/own-facts.js';
import type { Situation } from '../../scope/situation.js';
import type { RulebookOptions } from '../link-type.js';
import { compileRulebook, type CompiledRulebook } from '../reading/read.js';
import { facesOf } from '../reading/typical-reader.js';
import type { AnyDraft, RulebookDraft, Weights } from '../rulebook.js';

type Maker = (situation: Situation) => FactValue;

/**
 * A rulebook's `typicalFight` as the `fight` of `pace`.
 * @throws RulebookError if the rulebook is not valid.
 */
export function typicalFight(
  rulebook: AnyDraft,
  options?: RulebookOptions,
): (player: Character, dice: Dice) => FactValues;
// Last, so that its `Parameters` still name a draft that has a chain.
export function typicalFight(
  rulebook: RulebookDraft,
  options?: RulebookOptions,
): (player: Character, dice: Dice) => FactValues;
export function typicalFight(
  rulebook: AnyDraft,
  options: RulebookOptions = {},
): (player: Character, dice: Dice) => FactValues {
  return typicalFightOf(compileRulebook(rulebook, options));
}

export function typicalFightOf({
  rulebook: { typicalFight: given, facts },
  formulas,
}: CompiledRulebook): (player: Character, dice: Dice) => FactValues {
  if (!given) {
    throw new TypeError(
      'Add a "typicalFight" to the rulebook, such as { "baseXp": "20 * level" }.',
    );
  }
  const own = formulas.filter(({ path }) => path[0] === 'typicalFight');
  const makers = Object.entries(given).map(([name, value]) => {
    const declared = facts?.[name];
    const evaluate = own.find(({ path }) => path[1] === name)?.formula.evaluate as
      Maker | undefined;
    const make: Maker =
      typeof value === 'object'
        ? byWeight(value, (declared as { of: readonly string[] }).of)
        : (evaluate ?? ((): FactValue => value));
    return { name, make, declared };
  });
  const usual = createFightResult();

  const next = (player: Character, dice: Dice): FactValues => {
    const fight: Record<string, FactValue> = { ...usual };
    const situation = { player, fight: fight as unknown as FightResult, dice, total: 0 };
    for (const { name, make, declared } of makers) {
      try {
        const value = make(situation);
        setFact(fight, player.level, name, declared ? checkValue(name, declared, value) : value);
      } catch (cause) {
        throw new Error(`typicalFight.${name}: ${messageOf(cause)}`, { cause });
      }
    }
    return fight;
  };
  typicalFights.add(next);
  return next;
}

const typicalFights = new WeakSet<object>();

export function isTypicalFight(fight: object): boolean {
  return typicalFights.has(fight);
}

function byWeight(weights: Weights, choices: readonly string[]): Maker {
  const faces = facesOf(weights, choices);
  const sides = faces.at(-1)?.upTo as number;
  return ({ dice }) => {
    const face = sides === 1 ? 1 : dice.roll(sides);
    return faces.find(({ upTo }) => face <= upTo)?.choice as string;
  };
}

/** The rulebook with some facts of its typical fight held at one value. */
export function withFactsHeld<Draft extends AnyDraft>(rulebook: Draft, given: FactValues): Draft {
  const held = Object.entries(record('given', given)).filter(([, value]) => value !== undefined);
  if (held.length === 0) return rulebook;
  const names = held.flatMap(([name]) => (ENEMY_FACTS.includes(name) ? ENEMY_FACTS : name));
  const kept = CAREER_FACTS.find((name) => names.includes(name));
  if (kept) throw new TypeError(`A career keeps ${kept} by itself, so it cannot be held.`);
  const others = Object.entries(rulebook.typicalFight ?? {}).filter(
    ([name]) => !names.includes(name),
  );
  // The held facts come first, so that every formula sees them.
  return { ...rulebook, typicalFight: Object.fromEntries([...held, ...others]) };
}
