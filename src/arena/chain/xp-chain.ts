import { buildChain, checkRulebook, XpBonusChain, type XpBonusHandler } from '../../rules/index.js';
import type { FullLink, FullRulebook } from '../../rules/internal.js';
import { FACTS } from '../content/facts.js';
import type { LinkDraft } from '../content/card.js';
import { tableOf } from '../content/tables.js';
import { itemAt } from '../pick.js';
import type { Run } from '../state.js';

/** All of a rulebook that its links may depend on. */
export function scopeOf(rulebook: FullRulebook): Omit<FullRulebook, 'chain'> {
  const { version, mode, facts, values, tables, levels } = rulebook;
  return { version, mode, facts, values, tables, levels };
}

const checked = new Map<string, FullLink>();

/** A card's rule as a link. Checking is slow, so equal drafts give the very same link. */
export function linkOf(draft: LinkDraft, id: string, label = id): FullLink {
  const chain = [{ ...draft, id, label }];
  const key = JSON.stringify(chain);
  const link =
    checked.get(key) ?? itemAt(checkRulebook({ version: 1, facts: FACTS, chain }).chain, 0);
  checked.set(key, link);
  return link;
}

// Building checks each link, which is too slow to repeat whenever a bot moves one.
const built = new WeakMap<FullRulebook, WeakMap<FullLink, XpBonusHandler>>();

export function xpChainOf({ rulebook, links }: Pick<Run, 'rulebook' | 'links'>): XpBonusChain {
  const handlers = built.get(rulebook) ?? new WeakMap<FullLink, XpBonusHandler>();
  built.set(rulebook, handlers);
  const chain = links.filter((link) => !handlers.has(link));
  if (chain.length > 0) {
    buildChain({ ...scopeOf(rulebook), chain }).handlers.forEach((handler, index) =>
      handlers.set(itemAt(chain, index), handler),
    );
  }
  return new XpBonusChain(
    links.flatMap((link) => handlers.get(link) ?? []),
    { mode: rulebook.mode },
  );
}

/** The run without any link that has no slot. */
export function slotted(run: Run): Run {
  const { slots = Infinity } = tableOf(run);
  return run.links.length > slots ? { ...run, links: run.links.slice(0, slots) } : run;
}

/** With one link more: at the end, or ahead of a link that ends the chain. */
export function joined(links: readonly FullLink[], link: FullLink): FullLink[] {
  const end = links.findIndex((other) => 'stop' in other && other.stop);
  return links.toSpliced(end < 0 ? links.length : end, 0, link);
}

/** What each link has paid over the run, in the chain's order. */
export function earnings(run: Run): { link: FullLink; label: string; xp: number; times: number }[] {
  const earned = new Map(run.earned.map((entry) => [entry.id, entry]));
  return xpChainOf(run).handlers.map(({ id, label }, index) => {
    const { xp = 0, times = 0 } = earned.get(id) ?? {};
    return { link: itemAt(run.links, index), label, xp, times };
  });
}
