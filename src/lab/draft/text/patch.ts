import { parseTree, type Node } from 'jsonc-parser';
import { unfence } from '../../../rules/internal.js';
import { keyOf, matchItems } from './match.js';
import { readRows, usualGap, writeRows, type Placed } from './rows.js';

/** An item of the new text: the one that is written there now, and its tidy form before and after. */
interface Item {
  readonly from?: number | undefined;
  readonly was?: Node | undefined;
  readonly now?: Node | undefined;
}

const partsOf = (property: Node): [key: Node, value: Node] => property.children as [Node, Node];

export const lineEndingOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

function indentAt(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && !'\r\n'.includes(text.charAt(start - 1))) start -= 1;
  return /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? '';
}

/**
 * Makes in `text` the change that turned `before` into `after`, and touches nothing else. Those two
 * are tidy JSON; `text` says what `before` says, but as its author wrote it.
 */
export function patchJson(text: string, before: string, after: string): string {
  const rootOf = (json: string): Node => parseTree(json, [], { allowTrailingComma: true }) as Node;
  const root = rootOf(unfence(text.replace(/^\uFEFF+/, (marks) => ' '.repeat(marks.length))));
  const [oldRoot, newRoot] = [rootOf(before), rootOf(after)];
  const ending = lineEndingOf(text);
  const step = indentAt(text, root.children?.[0]?.offset ?? 0) || '  ';
  const cut = (from: string, { offset, length }: Node): string =>
    from.slice(offset, offset + length);

  /** A part of `after`, indented as this file is. */
  function fresh(now: Node, indent: string): string {
    const depth = indentAt(after, now.offset).length;
    return cut(after, now).replace(
      /\n( *)/g,
      (_, spaces: string) => ending + indent + step.repeat((spaces.length - depth) / 2),
    );
  }

  function patch(node: Node, was: Node | undefined, now: Node): string {
    if (was && cut(before, was) === cut(after, now)) return cut(text, node);
    if (node.type === 'property') {
      const [[key, value], [newKey, newValue]] = [partsOf(node), partsOf(now)];
      const name = keyOf(node) === keyOf(now) ? cut(text, key) : cut(after, newKey);
      const colon = text.slice(key.offset + key.length, value.offset);
      return name + colon + patch(value, was && partsOf(was)[1], newValue);
    }
    const indent = indentAt(text, node.offset);
    const written = node.type === now.type ? node.children : undefined;
    if (!written || (written.length > 0 && was?.type !== now.type)) return fresh(now, indent);
    if (written.length === 0) return filled(cut(text, node), fresh(now, indent));

    const [olds = [], news = []] = [was?.children, now.children];
    const inOld = new Set(olds);
    const matches = matchItems(olds, news, (each) => cut(inOld.has(each) ? before : after, each));
    const items = (node.type === 'array' ? listItems : objectItems)(written, olds, news, matches);
    const rows = readRows(text, node);
    const inner = /[\r\n]([ \t]*)$/.exec(usualGap(rows))?.[1];
    const placed = items.map((item): Placed => {
      const own = written[item.from ?? -1];
      if (!item.now) return { from: item.from, body: cut(text, own as Node) };
      const body = own ? patch(own, item.was, item.now) : fresh(item.now, inner ?? indent);
      return { from: item.from, body };
    });
    const [start, end] = [node.offset, node.offset + node.length];
    if (placed.length === written.length && placed.every(({ from }, at) => from === at)) {
      const bodies = placed.map(({ body }) => body);
      return replaced(start, end, written, bodies);
    }
    const inside = writeRows(rows, placed, ending + (inner ?? indent + step));
    return text.charAt(start) + inside + text.charAt(end - 1);
  }

  function replaced(start: number, end: number, nodes: Node[], bodies: string[]): string {
    const ends = [start, ...nodes.map(({ offset, length }) => offset + length)];
    return ends
      .map((from, at) => text.slice(from, nodes[at]?.offset ?? end) + (bodies[at] ?? ''))
      .join('');
  }

  /** Brackets that were empty may still hold comments. */
  function filled(empty: string, full: string): string {
    const comments = empty.slice(1, -1).trimEnd();
    const rest = full.slice(1);
    if (!comments) return full;
    return full.charAt(0) + comments + (rest.startsWith(ending) ? rest : ending + rest);
  }

  return replaced(0, text.length, [root], [patch(root, oldRoot, newRoot)]);
}

type Arrange = (
  written: Node[],
  olds: Node[],
  news: Node[],
  matches: (number | undefined)[],
) => Item[];

const listItems: Arrange = (written, olds, news, matches) => {
  // Levels may begin with a 0 that the tidy form leaves out.
  const extra = written.length - olds.length;
  return [
    ...written.slice(0, extra).map((_, from) => ({ from })),
    ...matches.map((old, at) =>
      old === undefined ? { now: news[at] } : { from: old + extra, was: olds[old], now: news[at] },
    ),
  ];
};

/** Keys keep the author's order, unless the edit is to their order. Defaults stay unwritten. */
const objectItems: Arrange = (written, olds, news, matches) => {
  const places = new Map(written.map((property, at) => [keyOf(property), at]));
  const wanted = news.map((now, at): Item => {
    const was = olds[matches[at] ?? -1];
    return { from: places.get(keyOf(was ?? now)) ?? places.get(keyOf(now)), was, now };
  });
  const known = new Set([...olds, ...news].map(keyOf));
  const unsaid = [...places].flatMap(([key, from]) => (known.has(key) ? [] : [{ from }]));
  const kept = matches.filter((old) => old !== undefined);
  const reordered = kept.some((old, at) => old < (kept[at - 1] ?? -1));

  const items: Item[] = [...wanted.filter(({ from }) => from !== undefined), ...unsaid];
  if (!reordered) items.sort((a, b) => Number(a.from) - Number(b.from));
  let previous: Item | undefined;
  for (const item of wanted) {
    if (item.from === undefined) {
      if (item.was && isSame(item.was, item.now)) continue;
      items.splice(previous ? items.lastIndexOf(previous) + 1 : 0, 0, item);
    }
    previous = item;
  }
  return items;
};

function isSame(was: Node, now: Node | undefined): boolean {
  const { children = [] } = was;
  return (
    was.type === now?.type &&
    was.value === now.value &&
    children.length === (now.children ?? []).length &&
    children.every((child, at) => isSame(child, now.children?.[at]))
  );
}
