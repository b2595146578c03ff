import { useState } from 'preact/hooks';

/** A key for each entry of a list that outlives a change of its name, so that the name can be typed in it. */
export function useKeys(names: readonly string[]): {
  keyOf: (name: string) => string;
  follow: (from: string, to: string) => void;
} {
  const [known] = useState(() => ({ keys: new Map<string, string>(), made: 0 }));
  const keyOf = (name: string): string =>
    known.keys.get(name) ?? (known.keys.set(name, String(known.made++)).get(name) as string);
  // An old name keeps its key for Undo, unless both are there at once.
  const taken = new Set<string>();
  for (const name of names) {
    if (taken.has(keyOf(name))) known.keys.delete(name);
    taken.add(keyOf(name));
  }
  return { keyOf, follow: (from, to) => void known.keys.set(to, keyOf(from)) };
}
