import { findNodeAtLocation, type Node } from 'jsonc-parser';

type Likeness = (node: Node, index: number) => unknown;

/** A table's "+5" is its "5". */
export const keyOf = (property: Node): string =>
  String(property.children?.[0]?.value).replace(/^\+(?=\d)/, '');

const field = (node: Node, key: string): unknown => findNodeAtLocation(node, [key])?.value;

/** What is left in the same place was edited, or renamed. A link never changes its type. */
const byPlace: Likeness = (node, index) => `${index} ${String(field(node, 'type'))}`;
const byName: Likeness = (node) => field(node, 'id') ?? field(node, 'type') ?? field(node, 'name');

/** For each item of `now`, the place in `was` of the item that it used to be, if it is not new. */
export function matchItems(
  was: readonly Node[],
  now: readonly Node[],
  textOf: (node: Node) => string,
): (number | undefined)[] {
  const kinds: Partial<Record<Node['type'], Likeness[]>> = {
    property: [keyOf, byPlace],
    // A comment on the third level's XP is about the third level, whatever its XP becomes.
    number: [byPlace],
  };
  const matches: (number | undefined)[] = now.map(() => undefined);
  for (const likeness of kinds[now[0]?.type ?? 'null'] ?? [textOf, byName, byPlace]) {
    const taken = new Set(matches);
    const free = new Map<unknown, number[]>();
    was.forEach((node, index) => {
      const like = taken.has(index) ? undefined : likeness(node, index);
      if (like !== undefined) free.set(like, [...(free.get(like) ?? []), index]);
    });
    now.forEach((node, index) => (matches[index] ??= free.get(likeness(node, index))?.shift()));
  }
  return matches;
}
