import { isRecord, nonBlank, onlyKeys, record } from '../checks.js';
import type { Creature, Stats } from '../data/character.js';
import { hidden, hide } from '../data/hidden.js';
import { BASIC_OPTIONS, checkBasics, checkExtras, EXTRA_OPTIONS, isExtra } from './options.js';
import type { AnyModifierOptions, ExtraOptions } from './options.js';
import { defineBasics } from './overrides.js';

/** The second argument of `modify`. */
export interface ModifierContext<Base extends Creature = Creature> {
  /** The creature before any modifier. */
  readonly base: Base;
  /** The turns that the modifier has left, or `undefined` if it is permanent. */
  readonly turns: number | undefined;
}

/** What a built-in modifier is when neither its options nor a subclass say otherwise. */
export interface Defaults {
  readonly id: string;
  readonly label: string;
  /** Has the built-in `modify`. */
  readonly prototype: Pick<CreatureModifier, 'modify'>;
}

const BRAND = Symbol.for('xp-chain.modifier');
const EXTRAS = Symbol.for('xp-chain.modifier.extras');
const DEFAULTS = Symbol.for('xp-chain.modifier.usual');
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const LAST_ARGUMENT = "A modifier's last argument";

/** A buff, debuff or curse. Extend it and write `modify`. */
export abstract class CreatureModifier {
  /** Names the class in JSON. */
  readonly type: string;
  declare readonly id: string;
  declare readonly label: string;
  /** The turns it has left, or `undefined` if it is permanent. */
  declare readonly turns: number | undefined;
  declare readonly maxStacks: number | undefined;

  /** The id defaults to `type`, and the label to the id. */
  constructor(type: string, options: AnyModifierOptions = {}) {
    this.type = nonBlank("A modifier's type", type);
    defineBasics(this, checkBasics(type, record(LAST_ARGUMENT, options)));
    hide(this, DEFAULTS, (options as { [DEFAULTS]?: Defaults })[DEFAULTS]);
    // A value that is no option of ours, such as `priority: 'high'`, is meant for the class.
    const ours = EXTRA_OPTIONS.filter((name) => isExtra(name, options[name]));
    if (ours.length > 0) setExtras(this, pick(options, ours));
  }

  /**
   * The new values of the stats it changes, `'pass'` to do nothing, or `'stop'` to end the chain.
   * `creature` already has the effect of the modifiers before this one. A chain always gives `context`.
   */
  abstract modify(creature: Creature, context?: ModifierContext): Partial<Stats> | 'pass' | 'stop';

  /** Its own fields for JSON: by default every public one. Override it to save `#private` ones. */
  toJSON(): object {
    return Object.fromEntries(Object.entries(this));
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal Node's `console.log` would show the options as `[Getter/Setter]`. */
  [INSPECT](): object {
    return Object.fromEntries(Object.entries(this));
  }
}

export const isModifier = (value: unknown): value is CreatureModifier =>
  isRecord(value) && BRAND in value;

/** The options of a built-in modifier, with its usual id and label where none is given. */
export function builtIn(options: AnyModifierOptions, defaults: Defaults): AnyModifierOptions {
  onlyKeys(LAST_ARGUMENT, options, [...BASIC_OPTIONS, ...EXTRA_OPTIONS]);
  const [id, label] = [options.id ?? defaults.id, options.label ?? defaults.label];
  return { ...options, ...checkExtras(options), id, label, ...{ [DEFAULTS]: defaults } };
}

export const defaultsOf = (modifier: CreatureModifier): Defaults | undefined =>
  hidden(modifier, DEFAULTS);

type WithExtras = { [EXTRAS]?: ExtraOptions };

const pick = (options: ExtraOptions, names: (keyof ExtraOptions)[]): ExtraOptions =>
  Object.fromEntries(names.map((name) => [name, options[name]]));

/** Under a symbol, to leave their names to the class, but not hidden, so that a deep copy has them. */
export function setExtras(modifier: CreatureModifier, extras: ExtraOptions | undefined): void {
  if (extras) (modifier as WithExtras)[EXTRAS] = extras;
  else delete (modifier as WithExtras)[EXTRAS];
}

/**
 * The options that are not properties. A game's own class may take arguments of the same names for
 * its own fields, from its caller or from `saved`: those are not ours.
 */
export function extrasOf(modifier: CreatureModifier, saved: object): ExtraOptions | undefined {
  const given = (modifier as WithExtras)[EXTRAS] ?? {};
  const isOurs = (name: keyof ExtraOptions): boolean =>
    !(name in saved) && (!!defaultsOf(modifier) || given[name] !== Reflect.get(modifier, name));
  return checkExtras(pick(given, EXTRA_OPTIONS.filter(isOurs)));
}
