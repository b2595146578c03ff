import { NOTE, type Beat, type Outcome } from '../beats.js';
import { styleOf } from '../chain/fight.js';
import { nextOdds } from '../chain/prospects.js';
import { joined, slotted } from '../chain/xp-chain.js';
import { stageOf, tableOf } from '../content/tables.js';
import { chainOf, saveChain, withModifiers } from '../modifiers.js';
import { moved } from '../moved.js';
import { itemAt } from '../pick.js';
import type { Boon, Camp, Payout, Run } from '../state.js';
import { beginBattle } from './begin-battle.js';
import { drawHouse, drawOffers, drawPrizes } from './offers.js';

export interface Reorder {
  chain: 'xp' | 'stats';
  from: number;
  to: number;
}

const note = (run: Run, text: string): Beat => ({ run, cue: NOTE, text });
const names = (boons: Boon[]): string => boons.map(({ name }) => name).join(', ');

function houseNotes(run: Run): Beat[] {
  if (!run.house) return [];
  const { name, after, text } = run.house;
  return [note(run, `House rule, after slot ${after}: ${name}. ${text}.`)];
}

/** After a defeat there is nothing to take, but the chain and the foe may be thought over. */
export function retreat(before: Run, { result }: Payout): Outcome {
  const run: Run = { ...before, phase: { kind: 'camp', result, offers: [] } };
  return { run, beats: [note(run, 'Back to camp, to try again.')] };
}

export function makeCamp(before: Run, { result, battle }: Payout): Outcome {
  const onward = { ...before, stage: before.stage + 1, foe: 0 };
  const house = drawHouse(onward);
  const usual = drawOffers(onward);
  const prizes = before.stakesMet?.includes(before.stage) ? drawPrizes(onward) : [];
  const choices = prizes.length > 0 ? { offers: prizes, later: usual } : { offers: usual };
  const camp: Camp = { kind: 'camp', result, style: styleOf(battle), ...choices };
  const run = { ...onward, ...(house && { house }), phase: camp };
  const heading = isPrize(camp) ? 'Prizes' : 'On offer';
  return {
    run,
    beats: [note(run, `Camp. ${heading}: ${names(camp.offers)}.`), ...houseNotes(run)],
  };
}

export const isPrize = (camp: Camp): boolean => camp.later !== undefined;

/** The link that adds least where it stands, house rule aside. */
function weakest(run: Run, camp: Camp): number {
  try {
    const shares = nextOdds({ ...run, house: undefined }, camp).links.map(({ expectedXp }) =>
      expectedXp.valueOf(),
    );
    return shares.indexOf(Math.min(...shares));
  } catch {
    // Only an edited save holds a link that fails, and its payout will say so.
    return 0;
  }
}

/**
 * Where the first link to pay ends the chain, a new one joins at the front, to be sure of being
 * asked. At a table with slots it joins as late as it can still be asked, and if the chain is
 * full its weakest link goes last, where there is no slot.
 */
export function withBoon(run: Run, boon: Boon): Run {
  if (boon.kind === 'modifier')
    return { ...run, modifiers: withModifiers(run.modifiers, boon.modifier) };
  const { slots } = tableOf(run);
  if (slots === undefined) return { ...run, links: [boon.link, ...run.links] };
  if (run.links.length < slots || run.phase.kind !== 'camp')
    return { ...run, links: joined(run.links, boon.link) };
  const [{ links }, spare] = [slotted(run), weakest(run, run.phase)];
  return { ...run, links: [...joined(links.toSpliced(spare, 1), boon.link), itemAt(links, spare)] };
}

export function takeBoon(before: Run, { later, ...camp }: Camp, boon: Boon): Outcome {
  const run = { ...withBoon(before, boon), phase: { ...camp, offers: later ?? [] } };
  const text = `${run.character.name} takes ${boon.name}: ${boon.text}.`;
  const next = later ? [note(run, `On offer: ${names(later)}.`)] : [];
  return { run, beats: [{ run, cue: { kind: 'boon' }, text }, ...next] };
}

/** A link may be turned down where it could cost a better one its slot. */
export function mayDecline(run: Run, camp: Camp): boolean {
  return tableOf(run).slots !== undefined && camp.offers.length > 0 && !isPrize(camp);
}

export function decline(before: Run, camp: Camp): Outcome {
  const run = { ...before, phase: { ...camp, offers: [] } };
  return { run, beats: [note(run, `${run.character.name} keeps the chain as it is.`)] };
}

/** The run with another of the stage's foes to face, or the same run if there is no such foe. */
export function facing(run: Run, foe: number): Run {
  return foe !== (run.foe ?? 0) && stageOf(run).foes[foe] ? { ...run, foe } : run;
}

/** The run with one item of a chain moved, or the same run if there is no such move. */
export function reordered(run: Run, { chain, from, to }: Reorder): Run {
  const stats = chainOf(run.modifiers);
  const items = chain === 'xp' ? run.links : stats.modifiers;
  if (from === to || !items[from] || !items[to]) return run;
  if (chain === 'stats') return { ...run, modifiers: saveChain(stats.move(from, to)) };
  return { ...run, links: moved(run.links, from, to) };
}

export function leaveCamp(before: Run): Outcome {
  const kept = slotted(before);
  const { run, beats } = beginBattle(kept);
  const left = before.links.slice(kept.links.length);
  const farewells = left.map(({ id, label = id }) =>
    note(run, `${label} has no slot, and is left behind.`),
  );
  return { run, beats: [...farewells, ...beats] };
}
