// A link reduced to plain numbers, so that hundreds of orders can be tried in a millisecond.
import { facts, odds, type Link } from '../../rules/index.js';
import { FACTS } from '../content/facts.js';
import { cardOf } from '../content/tables.js';
import { itemAt } from '../pick.js';
import type { Run } from '../state.js';
import type { Fight } from './fight.js';
import { effectOf, probing, type Effect } from './probe.js';
import { xpChainOf } from './xp-chain.js';

/** Every way that a link can fall. */
export type Sketch = readonly (Effect & { chance: number })[];

const IDLE: Sketch = [{ chance: 1, times: 1, plus: 0, stops: false }];
const LABELS = { ...facts, ...FACTS };
const sketches = new WeakMap<Link, Map<string, Sketch>>();

/** The label and value of each fact that the link's card says it depends on. */
export function readings(run: Run, link: Link, fight: Fight): [string, unknown][] | undefined {
  const { level } = run.character;
  const values = { level, levelGap: fight.enemyLevel - level };
  const read = (name: string): unknown => Reflect.get(name in values ? values : fight, name);
  return cardOf(run, link)?.reads?.map((name) => [LABELS[name].label, read(name)]);
}

function draw({ rulebook, character }: Run, link: Link, fight: Fight): Sketch {
  const handler = itemAt(xpChainOf({ rulebook, links: [link] }).handlers, 0);
  try {
    return odds(probing(handler), character, fight).outcomes.map(({ xp, probability }) => ({
      chance: probability.valueOf(),
      ...effectOf(fight.baseXp + xp),
    }));
  } catch {
    // Only an edited save holds a link that fails, and its payout will say so.
    return IDLE;
  }
}

export function sketchOf(run: Run, link: Link, fight: Fight): Sketch {
  const key = readings(run, link, fight)?.join();
  if (key === undefined) return draw(run, link, fight);
  const known = sketches.get(link) ?? new Map<string, Sketch>();
  const sketch = known.get(key) ?? draw(run, link, fight);
  sketches.set(link, known.set(key, sketch));
  return sketch;
}
