import type { FactValue } from '../../scope/own-facts.js';
import type { Given } from '../result.js';
import type { Chance } from './chance.js';
import { crossings } from './crossing.js';
import { factIn, holding, tiedTo, withFact, without } from './given.js';
import type { Judge } from './judge.js';
import type { Rule } from './rules.js';
import type { Sides } from './sides.js';
import type { Space } from './space.js';
import type { Threshold } from './probes.js';
import type { Tracer } from './tracer.js';

/** A fight, with the luck that takes it where it went. */
interface Trail {
  readonly given: Given;
  readonly luck: number;
  /** How many thresholds it reaches. */
  readonly depth: number;
}

/** A threshold that some fight has reached. */
interface Target {
  readonly threshold: Threshold;
  readonly rule: Rule;
  readonly tracer: Tracer;
  /** The first fight that reached it, the one that went the deepest, and a few recent ones. */
  readonly trails: Trail[];
  visits: number;
}

const TRAILS = 6;
const CHOICES_A_VISIT = 4;
/** How finely to part the two sides, for a fact that need not be whole. */
const DECIMALS = [1, 2, 2, 3, 4, 6];

/**
 * Finds fights on both sides of every threshold. It takes a fight that is known to reach one, and
 * moves one fact until the threshold is crossed. That may reach thresholds behind it, which then
 * have their turn; so conditions are met one by one, however unlikely they are together.
 */
export class Search {
  readonly #targets = new Map<Rule, Map<Threshold, Target>>();
  readonly #byHeat: Target[][] = [[], [], []];
  readonly #turns = [0, 0, 0];
  #round = 0;

  constructor(
    private readonly space: Space,
    private readonly chance: Chance,
    private readonly sides: Sides,
    private readonly judge: Judge,
  ) {}

  /** How many thresholds have been reached. */
  get size(): number {
    return (this.#byHeat[2] as Target[]).length;
  }

  /** Tries a fight, and notes the thresholds that it reaches. */
  follow(given: Given, tracer: Tracer, luck = this.chance.luck()): void {
    this.judge.consider(given, luck);
    const reached = tracer.trace(given, luck);
    const trail = { given, luck, depth: reached.reduce((sum, [, { length }]) => sum + length, 0) };
    const slot = 2 + this.chance.below(TRAILS - 2);
    for (const [rule, thresholds] of reached) {
      const targets = this.#targets.get(rule) ?? new Map<Threshold, Target>();
      this.#targets.set(rule, targets);
      for (const threshold of thresholds) {
        const trails = targets.get(threshold)?.trails;
        if (trails) {
          const isDeepest = trail.depth > (trails[1] as Trail).depth;
          trails[isDeepest ? 1 : Math.min(slot, trails.length)] = trail;
          continue;
        }
        const target = { threshold, rule, tracer, trails: [trail, trail], visits: 0 };
        targets.set(threshold, target);
        const heat = this.sides.heatOf(threshold, rule, tracer);
        for (const list of this.#byHeat.slice(heat)) list.push(target);
      }
    }
  }

  /** Gives one threshold its turn. Two turns in three go to those at the edits. */
  step(): void {
    const heat = this.#byHeat.findIndex((list, at) => at >= this.#round % 3 && list.length > 0);
    this.#round += 1;
    const list = this.#byHeat[heat];
    if (!list) return;
    const turn = (this.#turns[heat] as number) % list.length;
    this.#turns[heat] = turn + 1;
    const target = list[turn] as Target;
    const isFirst = target.visits === 0;
    const { given, luck } = isFirst ? (target.trails[0] as Trail) : this.#varied(target);
    const fights = this.#across(target, given, luck);
    target.visits += 1;
    for (const fight of fights.length > 0 ? fights : [given])
      this.follow(fight, target.tracer, luck);
  }

  /** A fight that reached the target, in other circumstances. */
  #varied({ trails, tracer, rule }: Target): Omit<Trail, 'depth'> {
    const { chance, space } = this;
    let { given, luck } = chance.pick(trails);
    if (chance.oneIn(3)) luck = chance.luck();
    const own = tracer.factsOf(rule);
    for (let changes = chance.below(4); changes > 0; changes--) {
      const kind = chance.below(6);
      if (kind === 0) given = space.plainer(given, own, chance);
      else if (kind < 3) given = this.#joined(given, rule);
      else {
        const name = chance.pick(kind === 3 && own.length > 0 ? own : space.names);
        given = withFact(given, name, space.draw(name, chance));
      }
    }
    return { given, luck };
  }

  /** The fight, with the facts by which another link was reached, so that the two meet. */
  #joined(given: Given, rule: Rule): Given {
    const near = this.#byHeat[1] as Target[];
    const other = this.chance.pick(
      near.length > 0 && this.chance.oneIn(2) ? near : (this.#byHeat[2] as Target[]),
    );
    const donor = this.chance.pick(other.trails);
    if (other.rule === rule) {
      return this.chance.pick([given, ...this.#across(other, given, donor.luck)]);
    }
    const names = other.tracer.factsOf(other.rule).flatMap(tiedTo);
    const joined = without(given, names);
    for (const name of names) {
      if (Object.hasOwn(donor.given, name)) joined[name] = donor.given[name] as FactValue;
    }
    return withFact(joined, 'level', joined.level);
  }

  /** Fights like this one, on each side of the target. */
  #across({ threshold, rule, tracer, visits }: Target, given: Given, luck: number): Given[] {
    const { chance, space } = this;
    if (threshold.kind === 'choice') {
      const { fact, choices } = threshold;
      const first = visits * CHOICES_A_VISIT;
      const some = choices
        .slice(0, CHOICES_A_VISIT)
        .map((_, at) => choices[(first + at) % choices.length]);
      return some.map((choice) => withFact(given, fact, choice));
    }
    if (threshold.kind === 'applied') return [];
    const names = tracer.moversOf(threshold, rule);
    // Many facts may feed a total, and few of them move it.
    for (let attempt = 0; attempt < Math.min(names.length, 3); attempt++) {
      const name = names[(visits + attempt) % names.length] as string;
      const declared = tracer.declared(name);
      if (declared.kind === 'boolean' || declared.kind === 'choice') continue;
      const start =
        name === 'level' ? holding(given, chance.oneIn(2) ? 'levelGap' : 'enemyLevel') : given;
      const cut = threshold.cuts[
        (visits + chance.below(2) * chance.below(threshold.cuts.length)) % threshold.cuts.length
      ] as number;
      const values = crossings(
        (value) => tracer.measure(threshold, rule, withFact(start, name, value), luck) - cut,
        Number(factIn(start, name, declared) ?? space.draw(name, chance)),
        declared,
        declared.kind === 'whole' ? 0 : chance.pick(DECIMALS),
      );
      if (values.length === 0) continue;
      space.remember(name, values);
      return values.map((value) => withFact(start, name, value));
    }
    return [];
  }
}
