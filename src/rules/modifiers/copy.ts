import { checkOptions, type CreatureModifier, type ModifierOptions } from './modifier.js';

const originals = new WeakMap<CreatureModifier, CreatureModifier>();

export function originalOf(modifier: CreatureModifier): CreatureModifier {
  return originals.get(modifier) ?? modifier;
}

/**
 * The same modifier with other options, such as a turn less. We cannot call a user's constructor,
 * and `#private` fields cannot be copied, so the copy leaves all else to the original, and lends it
 * these options for the length of each call.
 */
export function withOptions(
  modifier: CreatureModifier,
  options: ModifierOptions,
): CreatureModifier {
  const original = originalOf(modifier);
  const own = checkOptions(original.type, original);
  const lent = checkOptions(original.type, options);
  const copy = Object.create(Object.getPrototypeOf(original) as object) as CreatureModifier;
  originals.set(copy, original);
  Object.assign(copy, lent);
  for (const name of Object.keys(original).filter((key) => !Object.hasOwn(lent, key))) {
    Object.defineProperty(copy, name, {
      get: (): unknown => Reflect.get(original, name),
      set: (value: unknown) => Object.assign(original, { [name]: value }),
      enumerable: true,
      configurable: true,
    });
  }

  const forward = (member: Member): Member =>
    function (...args) {
      // A frozen original can borrow nothing.
      if (Object.isFrozen(original)) return member.apply(copy, args);
      try {
        return member.apply(Object.assign(original, lent), args);
      } finally {
        Object.assign(original, own);
      }
    };
  for (const [name, { value, get }] of membersOf(original)) {
    const member = get ? { get: forward(get) } : { value: forward(value as Member) };
    Object.defineProperty(copy, name, member);
  }
  return copy;
}

type Member = (...args: unknown[]) => unknown;
type Described = { value?: unknown; get?: Member };

/** Its methods, arrow functions and getters, by name. */
function membersOf(modifier: object): Map<string, Described> {
  const members = new Map<string, Described>();
  const parentOf = (child: object): object => Object.getPrototypeOf(child) as object;
  for (let owner = modifier; parentOf(owner); owner = parentOf(owner)) {
    const described: Record<string, Described> = Object.getOwnPropertyDescriptors(owner);
    for (const [name, member] of Object.entries(described)) {
      const runs = Boolean(member.get) || typeof member.value === 'function';
      if (runs && name !== 'constructor' && !members.has(name)) members.set(name, member);
    }
  }
  return members;
}
