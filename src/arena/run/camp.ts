import type { FightResult } from '../../rules/index.js';
import { NOTE, type Outcome } from '../beats.js';
import { chainOf, saveChain } from '../modifiers.js';
import { moved } from '../moved.js';
import type { Boon, Camp, Run } from '../state.js';
import { drawOffers } from './offers.js';

export interface Reorder {
  chain: 'xp' | 'stats';
  from: number;
  to: number;
}

export function makeCamp(before: Run, result: FightResult): Outcome {
  const onward = { ...before, stage: before.stage + 1 };
  const offers = drawOffers(onward);
  const run: Run = { ...onward, phase: { kind: 'camp', result, offers } };
  const text = `Camp. On offer: ${offers.map(({ name }) => name).join(', ')}.`;
  return { run, beats: [{ run, cue: NOTE, text }] };
}

/** A link joins at the front, where it is sure to be asked. A modifier joins at the end. */
export function withBoon(run: Run, boon: Boon): Run {
  if (boon.kind === 'link') return { ...run, links: [boon.link, ...run.links] };
  const { modifiers } = chainOf(boon.modifier);
  const chain = modifiers.reduce((longer, one) => longer.with(one), chainOf(run.modifiers));
  return { ...run, modifiers: saveChain(chain) };
}

export function takeBoon(before: Run, camp: Camp, boon: Boon): Outcome {
  const run = { ...withBoon(before, boon), phase: { ...camp, offers: [] } };
  const text = `${run.character.name} takes ${boon.name}: ${boon.text}.`;
  return { run, beats: [{ run, cue: { kind: 'boon' }, text }] };
}

/** The run with one item of a chain moved, or the same run if there is no such move. */
export function reordered(run: Run, { chain, from, to }: Reorder): Run {
  const stats = chainOf(run.modifiers);
  const items = chain === 'xp' ? run.links : stats.modifiers;
  if (from === to || !items[from] || !items[to]) return run;
  if (chain === 'stats') return { ...run, modifiers: saveChain(stats.move(from, to)) };
  return { ...run, links: moved(run.links, from, to) };
}
