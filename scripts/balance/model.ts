// A chain in floating point, so that bots can weigh a million orders a second. A test holds it to
// `odds`. The cards' formulas are also JavaScript, which is how it knows what they do.
import { runInThisContext } from 'node:vm';
import type { Fight } from '../../src/arena/chain/fight.js';
import { linkOf } from '../../src/arena/chain/xp-chain.js';
import { FACTS } from '../../src/arena/content/facts.js';
import { cardOf, type Run } from '../../src/arena/index.js';
import { facts } from '../../src/rules/index.js';
import type { FullLink } from '../../src/rules/internal.js';

type Facts = Fight & { level: number };

type Formula<Value> = (total: number, facts: Facts) => Value;

/** One way that a link can fall. Most are `total × times + plus`, which is quick; the rest `bend`. */
interface Way {
  chance: number;
  stops: boolean;
  times: number;
  plus: number;
  bend: ((total: number) => number) | undefined;
}

export interface Piece {
  link: FullLink;
  ways: Way[];
  insured: Way[];
  insures: boolean;
}

/** Links to be ordered for one battle. */
export interface Puzzle {
  pieces: Piece[];
  /** With no ways, it runs the link before it again. */
  house?: { after: number; ways?: Way[] };
  baseXp: number;
  stake: number;
}

/** The new total, and when the chain stops. */
function formulasOf(link: FullLink): [to: string, stops: string] {
  if (link.type === 'level') return [`total + (level == ${link.level} ? ${link.xp} : 0)`, 'false'];
  if (link.type === 'win-streak')
    return [`total + (winStreak >= ${link.wins} ? ${link.xp} : 0)`, 'false'];
  if (link.type === 'casino')
    return [`total + (roll(6) == roll(6) ? ${link.xp} : 0)`, 'roll(6) + roll(6) == 7'];
  if (link.type === 'gate') return ['total', 'true'];
  if (link.type === 'group') throw new Error('The model knows no groups.');
  const ranges = Object.entries(link.when ?? {}) as [string, { min?: number; max?: number }][];
  const holds = ranges.map(
    ([fact, { min = 0, max = 1e9 }]) => `${fact} >= ${min} && ${fact} <= ${max}`,
  );
  const to = link.type === 'adjust' ? link.to : `total + floor(${link.xp})`;
  return [`${holds.join(' && ') || true} ? (${to}) : total`, `${'stop' in link && link.stop}`];
}

const NAMES = Object.keys({ ...facts, ...FACTS }) as (keyof Facts)[];
const FACES = [1, 2, 3, 4, 5, 6];
const TOTALS = [7, 123, 345, 4567];
/** Keeps a product such as 100 × 1.15 from being rounded down to 114. */
const DUST = 1e-9;

