import type { Buff, Entry } from './entry.js';

const limitOf = ({ maxStacks, extras }: Buff): number =>
  maxStacks ?? (extras?.stacking ? 1 : Infinity);
const priorityOf = ({ buff }: Entry): number => buff.extras?.priority ?? 0;
const turnsOf = ({ turns }: Entry): number => turns ?? Number.MAX_VALUE;

/** A default id such as `add-attack` names only the arithmetic, which a sword and a potion share. */
function isCopy(a: Buff, b: Buff): boolean {
  return a.id === b.id && (a.label === b.label || a.id !== a.usual?.id || b.id !== b.usual?.id);
}

/** With no label to go by, a limited +3 is taken for a stronger cast of a limited +2. */
function isRecast(a: Buff, b: Buff): boolean {
  const nameless = (buff: Buff): boolean =>
    buff.label === buff.usual?.label && limitOf(buff) < Infinity;
  return isCopy(a, b) || (a.id === b.id && nameless(a) && nameless(b));
}

/** The chain with more modifiers, added one by one, each where its priority puts it. */
export function added(entries: readonly Entry[], more: readonly Entry[]): Entry[] {
  return addAll(entries, more, isRecast, priorityOf);
}

/** Saved modifiers, which keep their order. */
export function loaded(entries: readonly Entry[]): Entry[] {
  return addAll([], entries, isCopy, () => 0);
}

/**
 * One that is already at `maxStacks` takes the place of the copy closest to running out. Where copies
 * disagree on the limit, the lowest holds.
 */
function addAll(
  entries: readonly Entry[],
  more: readonly Entry[],
  same: (a: Buff, b: Buff) => boolean,
  rank: (entry: Entry) => number,
): Entry[] {
  const chain = [...entries];
  const limited = new Set<string>();
  for (const { buff } of [...entries, ...more]) if (limitOf(buff) < Infinity) limited.add(buff.id);

  for (const entry of more) {
    const copies = limited.has(entry.buff.id)
      ? chain.filter((one) => same(one.buff, entry.buff))
      : [];
    const limit = copies.reduce(
      (least, { buff }) => Math.min(least, limitOf(buff)),
      limitOf(entry.buff),
    );
    const surplus = Math.max(0, copies.length + 1 - limit);
    const [replaced, ...dropped] = copies.sort((a, b) => turnsOf(a) - turnsOf(b)).slice(0, surplus);
    for (const one of dropped) chain.splice(chain.indexOf(one), 1);

    const newest = {
      buff: entry.buff,
      turns: replaced ? turnsAfter(replaced, entry) : entry.turns,
    };
    let place = replaced ? chain.indexOf(replaced) : -1;
    if (replaced) chain.splice(place, 1);
    if (!replaced || rank(replaced) !== rank(entry)) {
      place = chain.findLastIndex((one) => rank(one) <= rank(entry)) + 1;
    }
    chain.splice(place, 0, newest);
  }
  return chain;
}

function turnsAfter({ turns: left }: Entry, { buff, turns }: Entry): number | undefined {
  const stacking = buff.extras?.stacking ?? 'replace';
  if (stacking === 'replace') return turns;
  if (left === undefined || turns === undefined) return undefined;
  if (stacking === 'refresh') return Math.max(left, turns);
  return Math.min(left + turns, Number.MAX_SAFE_INTEGER);
}
