// Whether any of some fights gets as far as a link, and if not, which earlier links are to blame.
import { spend } from '../../budget.js';
import type { ChainMode } from '../../xp/verdict.js';
import { uncovered, within, type Box } from './boxes.js';
import { surelyEnds, type Outline } from './outline.js';

/** Fights in which an earlier link always ends the chain. */
export interface Blocker {
  readonly link: Outline;
  readonly box: Box;
}

// Trimming costs a search for each culprit, and a longer list is no help to a reader anyway.
const MAX_TRIMMED = 12;

export function blockersOf(link: Outline, mode: ChainMode): Blocker[] {
  return surelyEnds(link, mode).map((box) => ({ link, box }));
}

export function getsThrough(fights: readonly Box[], blockers: readonly Blocker[]): boolean {
  return !uncovered(fights, blockers).next().done;
}

/** The links that between them block all of `fights`, in order, less any that are not needed. */
export function culprits(fights: readonly Box[], blockers: readonly Blocker[]): Outline[] {
  const involved = new Set<Outline>();
  uncovered(fights, blockers, ({ link }) => involved.add(link)).next();
  let needed = blockers.filter(({ link }) => involved.has(link));
  const links = (): Outline[] => [...new Set(needed.map(({ link }) => link))];
  for (const suspect of involved.size <= MAX_TRIMMED ? links().reverse() : []) {
    const others = needed.filter(({ link }) => link !== suspect);
    if (!getsThrough(fights, others)) needed = others;
  }
  return links();
}

/** Whether any of `links` can pay in one of `fights`, behind `blockers` and behind each other. */
export function canPay(
  fights: readonly Box[],
  chain: { readonly members: readonly Outline[]; readonly mode: ChainMode },
  blockers: readonly Blocker[],
): boolean {
  const ahead = [...blockers];
  spend(ahead.length + chain.members.length);
  return chain.members.some((link) => {
    spend(fights.length * link.fights.length);
    const pays = link.group
      ? canPay(fights, link.group, ahead)
      : link.may.includes('pay') &&
        link.fights.some((box) => getsThrough(within(fights, box), ahead));
    for (const blocker of blockersOf(link, chain.mode)) ahead.push(blocker);
    return pays;
  });
}
