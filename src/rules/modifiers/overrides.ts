// A chain owns its modifiers' options, the turns left above all. But a game's own code may read
// `this.turns`, and must run on the object that it made, for the sake of `#private` fields and arrow
// functions. So those properties are getters, which answer for the chain while it calls the modifier.
import { hidden, hide } from '../data/hidden.js';
import { BASIC_OPTIONS, type Basics } from './options.js';

const OVERRIDES = Symbol.for('xp-chain.modifier.loan');

interface Overrides {
  own: Basics;
  /** What a chain has lent it, for the length of one call. */
  lent?: Basics | undefined;
}

const overridesOf = (modifier: object): Overrides => hidden(modifier, OVERRIDES) as Overrides;

const ACCESSORS = BASIC_OPTIONS.map((name) => {
  const accessor = {
    get(this: object): unknown {
      const { own, lent = own } = overridesOf(this);
      return lent[name];
    },
    set(this: object, value: unknown): void {
      const overrides = overridesOf(this);
      overrides.own = { ...overrides.own, [name]: value };
    },
    enumerable: true,
    configurable: true,
  };
  return [name, accessor] as const;
});

/** Gives a modifier its `id`, `label`, `turns` and `maxStacks`. */
export function defineBasics(modifier: object, own: Basics): void {
  hide(modifier, OVERRIDES, { own } satisfies Overrides);
  for (const [name, accessor] of ACCESSORS) Reflect.defineProperty(modifier, name, accessor);
}

/** Puts the getters back where a subclass's field, such as `turns = 3`, has replaced one. */
export function restoreBasics(modifier: object, own: Basics): void {
  const isField = (name: string): boolean =>
    Object.getOwnPropertyDescriptor(modifier, name)?.writable === true;
  if (BASIC_OPTIONS.some(isField)) defineBasics(modifier, own);
}

/** Runs `call` while the modifier's properties give these options. */
export function withOverrides<Result>(
  modifier: object,
  options: Basics,
  call: () => Result,
): Result {
  const overrides = hidden<Overrides>(modifier, OVERRIDES);
  if (!overrides) return call();
  const outer = overrides.lent;
  overrides.lent = options;
  try {
    return call();
  } finally {
    overrides.lent = outer;
  }
}

type Method = (...args: unknown[]) => unknown;

/** The modifier as it is with these options. All else is left to the original. */
export function standIn<Modifier extends object>(modifier: Modifier, options: Basics): Modifier {
  const parentOf = (child: object): object => Object.getPrototypeOf(child) as object;
  const copy = Object.create(parentOf(modifier)) as Modifier;
  const overridden = <Result>(call: () => Result): Result => withOverrides(modifier, options, call);
  const read = (name: string): unknown => {
    const value: unknown = overridden(() => Reflect.get(modifier, name));
    if (typeof value !== 'function') return value;
    return (...args: unknown[]) => overridden(() => (value as Method).apply(modifier, args));
  };
  for (let owner: object = modifier; parentOf(owner); owner = parentOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (name === 'constructor' || Object.hasOwn(copy, name)) continue;
      Object.defineProperty(copy, name, {
        get: () => (Object.hasOwn(options, name) ? options[name as keyof Basics] : read(name)),
        set: (value: unknown) => Object.assign(modifier, { [name]: value }),
        enumerable: Object.prototype.propertyIsEnumerable.call(modifier, name),
        configurable: true,
      });
    }
  }
  return copy;
}
