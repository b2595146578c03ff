// What adding a modifier does to a chain: its place by priority, its slot, and its limit on copies.
import type { Info, Entry } from './entry.js';
import { tidy } from './time.js';

export const limitOf = ({ maxStacks, extras }: Info): number =>
  maxStacks ?? (extras?.stacking ? 1 : Infinity);
const priorityOf = ({ info }: Entry): number => info.extras?.priority ?? 0;
const turnsOf = ({ turns }: Entry): number => turns ?? Number.MAX_VALUE;

/** A default id such as `add-attack` names only the arithmetic, which a sword and a potion share. */
function isCopy(a: Info, b: Info): boolean {
  if (a.id !== b.id || a.source !== b.source) return false;
  return a.label === b.label || a.id !== a.defaults?.id || b.id !== b.defaults?.id;
}

/** Two unlabelled `AddStat`s with `maxStacks`, say +2 and +3, count as two casts of one spell. */
function isRecast(a: Info, b: Info): boolean {
  const nameless = (info: Info): boolean =>
    info.label === info.defaults?.label && limitOf(info) < Infinity;
  return isCopy(a, b) || (a.id === b.id && nameless(a) && nameless(b));
}

/**
 * The chain with more modifiers, added one by one, each where its priority puts it. One that is already
 * at `maxStacks` takes the place of the copy closest to running out. Where copies disagree on the
 * limit, the lowest holds.
 */
export function added(entries: readonly Entry[], more: readonly Entry[]): Entry[] {
  let chain = [...entries];
  const limited = new Set<string>();
  for (const { info } of [...entries, ...more]) if (limitOf(info) < Infinity) limited.add(info.id);

  for (const entry of more) {
    if (entry.info.slot) chain = chain.filter(({ info }) => !takesOff(entry.info, info));
    const copies = limited.has(entry.info.id)
      ? chain.filter((one) => isRecast(one.info, entry.info))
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
      turns: replaced ? turnsAfter(entry.info, replaced.turns, entry.turns) : entry.turns,
    };
    let place = replaced ? chain.indexOf(replaced) : -1;
    if (replaced) chain.splice(place, 1);
    if (!replaced || priorityOf(replaced) !== priorityOf(entry)) {
      place = chain.findLastIndex((one) => priorityOf(one) <= priorityOf(entry)) + 1;
    }
    chain.splice(place, 0, newest);
    if (entry.info.extras?.stacking === 'renew') {
      const { turns } = entry;
      chain = chain.map((one) =>
        isRecast(one.info, entry.info) ? { info: one.info, turns } : one,
      );
    }
  }
  return chain;
}

/** A slot holds one buff. If that buff says how it stacks, its copies share the slot. */
function takesOff(newest: Info, other: Info): boolean {
  return other.slot === newest.slot && (!isCopy(other, newest) || limitOf(newest) === Infinity);
}

/**
 * Saved modifiers keep their order and their turns. If a patch leaves room for fewer, a slot keeps
 * the last buff in it, and of too many copies those stay that have the longest left.
 */
export function loaded(entries: readonly Entry[]): Entry[] {
  const lastInSlot = new Map(entries.map(({ info }) => [info.slot, info]));
  const kept = new Set(
    entries.filter(({ info }) => !info.slot || isCopy(info, lastInSlot.get(info.slot) as Info)),
  );
  for (const entry of kept) {
    if (!entry.info.slot && limitOf(entry.info) === Infinity) continue;
    const copies = [...kept].filter(({ info }) => isCopy(info, entry.info));
    const limit = copies.reduce((least, { info }) => Math.min(least, limitOf(info)), Infinity);
    // With no limit of their own, it is the slot that holds only one.
    const rivals = copies.filter(({ info }) => limit < Infinity || info.slot === entry.info.slot);
    rivals.sort((a, b) => turnsOf(a) - turnsOf(b));
    for (const surplus of rivals.slice(0, limit < Infinity ? -limit : -1)) kept.delete(surplus);
  }
  return [...kept];
}

/** Without the entries that match or, of those, the `copies` that are closest to running out. */
export function removed(
  entries: readonly Entry[],
  matches: (info: Info) => boolean,
  copies = Infinity,
): Entry[] {
  const found = entries.filter(({ info }) => matches(info)).sort((a, b) => turnsOf(a) - turnsOf(b));
  const gone = new Set(found.slice(0, copies));
  return entries.filter((entry) => !gone.has(entry));
}

/** How long a copy of `turns` lasts, if it replaces one that had `left`. */
export function turnsAfter(
  info: Info,
  left: number | undefined,
  turns: number | undefined,
): number | undefined {
  const stacking = info.extras?.stacking ?? 'replace';
  if (stacking === 'replace' || stacking === 'renew') return turns;
  if (left === undefined || turns === undefined) return undefined;
  if (stacking === 'refresh') return Math.max(left, turns);
  return Math.min(tidy(left + turns), Number.MAX_SAFE_INTEGER);
}
