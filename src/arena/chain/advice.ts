// What a stacked chain could do in the next battle, at a table with slots.
import type { Link } from '../../rules/index.js';
import { wonBy } from '../battle/turn.js';
import { stageOf } from '../content/tables.js';
import { itemAt } from '../pick.js';
import type { Battle, Camp, Run } from '../state.js';
import { fightOf, nextFight } from './fight.js';
import type { Effect } from './probe.js';
import { bestMean, everyOrder, highest, type Order } from './search.js';
import { sketchOf, type Sketch } from './sketch.js';
import { joined, slotted } from './xp-chain.js';

function sketched(run: Run, camp: Camp): [links: Sketch[], baseXp: number] {
  const kept = slotted(run);
  const fight = nextFight(kept, camp);
  return [kept.links.map((link) => sketchOf(kept, link, fight)), fight.baseXp];
}

/** The mean payout of the links that have a slot, in their best order. */
export function worthOf(run: Run, camp: Camp): number {
  return bestMean(...sketched(run, camp));
}

export function ordersOf(run: Run, camp: Camp): Order[] {
  return everyOrder(...sketched(run, camp), stageOf(run).stake ?? 0);
}

/** A link that has no slot stays last. */
export function inOrder(run: Run, { order }: Order): Run {
  const links = order.map((index) => itemAt(run.links, index));
  return { ...run, links: [...links, ...run.links.slice(order.length)] };
}

/** What a link that rolls no dice would do to the total, if a strike won the battle now. */
export function effectIfWon(run: Run, battle: Battle, link: Link): Effect {
  return itemAt(sketchOf(run, link, fightOf(run, wonBy(battle, 'strike'))), 0);
}

/** A chance that is worth more than any mean, and one that is worth less than any but a tie. */
const [ABOVE_ALL, TIE_BREAK] = [1e12, 1e-3];

/** The order most likely to reach the stake, and the one with the highest mean. */
export function extremes(orders: readonly Order[]): { safe: Order; greedy: Order } {
  const by = (weight: number): Order =>
    highest(orders, ({ mean, chance }) => mean + weight * Number(chance.toFixed(9))) ??
    itemAt(orders, 0);
  return { safe: by(ABOVE_ALL), greedy: by(TIE_BREAK) };
}

/** A full chain with one link more. The link least missed comes last, where there is no slot. */
export function swappedIn(run: Run, camp: Camp, link: Link): Run {
  const swaps = run.links.map((old, index) => ({
    ...run,
    links: [...joined(run.links.toSpliced(index, 1), link), old],
  }));
  return highest(swaps, (swap) => worthOf(swap, camp)) ?? run;
}
