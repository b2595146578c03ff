import { nonBlank, onlyKeys, record, wholeNumber } from '../checks.js';
import type { Creature, Stats } from '../data/creature.js';

/** The last argument of every modifier. */
export interface ModifierOptions {
  /** Copies with one id stack, and `without` removes them together. */
  readonly id?: string | undefined;
  /** The name shown to people. */
  readonly label?: string | undefined;
  /** How many `tick`s it lasts, 1 or more. Default: for ever. */
  readonly turns?: number | undefined;
  /** How many copies of its id a chain may hold, 1 or more. Default: any number. */
  readonly maxStacks?: number | undefined;
}

/** A modifier as JSON: its type, its options, and its own fields. */
export interface SavedModifier extends ModifierOptions {
  readonly type: string;
  readonly [field: string]: unknown;
}

const LAST_ARGUMENT = "A modifier's last argument";

/** A buff, debuff or curse. Extend it and write `modify`. */
export abstract class CreatureModifier {
  /** Names the class in JSON. */
  readonly type: string;
  readonly id: string;
  readonly label: string;
  /** The turns it has left, or `undefined` if it is permanent. */
  readonly turns: number | undefined;
  readonly maxStacks: number | undefined;

  /** The id defaults to `type`, and the label to the id. */
  constructor(type: string, options: ModifierOptions = {}) {
    this.type = nonBlank("A modifier's type", type);
    const checked = checkOptions(type, record(LAST_ARGUMENT, options));
    this.id = checked.id;
    this.label = checked.label;
    this.turns = checked.turns;
    this.maxStacks = checked.maxStacks;
  }

  /**
   * The new values of the stats it changes, or `'stop'` to end the chain. `creature` already has the
   * effect of the modifiers before this one.
   */
  abstract modify(creature: Creature): Partial<Stats> | 'stop';

  /** Its own fields for JSON: by default every public one. Override it to save `#private` ones. */
  toJSON(): object {
    return { ...this };
  }
}

export function checkOptions(
  type: string,
  { id = type, label = id, turns, maxStacks }: ModifierOptions,
): Pick<CreatureModifier, keyof ModifierOptions> {
  return {
    id: nonBlank("A modifier's id", id),
    label: nonBlank("A modifier's label", label),
    turns: turns === undefined ? undefined : wholeNumber('turns', turns, 1),
    maxStacks: maxStacks === undefined ? undefined : wholeNumber('maxStacks', maxStacks, 1),
  };
}

/** The options of a built-in modifier, with its usual id and label where none is given. */
export function named(options: ModifierOptions, id: string, label: string): ModifierOptions {
  onlyKeys(LAST_ARGUMENT, options, ['id', 'label', 'turns', 'maxStacks']);
  return { ...options, id: options.id ?? id, label: options.label ?? label };
}
