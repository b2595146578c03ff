// A chain as the audit sees it: each link's behaviour, with its conditions as boxes of fights.
import { adjusts, behaviourOf, membersOf, rangesOf } from '../../xp/traits.js';
import type { Behaviour, Members } from '../../xp/traits.js';
import type { ChainMode } from '../../xp/verdict.js';
import { uncovered, type Box } from './boxes.js';
import { Space } from './space.js';

/** What a link can do over all fights, whatever the dice show. */
export interface Outline extends Behaviour {
  readonly id: string;
  /** The ids of the groups around it, and then its own. */
  readonly path: readonly string[];
  /** False for a user's own handler, which may do anything in any fight. */
  readonly known: boolean;
  /** It replaces the running total, or a member does. */
  readonly adjusts: boolean;
  /** The fights in which `when` holds. */
  readonly fights: readonly Box[];
  /** The fights in which it surely pays, once reached. */
  readonly surelyPays: readonly Box[];
  readonly group?: { readonly mode: ChainMode; readonly members: readonly Outline[] };
}

const ANYTHING: Behaviour = { when: [], may: ['pay', 'pass', 'stop'] };
const AS_A_GROUP: Behaviour = { when: [], may: ['pay', 'pass'] };

export function outline(chain: Members): Outline[] {
  return outlineIn(new Space(rangesOf(chain)), chain, []);
}

function outlineIn(space: Space, { handlers }: Members, groups: readonly string[]): Outline[] {
  return handlers.map((handler): Outline => {
    const { id } = handler;
    const path = [...groups, id];
    const link = { id, path, adjusts: adjusts(handler) };
    const chain = membersOf(handler);
    if (chain) {
      const members = outlineIn(space, chain, path);
      const surelyPays = groupSurelyPays(space, members);
      const group = { mode: chain.mode, members };
      return { ...link, known: true, ...AS_A_GROUP, fights: [], surelyPays, group };
    }
    const own = behaviourOf(handler);
    const behaviour = own ?? ANYTHING;
    const fights = space.fightsWhere(behaviour.when);
    const surelyPays = behaviour.may.every((answer) => answer === 'pay') ? fights : [];
    return { ...link, known: own !== undefined, ...behaviour, fights, surelyPays };
  });
}

/** The fights in which no roll lets a chain go on past this link. */
export function surelyEnds(link: Outline, mode: ChainMode): readonly Box[] {
  if (link.may.every((answer) => answer === 'stop')) return link.fights;
  return mode === 'first' || link.stopsAfterPaying ? link.surelyPays : [];
}

/** A group surely pays where a member does and nothing before that member can stop it. */
function groupSurelyPays(space: Space, members: readonly Outline[]): Box[] {
  const stops: { box: Box }[] = [];
  return members.flatMap((member) => {
    const pays = [...uncovered(member.surelyPays, stops)];
    if (member.may.includes('stop')) stops.push({ box: space.boxOf(member.when) });
    return pays;
  });
}
