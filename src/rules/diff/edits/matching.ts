/**
 * Of the old places of some items, listed in their new order, those that need not have moved: a
 * longest rising run, which need not be unbroken.
 */
export function unmoved(places: readonly number[]): Set<number> {
  const ends: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const place of places) {
    const length = ends.findLastIndex((end) => end < place) + 1;
    previous.set(place, ends[length - 1]);
    ends[length] = place;
  }
  const kept = new Set<number>();
  for (let place = ends.at(-1); place !== undefined; place = previous.get(place)) kept.add(place);
  return kept;
}

/** What makes two items the same one, given an item's place and whether it is in the old list. */
export type Identity = (place: number, isOld: boolean) => string | undefined;

/**
 * For each item of a new list, its place in the old one, if it has any. Each of `identities` pairs
 * off, in order, what those before it left over.
 */
export function match(
  oldLength: number,
  newLength: number,
  identities: readonly Identity[],
): (number | undefined)[] {
  const origins = Array.from<number | undefined>({ length: newLength });
  for (const identity of identities) {
    const taken = new Set(origins);
    const waiting = new Map<string | undefined, number[]>();
    for (let place = 0; place < oldLength; place++) {
      const key = taken.has(place) ? undefined : identity(place, true);
      if (key !== undefined) waiting.set(key, [...(waiting.get(key) ?? []), place]);
    }
    for (let place = 0; place < newLength; place++) {
      origins[place] ??= waiting.get(identity(place, false))?.shift();
    }
  }
  return origins;
}
