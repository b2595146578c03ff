import * as v from 'valibot';
import {
  checkRulebook,
  createFightResult,
  ModifierChain,
  restoreDice,
  type DiceState,
  type FightResult,
  type SavedModifiers,
} from '../../rules/index.js';
import { isBuff, type FullLink, type FullRulebook } from '../../rules/internal.js';
import { scopeOf } from '../chain/xp-chain.js';
import { chainOf, saveChain } from '../modifiers.js';
import { itemAt } from '../pick.js';

/** Far above what play can reach, and low enough that no sum of them stops being exact. */
const MOST = 1e13;

export const whole = (min = 0, max = MOST): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

export const change = whole(-MOST);
export const text = v.string();
export const name = v.pipe(v.string(), v.regex(/\S/, 'Must not be blank'));

export const stats = v.object({
  attack: whole(0, 1e9),
  defence: whole(0, 1e9),
  maxHealth: whole(1, 1e9),
});

/** A part that the rules package knows how to check: `read` throws if it is wrong. */
function checkedBy<T>(read: (value: unknown) => T): v.GenericSchema<unknown, T> {
  return v.pipe(
    v.unknown(),
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      try {
        return read(dataset.value);
      } catch (error) {
        addIssue({ message: error instanceof Error ? error.message : String(error) });
        return NEVER;
      }
    }),
  );
}

const PROBE = { name: 'A fighter', stats: { attack: 1, defence: 1, maxHealth: 1 } };

export const modifiers = checkedBy((value) => {
  const chain = chainOf((value ?? {}) as SavedModifiers);
  // One by one, since a curse would hide a later modifier of a stat that fighters lack.
  for (const one of chain.modifiers) if (!isBuff(one)) new ModifierChain([one]).handle(PROBE);
  return saveChain(chain);
});

export const dice = checkedBy((value) => restoreDice(value as DiceState).state());
export const fightResult = checkedBy((value) => createFightResult(value as FightResult));
export const rulebook = checkedBy((value) => checkRulebook(value));

/** A link's formulas may name the facts, values and tables of the run's rulebook. */
export function linksIn(rules: FullRulebook): {
  link: v.GenericSchema<unknown, FullLink>;
  links: v.GenericSchema<unknown, FullLink[]>;
} {
  const check = (chain: unknown): FullLink[] => [
    ...checkRulebook({ ...scopeOf(rules), chain }).chain,
  ];
  return {
    link: checkedBy((value) => itemAt(check([value]), 0)),
    links: v.pipe(
      checkedBy(check),
      v.check(
        (chain) => chain.every(({ enabled }) => enabled),
        'A link in play cannot be disabled',
      ),
    ),
  };
}
