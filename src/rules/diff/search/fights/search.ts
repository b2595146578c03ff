import { tiedTo, withEnemyAs, withFact, without } from '../../../data/fight.js';
import type { FactValue, Given } from '../../../data/fight.js';
import { cutAt } from '../branches.js';
import { crossings } from '../crossing.js';
import type { Random } from '../random.js';
import { valueIn, type Numeric, type Space } from '../space.js';
import type { Judge } from './judge.js';
import { APPLIES, type Rule } from './rules.js';
import type { Place, Tracer } from './tracer.js';

/** A fight, with the seed that takes it where it went. */
interface Trail {
  readonly given: Given;
  readonly seed: number;
  /** How many thresholds it reaches. */
  readonly depth: number;
}

/** A threshold that some fight has reached. */
interface Target {
  readonly place: Place;
  readonly rule: Rule;
  readonly tracer: Tracer;
  /** The first fight that reached it, the one that went the deepest, and a few recent ones. */
  readonly trails: Trail[];
  visits: number;
}

const TRAILS = 6;
const CHOICES_A_VISIT = 4;

/**
 * Finds fights on both sides of every threshold. It takes a fight that is known to reach one, and
 * moves one fact until the threshold is crossed. That may reach thresholds behind it, which then
 * have their turn; so conditions are met one by one, however unlikely they are together.
 */
export class Search {
  readonly #targets = new Map<Rule, Map<Place, Target>>();
  readonly #queue: Target[] = [];
  #turn = 0;

  constructor(
    private readonly space: Space,
    private readonly random: Random,
    private readonly judge: Judge,
  ) {}

  /** How many thresholds have been reached. */
  get size(): number {
    return this.#queue.length;
  }

  /** Tries a fight, and notes the thresholds that it reaches. */
  follow(given: Given, tracer: Tracer, seed = this.random.seed()): void {
    this.judge.explore(given);
    const reached = tracer.trace(given, seed);
    const trail = { given, seed, depth: reached.reduce((sum, [, { length }]) => sum + length, 0) };
    const slot = 2 + this.random.below(TRAILS - 2);
    for (const [rule, places] of reached) {
      const targets = this.#targets.get(rule) ?? new Map<Place, Target>();
      this.#targets.set(rule, targets);
      for (const place of places) {
        const trails = targets.get(place)?.trails;
        if (trails) {
          const isDeepest = trail.depth > (trails[1] as Trail).depth;
          trails[isDeepest ? 1 : Math.min(slot, trails.length)] = trail;
          continue;
        }
        const target = { place, rule, tracer, trails: [trail, trail], visits: 0 };
        targets.set(place, target);
        this.#queue.push(target);
      }
    }
  }

  /** Gives the next threshold its turn. */
  step(): void {
    if (this.#turn >= this.size) this.#turn = 0;
    const target = this.#queue[this.#turn++];
    if (!target) return;
    const isFirst = target.visits === 0;
    const { given, seed } = isFirst ? (target.trails[0] as Trail) : this.#varied(target);
    const fights = this.#across(target, given, seed);
    target.visits += 1;
    for (const fight of fights.length > 0 ? fights : [given])
      this.follow(fight, target.tracer, seed);
  }

  /** A fight that reached the target, in other circumstances. */
  #varied({ trails, rule }: Target): Omit<Trail, 'depth'> {
    const { random, space } = this;
    let { given, seed } = random.pick(trails);
    if (random.oneIn(3)) seed = random.seed();
    const own = rule.facts;
    for (let changes = random.below(4); changes > 0; changes--) {
      const kind = random.below(6);
      if (kind === 0) given = space.plainer(given, own, random);
      else if (kind < 3) given = this.#joined(given, rule);
      else {
        const name = random.pick(kind === 3 && own.length > 0 ? own : space.names);
        given = withFact(given, name, space.draw(name, random));
      }
    }
    return { given, seed };
  }

  /** The fight, with the facts by which another link was reached, so that the two meet. */
  #joined(given: Given, rule: Rule): Given {
    const other = this.random.pick(this.#queue);
    const donor = this.random.pick(other.trails);
    if (other.rule === rule) {
      return this.random.pick([given, ...this.#across(other, given, donor.seed)]);
    }
    const names = other.rule.facts.flatMap(tiedTo);
    const joined = without(given, names);
    for (const name of names) {
      if (Object.hasOwn(donor.given, name)) joined[name] = donor.given[name] as FactValue;
    }
    return withFact(joined, 'level', joined.level);
  }

  /** Fights like this one, on each side of the target. */
  #across({ place, rule, tracer, visits }: Target, given: Given, seed: number): Given[] {
    const { random, space } = this;
    if (place === APPLIES) return [];
    if (place.kind === 'choice') {
      const { fact, choices } = place;
      const first = visits * CHOICES_A_VISIT;
      const some = choices
        .slice(0, CHOICES_A_VISIT)
        .map((_, at) => choices[(first + at) % choices.length]);
      return some.map((choice) => withFact(given, fact, choice));
    }
    const names = tracer.moversOf(place, rule);
    // Many facts may feed a total, and few of them move it.
    for (let attempt = 0; attempt < Math.min(names.length, 3); attempt++) {
      const name = names[(visits + attempt) % names.length] as string;
      const declared = {
        ...tracer.declared(name),
        ...(name === 'level' && space.declared(name)[0]),
      } as Numeric;
      const start =
        name === 'level' ? withEnemyAs(given, random.oneIn(2) ? 'levelGap' : 'enemyLevel') : given;
      const cut = cutAt(place, visits + random.below(2) * random.below(place.cuts.length));
      const values = crossings(
        (value) => tracer.measure(place, rule, withFact(start, name, value), seed) - cut,
        Number(valueIn(start, name, declared) ?? space.draw(name, random)),
        declared,
        random,
      );
      if (values.length === 0) continue;
      space.remember(name, values);
      // Later visits start from drawn values, which are not the files' own.
      if (visits === 0) space.mention({ [name]: values.at(-1) as number });
      return values.map((value) => withFact(start, name, value));
    }
    return [];
  }
}