function compile<Value>(formula: string, faces: number[]): Formula<Value> {
  let die = 0;
  const body = formula
    .replaceAll('roll(6)', () => `${faces[die++]}`)
    .replace(/\b(min|max|floor)\(/g, 'Math.$1(');
  return runInThisContext(`(total, { ${NAMES.join()} }) => ${body}`) as Formula<Value>;
}

export const applied = ({ times, plus, bend }: Way, total: number): number =>
  bend ? bend(total) : total * times + plus;

/** A link's formulas for each throw of its dice, and its ways by the facts that it reads. */
interface Compiled {
  throws: { to: Formula<number>; stops: Formula<boolean> }[];
  reads: (keyof Facts)[];
  known: Map<string, Way[]>;
}

function compileLink(link: FullLink): Compiled {
  const [to, stops] = formulasOf(link);
  const throws = (to.match(/roll\(6\)/g) ?? [])
    .reduce<number[][]>(
      (sofar) => sofar.flatMap((faces) => FACES.map((face) => [...faces, face])),
      [[]],
    )
    .map((faces) => ({ to: compile<number>(to, faces), stops: compile<boolean>(stops, faces) }));
  return { throws, reads: NAMES.filter((name) => to.includes(name)), known: new Map() };
}

/** Ways that do the same to each of `TOTALS` count as one. */
function draw({ throws }: Compiled, fights: Facts[]): Way[] {
  const ways = new Map<string, Way>();
  for (const facts of fights) {
    for (const { to, stops } of throws) {
      const bend = (total: number): number => to(total, facts);
      const [times, plus] = [(bend(1000) - bend(0)) / 1000, bend(0)];
      const way: Way = { chance: 0, stops: stops(0, facts), times, plus, bend: undefined };
      if (TOTALS.some((total) => Math.abs(applied(way, total) - bend(total)) > DUST))
        way.bend = bend;
      const key = [way.stops, ...TOTALS.map(bend)].join();
      if (!ways.has(key)) ways.set(key, way);
      ways.get(key)!.chance += 1 / (fights.length * throws.length);
    }
  }
  return [...ways.values()];
}

const compiled = new WeakMap<FullLink, Compiled>();

function waysOf(link: FullLink, fights: Facts[]): Way[] {
  if (!compiled.has(link)) compiled.set(link, compileLink(link));
  const model = compiled.get(link)!;
  let key = '';
  for (const name of model.reads) for (const facts of fights) key += `${String(facts[name])} `;
  if (!model.known.has(key)) model.known.set(key, draw(model, fights));
  return model.known.get(key)!;
}

const insuredLinks = new WeakMap<FullLink, FullLink>();

/** Each of `fights` is as likely as the others, and each link draws one of them for itself. */
export function puzzleOf(run: Run, fights: Fight[], stake: number): Puzzle {
  const all = fights.map((fight) => ({ ...fight, level: run.character.level }));
  const pieces = run.links.map((link): Piece => {
    const { insured, insures = false } = cardOf(run, link) ?? {};
    if (insured && !insuredLinks.has(link)) insuredLinks.set(link, linkOf(insured, link.id));
    const ways = waysOf(link, all);
    return { link, ways, insured: insured ? waysOf(insuredLinks.get(link)!, all) : ways, insures };
  });
  const house = run.house && {
    after: run.house.after,
    ways: run.house.link && waysOf(run.house.link, all),
  };
  return { pieces, house, baseXp: all[0]!.baseXp, stake };
}

export interface Outlook {
  mean: number;
  /** Of reaching the stake. */
  chance: number;
  /** The mean square root of payout ÷ stake: each level costs more XP than the last. */
  growth: number;
}

/** The totals still on their way, each followed by its chance: a list to read, and one to write. */
const LISTS = [new Float64Array(1 << 16), new Float64Array(1 << 16)] as const;

export function weigh({ house, baseXp, stake }: Puzzle, order: readonly Piece[]): Outlook {
  const houseAt = house ? Math.min(house.after, order.length) : Infinity;
  const steps = order.length + (house ? 1 : 0);
  let going = LISTS[0];
  let next = LISTS[1];
  let size = 2;
  let mean = 0;
  let chance = 0;
  let growth = 0;
  going[0] = baseXp;
  going[1] = 1;
  for (let step = 0; step < steps; step++) {
    const slot = step < houseAt ? step : step - 1;
    const own = slot > 0 && order[slot - 1]!.insures ? order[slot]!.insured : order[slot]!.ways;
    const ways = (step === houseAt && house?.ways) || own;
    let written = 0;
    for (let index = 0; index < ways.length; index++) {
      const way = ways[index]!;
      const ends = way.stops || step === steps - 1;
      for (let at = 0; at < size; at += 2) {
        const total = Math.max(0, applied(way, going[at]!)) + DUST;
        const weight = going[at + 1]! * way.chance;
        if (ends) {
          const paid = Math.floor(total);
          mean += weight * paid;
          growth += weight * Math.sqrt(paid);
          if (paid >= stake) chance += weight;
        } else {
          next[written++] = total;
          next[written++] = weight;
        }
      }
    }
    const read = going;
    going = next;
    next = read;
    size = written;
  }
  return { mean, chance, growth: growth / Math.sqrt(stake) };
}
