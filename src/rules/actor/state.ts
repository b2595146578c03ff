// An actor's state: how what a game gives changes it, and how it is saved.
import { onlyKeys, record, showAll, storedVersion, wholeNumber } from '../checks.js';
import type { Character } from '../data/character.js';
import type { Streaks } from '../data/fight-result.js';
import type { FactValues, Given } from '../data/fight.js';
import { loadChain, saveAsVersion4, type ModifierChain } from '../modifiers/chain.js';
import type { ModifierTypes } from '../modifiers/format.js';
import { afterPay, xpAtLevel } from '../progression/levels.js';
import type { XpBonusChain } from '../xp/chain.js';
import type { NameChecker } from './names.js';
import type { SavedActor } from './types.js';

/** What all the actors of one rulebook share. It is frozen, so that no store wraps it in a Proxy. */
export interface Shared {
  readonly names: NameChecker;
  readonly chain: XpBonusChain;
  readonly noBuffs: ModifierChain;
  readonly levels: readonly number[] | undefined;
  /** A creature of level 1 that has every stat of the file, at 0. */
  readonly blank: Character;
  /** The file has a fact called `xp`, so a stat may change with any XP. */
  readonly readsXp: boolean;
}

/** All that there is to an actor. */
export interface ActorState extends Streaks {
  readonly level: number;
  readonly xp: number;
  readonly given: Given;
  readonly modifiers: ModifierChain;
}

type Settable = Pick<ActorState, 'given' | 'level' | 'xp'>;

/** The state with these changes checked and made. `given` is the same object if nothing in it changes. */
export function afterSet(
  { names, levels }: Shared,
  before: Settable,
  changes: FactValues,
): Settable {
  let { given } = before;
  const growth: { level?: unknown; xp?: unknown } = {};
  for (const [name, value] of Object.entries(record('What an actor is given', changes))) {
    if (name === 'level' || (name === 'xp' && !names.isStat(name))) growth[name] = value;
    else if (value === undefined) names.checkOwnName(name);
    else if (given[name] !== value) given = { ...given, [name]: names.checkOwn(name, value) };
  }
  const level = growth.level === undefined ? undefined : wholeNumber('level', growth.level, 1);
  const xp = growth.xp === undefined ? undefined : wholeNumber('xp', growth.xp);
  if (!levels || (level === undefined && xp === undefined)) {
    return { given, level: level ?? before.level, xp: xp ?? before.xp };
  }
  if (xp === undefined)
    return { given, level: level as number, xp: xpAtLevel(level as number, levels) };
  const reached = afterPay({ level: 1, xp }, 0, levels).level;
  if (level === undefined || level === reached) return { given, level: reached, xp };
  throw new RangeError(
    `${xp} XP is level ${reached}, not level ${level}. Give only one of the two.`,
  );
}

const VERSION = 1;
const KEYS = ['version', 'level', 'xp', 'winStreak', 'loseStreak', 'given', 'modifiers'];

export function saveActor(state: ActorState): SavedActor {
  const { level, xp, winStreak, loseStreak, given } = state;
  const modifiers = saveAsVersion4(state.modifiers);
  return { version: VERSION, level, xp, winStreak, loseStreak, given: { ...given }, modifiers };
}

/** The level stays as it was saved, whatever the levels have become: the next XP makes up any that are due. */
export function readSavedActor(
  saved: unknown,
  { names, noBuffs }: Shared,
  types: ModifierTypes,
): ActorState {
  if (typeof saved === 'string') throw new TypeError('It is text. Give JSON.parse(text).');
  const { version, level, xp, winStreak, loseStreak, given, modifiers } = record('It', saved);
  storedVersion('It', version, VERSION);
  onlyKeys('It', saved, KEYS);
  const missing = KEYS.filter((key) => !(key in (saved as object)));
  if (missing.length > 0) throw new TypeError(`It lacks ${showAll(missing)}.`);
  const streaks = {
    winStreak: wholeNumber('winStreak', winStreak),
    loseStreak: wholeNumber('loseStreak', loseStreak),
  };
  if (streaks.winStreak > 0 && streaks.loseStreak > 0) {
    throw new RangeError('It has both a winStreak and a loseStreak.');
  }
  const own = Object.entries(record('given', given)).map(([name, value]) => [
    name,
    names.checkOwn(name, value),
  ]);
  return {
    ...streaks,
    level: wholeNumber('level', level, 1),
    xp: wholeNumber('xp', xp),
    given: Object.fromEntries(own) as Given,
    modifiers: loadChain(modifiers, types, noBuffs.$book),
  };
}
