import * as v from 'valibot';
import { isOver } from '../battle/turn.js';
import { BATTLES } from '../content/battles.js';
import { statsOf } from '../modifiers.js';
import { withBoon } from '../run/camp.js';
import { xpChainOf } from '../run/xp-chain.js';
import type { Run } from '../state.js';
import * as part from './parts.js';
import { modifiers, name, stats, text, whole } from './parts.js';

const flag = v.exactOptional(v.boolean());

const move = v.object({
  name,
  power: whole(0, 10_000),
  heavy: flag,
  pierce: flag,
  drain: v.exactOptional(whole(0, 100)),
  stun: flag,
  self: v.exactOptional(modifiers),
  foe: v.exactOptional(modifiers),
  foeAt: v.exactOptional(whole()),
});

const skill = v.object({ move, icon: text, text, cooldown: whole() });
const fighter = v.object({ id: name, base: v.object({ name, stats }), modifiers, health: whole() });

const battle = v.object({
  hero: fighter,
  enemy: fighter,
  enemyLevel: whole(1),
  baseXp: whole(),
  pattern: v.pipe(v.array(v.pipe(v.array(move), v.nonEmpty())), v.nonEmpty()),
  intent: move,
  skill,
  cooldown: whole(),
  rounds: whole(),
  damageDealt: whole(),
  damageTaken: whole(),
  dice: part.dice,
});

const boon = v.variant('kind', [
  v.object({ kind: v.literal('modifier'), name, icon: text, text, modifier: modifiers }),
  v.object({ kind: v.literal('link'), name, icon: text, text, link: part.link }),
]);

const linkResult = v.object({
  id: text,
  type: text,
  label: text,
  outcome: v.picklist(['awarded', 'passed', 'stopped', 'skipped']),
  xp: whole(),
  rolls: v.array(whole(1)),
  reason: text,
});

const phase = v.variant('kind', [
  v.object({ kind: v.literal('battle'), battle }),
  v.object({
    kind: v.literal('payout'),
    battle,
    result: part.fightResult,
    links: v.array(linkResult),
    levelBefore: whole(1),
  }),
  v.object({ kind: v.literal('camp'), result: part.fightResult, offers: v.array(boon) }),
  v.object({ kind: v.literal('over'), won: v.boolean() }),
]);

export const runSchema: v.GenericSchema<unknown, Run> = v.object({
  seed: text,
  heroId: name,
  skill,
  character: v.object({ name, level: whole(1, 1e6), xp: whole(), stats }),
  modifiers,
  rulebook: part.rulebook,
  links: part.links,
  stage: whole(0, BATTLES.length - 1),
  fought: whole(),
  lives: whole(0, 9),
  streaks: v.object({ winStreak: whole(), loseStreak: whole() }),
  earned: v.array(v.object({ id: text, xp: whole(), times: whole() })),
  phase,
  log: v.array(v.object({ id: whole(), text })),
});

/** Throws if the parts of a run, each well formed, cannot be played together. */
export function checkPlayable(run: Run): void {
  const { phase: now } = run;
  const offers = now.kind === 'camp' ? now.offers : [];
  for (const next of [run, ...offers.map((offer) => withBoon(run, offer))]) {
    xpChainOf(next);
    statsOf({ base: next.character, modifiers: next.modifiers });
  }
  const mayBeOut = now.kind === 'over' || (now.kind === 'payout' && !now.result.won);
  if (run.lives === 0 && !mayBeOut) throw new Error('The run goes on with no lives left');
  if (now.kind !== 'battle' && now.kind !== 'payout') return;
  statsOf(now.battle.hero);
  statsOf(now.battle.enemy);
  if (isOver(now.battle) !== (now.kind === 'payout')) {
    throw new Error('The fighters’ health does not match the state of the battle');
  }
}
