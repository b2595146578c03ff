import * as v from 'valibot';
import type { FullLink, FullRulebook } from '../../rules/internal.js';
import { tableOf, TABLES } from '../content/tables.js';
import { FINISHERS, type Phase, type Run } from '../state.js';
import * as part from './parts.js';
import { change, modifiers, name, stats, text, whole } from './parts.js';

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

const feats = v.object({ guards: whole(), sixes: whole(), finisher: v.picklist(FINISHERS) });

const battle = v.object({
  hero: fighter,
  enemy: fighter,
  enemyLevel: whole(1),
  baseXp: whole(),
  stake: v.exactOptional(whole(1)),
  marked: flag,
  pattern: v.pipe(v.array(v.pipe(v.array(move), v.nonEmpty())), v.nonEmpty()),
  intent: move,
  skill,
  cooldown: whole(),
  rounds: whole(),
  damageDealt: whole(),
  damageTaken: whole(),
  feats: v.exactOptional(feats),
  dice: part.dice,
});

const linkResult = v.object({
  id: text,
  type: text,
  label: text,
  outcome: v.picklist(['awarded', 'passed', 'stopped', 'skipped']),
  xp: change,
  factor: v.exactOptional(v.number()),
  total: v.exactOptional(v.number()),
  rolls: v.array(whole(1)),
  reason: text,
});

function phaseWith(link: v.GenericSchema<unknown, FullLink>): v.GenericSchema<unknown, Phase> {
  const boon = v.variant('kind', [
    v.object({ kind: v.literal('modifier'), name, icon: text, text, modifier: modifiers }),
    v.object({ kind: v.literal('link'), name, icon: text, text, link }),
  ]);
  return v.variant('kind', [
    v.object({ kind: v.literal('battle'), battle }),
    v.object({
      kind: v.literal('payout'),
      battle,
      result: part.fightResult,
      links: v.array(linkResult),
      levelBefore: whole(1),
      failure: v.exactOptional(text),
    }),
    v.object({
      kind: v.literal('camp'),
      result: part.fightResult,
      style: v.exactOptional(v.object({ ...feats.entries, healthLeft: whole(0, 100) })),
      offers: v.array(boon),
      later: v.exactOptional(v.array(boon)),
    }),
    v.object({ kind: v.literal('over'), won: v.boolean() }),
  ]);
}

/** Read first, since the rest of the run is checked against it. */
export const rulesSchema = v.object({ rulebook: part.rulebook });

export function runSchema(rulebook: FullRulebook): v.GenericSchema<unknown, Run> {
  const { link, links } = part.linksIn(rulebook);
  const run = v.object({
    tableId: v.exactOptional(v.picklist(TABLES.map(({ id }) => id))),
    seed: text,
    heroId: name,
    skill,
    character: v.object({ name, level: whole(1, 1e6), xp: whole(), stats }),
    modifiers,
    rulebook: v.pipe(
      v.unknown(),
      v.transform(() => rulebook),
    ),
    links,
    stage: whole(),
    foe: v.exactOptional(whole()),
    house: v.exactOptional(
      v.object({
        name,
        icon: text,
        text,
        after: whole(1),
        link: v.exactOptional(link),
        stake: whole(1),
      }),
    ),
    stakesMet: v.exactOptional(v.array(whole())),
    bestPayout: v.exactOptional(whole()),
    fought: whole(),
    lives: whole(0, 9),
    streaks: v.object({ winStreak: whole(), loseStreak: whole() }),
    earned: v.array(v.object({ id: text, xp: change, times: whole() })),
    phase: phaseWith(link),
    log: v.array(v.object({ id: whole(), text })),
  });
  return v.pipe(
    run,
    v.forward(
      v.check(
        (saved) => saved.stage < tableOf(saved).stages.length,
        'The table has no such battle',
      ),
      ['stage'],
    ),
  );
}
