// What adding a modifier does to a chain: its place by priority, its slot, and its limit on copies.
import type { Info, Entry } from './entry.js';
import { tidy } from './time.js';

const limitOf = ({ maxStacks, extras }: Info): number =>
  maxStacks ?? (extras?.stacking ? 1 : Infinity);
const priorityOf = ({ info }: Entry): number => info.extras?.priority ?? 0;
const turnsOf = ({ turns }: Entry): number => turns ?? Number.MAX_VALUE;

/** A default id such as `add-attack` names only the arithmetic, which a sword and a potion share. */
function isCopy(a: Info, b: Info): boolean {
  return (
    a.id === b.id && (a.label === b.label || a.id !== a.defaults?.id || b.id !== b.defaults?.id)
  );
}

/** Two unlabelled `AddStat`s with `maxStacks`, say +2 and +3, count as two casts of one spell. */
function isRecast(a: Info, b: Info): boolean {
  const nameless = (info: Info): boolean =>
    info.label === info.defaults?.label && limitOf(info) < Infinity;
  return isCopy(a, b) || (a.id === b.id && nameless(a) && nameless(b));
}

/** Which modifiers count as copies, where a new one goes, and whether it may renew the others. */
interface Policy {
  readonly same: (a: Info, b: Info) => boolean;
  readonly rank: (entry: Entry) => number;
  readonly renews: boolean;
}

/** The chain with more modifiers, added one by one, each where its priority puts it. */
export function added(entries: readonly Entry[], more: readonly Entry[]): Entry[] {
  return addAll(entries, more, { same: isRecast, rank: priorityOf, renews: true });
}

/** Saved modifiers, which keep their order and their turns. */
export function loaded(entries: readonly Entry[]): Entry[] {
  return addAll([], entries, { same: isCopy, rank: () => 0, renews: false });
}

/**
 * One that is already at `maxStacks` takes the place of the copy closest to running out. Where copies
 * disagree on the limit, the lowest holds.
 */
function addAll(
  entries: readonly Entry[],
  more: readonly Entry[],
  { same, rank, renews }: Policy,
): Entry[] {
  let chain = [...entries];
  const limited = new Set<string>();
  for (const { info } of [...entries, ...more]) if (limitOf(info) < Infinity) limited.add(info.id);

  for (const entry of more) {
    if (entry.info.slot) chain = chain.filter(({ info }) => !takesOff(entry.info, info));
    const copies = limited.has(entry.info.id)
      ? chain.filter((one) => same(one.info, entry.info))
      : [];
    const limit = copies.reduce(
      (least, { info }) => Math.min(least, limitOf(info)),
      limitOf(entry.info),
    );
    const surplus = Math.max(0, copies.length + 1 - limit);
    const [replaced, ...dropped] = copies.sort((a, b) => turnsOf(a) - turnsOf(b)).slice(0, surplus);
    for (const one of dropped) chain.splice(chain.indexOf(one), 1);

    const newest = {
      info: entry.info,
      turns: replaced ? turnsAfter(replaced, entry) : entry.turns,
    };
    let place = replaced ? chain.indexOf(replaced) : -1;
    if (replaced) chain.splice(place, 1);
    if (!replaced || rank(replaced) !== rank(entry)) {
      place = chain.findLastIndex((one) => rank(one) <= rank(entry)) + 1;
    }
    chain.splice(place, 0, newest);
    if (renews && entry.info.extras?.stacking === 'renew') {
      const { turns } = entry;
      chain = chain.map((one) => (same(one.info, entry.info) ? { info: one.info, turns } : one));
    }
  }
  return chain;
}

/** A slot holds one buff. If that buff says how it stacks, its copies share the slot. */
function takesOff(newest: Info, other: Info): boolean {
  return other.slot === newest.slot && (other.id !== newest.id || limitOf(newest) === Infinity);
}

function turnsAfter({ turns: left }: Entry, { info, turns }: Entry): number | undefined {
  const stacking = info.extras?.stacking ?? 'replace';
  if (stacking === 'replace' || stacking === 'renew') return turns;
  if (left === undefined || turns === undefined) return undefined;
  if (stacking === 'refresh') return Math.max(left, turns);
  return Math.min(tidy(left + turns), Number.MAX_SAFE_INTEGER);
}
