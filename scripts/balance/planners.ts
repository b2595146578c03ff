// Bots for High Stakes. They go by the cards and the foes' moves, and never by dice to come.
import { playTurn } from '../../src/arena/battle/turn.js';
import { answerIntent, bestStatBoon, type Bot } from '../../src/arena/bot/bots.js';
import type { Fight } from '../../src/arena/chain/fight.js';
import {
  cardOf,
  facing,
  isOver,
  isPrize,
  nextFight,
  stageOf,
  stakeOf,
  tableOf,
  type Action,
  type Battle,
  type Boon,
  type Camp,
  type Family,
  type Run,
} from '../../src/arena/index.js';
import { beginBattle } from '../../src/arena/run/begin-battle.js';
import type { FullLink } from '../../src/rules/internal.js';
import { puzzleOf, weigh, type Piece, type Puzzle } from './model.js';
import { climb, everyOrder, highest } from './search.js';

export interface Habits {
  /** It takes only this family's links, and adders to feed them. */
  family?: Family;
  /** It keeps its chain in this order of labels, whatever the battle. */
  ranking?: readonly string[];
  /** In place of its own judgement of the tougher foe. */
  picksTougher?: (run: Run) => boolean;
}

/** What meeting a stake is worth, beside the `growth` of a payout. */
const [PRIZE, LIFE] = [0.5, 3];
/** It picks the tougher foe only after winning this many battles with it in its head. */
const REHEARSALS = [1, 2, 3, 4];

/** How battles tend to go. The bots expect these, and not a win just like the last. */
const WINS = [
  { rounds: 5, guards: 1, sixes: 0, healthLeft: 35 },
  { rounds: 5, guards: 1, sixes: 0, healthLeft: 35 },
  { rounds: 4, guards: 0, sixes: 1, healthLeft: 55 },
];

/** The chain for the coming battle, and what an order of it is worth. */
export interface Task {
  puzzle: Puzzle;
  worth: (order: readonly Piece[]) => number;
}

function taskFor(puzzle: Puzzle, prize: number): Task {
  const worth = (order: readonly Piece[]): number => {
    const { growth, chance } = weigh(puzzle, order);
    return growth + prize * chance;
  };
  return { puzzle, worth };
}

export function taskOf(run: Run, camp: Camp): Task {
  const fight = nextFight(run, camp);
  const fights = WINS.map((win): Fight => ({ ...fight, ...win }));
  return taskFor(puzzleOf(run, fights, stakeOf(run) ?? 1), stageOf(run).marked ? LIFE : PRIZE);
}

export const ranked = (pieces: readonly Piece[], ranking: readonly string[]): Piece[] =>
  pieces.toSorted(
    (a, b) => ranking.indexOf(a.link.label ?? '') - ranking.indexOf(b.link.label ?? ''),
  );

const later = ({ puzzle }: Task, run: Run): Task =>
  taskFor({ ...puzzle, house: undefined, stake: stageOf(run).stake ?? 1 }, 0);

function arranged({ puzzle, worth }: Task, { ranking }: Habits): readonly Piece[] {
  return ranking ? ranked(puzzle.pieces, ranking) : climb(puzzle.pieces, worth).order;
}

/** How many of a full chain's weakest links are weighed in earnest for dropping. */
const SHORTLIST = 2;

/** The links to keep of these, and their worth in the coming battle and in those after it. */
function bestKept(
  run: Run,
  camp: Camp,
  links: FullLink[],
  habits: Habits,
): { links: FullLink[]; worth: number } {
  const { slots = Infinity, stages } = tableOf(run);
  // Sorted, so that a plan is the same however far the bot has got with it.
  const sorted = links.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const all = later(taskOf({ ...run, links: sorted }, camp), run);
  const order = arranged(all, habits);
  const sets = (links.length > slots ? order.map((_, index) => order.toSpliced(index, 1)) : [order])
    .map((set) => ({ links: set.map(({ link }) => link), worth: all.worth(set) }))
    .sort((a, b) => b.worth - a.worth)
    .slice(0, SHORTLIST);
  const battlesLeft = Math.min(4, stages.length - 1 - run.stage);
  const weighed = sets.map(({ links }) => {
    const now = taskOf({ ...run, links }, camp);
    const afterwards = later(now, run).worth(now.puzzle.pieces);
    return { links, worth: now.worth(arranged(now, habits)) + battlesLeft * afterwards };
  });
  return highest(weighed, ({ worth }) => worth);
}

const safe = new Map<string, boolean>();

/** Whether the hero wins every rehearsal of the battle, on dice that are not the run's. */
function isSafe(run: Run): boolean {
  const prizes = run.modifiers.modifiers.map(({ id }) => id).sort();
  const key = [run.heroId, run.character.level, run.stage, prizes].join();
  const wins = (rehearsal: number): boolean => {
    const { phase } = beginBattle({ ...run, seed: `${key} ${rehearsal}`, fought: 0 }).run;
    let { battle } = phase as { battle: Battle };
    while (!isOver(battle)) ({ battle } = playTurn(battle, answerIntent(battle)));
    return battle.enemy.health === 0;
  };
  if (!safe.has(key)) safe.set(key, REHEARSALS.every(wins));
  return safe.get(key)!;
}

export function withFoe(run: Run, camp: Camp, { picksTougher }: Habits): Run {
  const tougher = picksTougher?.(run) ?? (camp.result.won && isSafe(facing(run, 1)));
  return facing(run, tougher ? 1 : 0);
}

function draft(run: Run, offers: Boon[], habits: Habits): number {
  const camp = run.phase;
  if (camp.kind !== 'camp' || isPrize(camp)) return bestStatBoon(run, offers);
  const faced = withFoe(run, camp, habits);
  return highest([-1, ...offers.keys()], (index) => {
    const boon = offers[index];
    if (!boon) return bestKept(faced, camp, run.links, habits).worth;
    if (boon.kind !== 'link') return -Infinity;
    const { family = 'adder' } = cardOf(run, boon.link) ?? {};
    if (family !== 'adder' && family !== (habits.family ?? family)) return -Infinity;
    return bestKept(faced, camp, [...run.links, boon.link], habits).worth;
  });
}

/** All the run's links in the order that the bot wants, with any that it gives up last. */
export function plan(run: Run, camp: Camp, habits: Habits): FullLink[] {
  const { links } = bestKept(run, camp, run.links, habits);
  const { puzzle, worth } = taskOf({ ...run, links }, camp);
  const order = habits.ranking
    ? ranked(puzzle.pieces, habits.ranking)
    : highest(everyOrder(puzzle.pieces), worth);
  return [...order.map(({ link }) => link), ...run.links.filter((link) => !links.includes(link))];
}

/** The good bot: it tries every order at every camp, unless its habits say otherwise. */
export function planner(habits: Habits = {}): Bot {
  // One search serves all the moves of a camp.
  const plans = new WeakMap<Camp, FullLink[]>();

  function arrange(run: Run, camp: Camp): Action | undefined {
    const faced = withFoe(run, camp, habits);
    if (faced !== run) return { type: 'face', foe: faced.foe ?? 0 };
    const links = plans.get(camp) ?? plan(run, camp, habits);
    plans.set(camp, links);
    const to = links.findIndex((link, index) => link !== run.links[index]);
    return to < 0
      ? undefined
      : { type: 'reorder', chain: 'xp', from: run.links.indexOf(links[to]!), to };
  }

  return { fight: answerIntent, choose: (run, offers) => draft(run, offers, habits), arrange };
}
