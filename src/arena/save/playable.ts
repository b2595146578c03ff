import { buildChain } from '../../rules/index.js';
import { isOver } from '../battle/turn.js';
import { playedLinks } from '../chain/played.js';
import { scopeOf } from '../chain/xp-chain.js';
import { stageOf, tableOf } from '../content/tables.js';
import { statsOf } from '../modifiers.js';
import { withBoon } from '../run/camp.js';
import type { Run } from '../state.js';

/** Throws if the parts of a run, each well formed, cannot be played together. */
export function checkPlayable(run: Run): void {
  const { phase: now } = run;
  const offers = now.kind === 'camp' ? [...now.offers, ...(now.later ?? [])] : [];
  const { slots = Infinity } = tableOf(run);
  if (run.links.length > slots + (now.kind === 'camp' ? 1 : 0))
    throw new Error('The chain has more links than slots');
  if (!stageOf(run).foes[run.foe ?? 0]) throw new Error('The battle has no such foe');
  for (const next of [run, ...offers.map((offer) => withBoon(run, offer))]) {
    buildChain({ ...scopeOf(run.rulebook), chain: next.links });
    if (next.house) buildChain({ ...scopeOf(run.rulebook), chain: playedLinks(next) });
    statsOf({ base: next.character, modifiers: next.modifiers });
  }
  const mayBeOut =
    now.kind === 'over' || (now.kind === 'payout' && (!now.result.won || now.battle.marked));
  if (run.lives === 0 && !mayBeOut) throw new Error('The run goes on with no lives left');
  if (now.kind !== 'battle' && now.kind !== 'payout') return;
  statsOf(now.battle.hero);
  statsOf(now.battle.enemy);
  if (isOver(now.battle) !== (now.kind === 'payout')) {
    throw new Error('The fighters’ health does not match the state of the battle');
  }
}
