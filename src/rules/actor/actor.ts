// An actor has no rules of its own. It holds what the two chains need, asks them whenever that
// changes, and keeps their answer. Only time passes in place, since that happens every frame.
import { isRecord, wholeNumber } from '../checks.js';
import type { Character, Stats } from '../data/character.js';
import { nextStreaks, type Streaks } from '../data/fight-result.js';
import { resultOf, type FactValues, type Given } from '../data/fight.js';
import type { Dice } from '../dice/dice.js';
import { unpredictableDice } from '../dice/seeded-dice.js';
import { isSameCopy } from '../modifiers/buffs/buff.js';
import type { BuffOptions } from '../modifiers/buffs/definitions.js';
import { entriesOf, withEntries } from '../modifiers/chain.js';
import type { ModifierChain, RemoveOptions } from '../modifiers/chain.js';
import type { Info } from '../modifiers/entry.js';
import { INSPECT } from '../modifiers/modifier.js';
import { limitOf, turnsAfter } from '../modifiers/stacks.js';
import { checkElapsed, checkTurns, turnsLeft } from '../modifiers/time.js';
import { afterPay, levelProgress, type LevelProgress } from '../progression/levels.js';
import type { Explanation } from '../xp/explain.js';
import { RecordingDice, withLazySteps } from './lazy-steps.js';
import { afterSet, saveActor, type ActorState, type Shared } from './state.js';
import type { Actor, Earnings, Growth, SavedActor } from './types.js';

const NONE: readonly string[] = /* @__PURE__ */ Object.freeze([]);

export class LiveActor implements Actor {
  private given: Given;
  private streaks: Streaks;
  private totalXp: number;
  /** With its level, its facts and its own stats, as the buffs were last asked about it. */
  private creature!: Character;
  private buffed!: Stats;
  private infos!: readonly Info[];
  /** The time that each of `infos` has left: Infinity for a permanent one. */
  private timers!: Float64Array;
  /** At most the least of `timers`. It is 0 while a game's own modifier is on, which may read the time. */
  private soonest = Infinity;
  private cachedModifiers: ModifierChain | undefined;
  private cachedProgress: LevelProgress | undefined;

  constructor(
    private readonly shared: Shared,
    { level, xp, given, winStreak, loseStreak, modifiers }: ActorState,
  ) {
    this.given = given;
    this.totalXp = xp;
    this.streaks = { winStreak, loseStreak };
    this.update(this.creatureOf(given, { level, xp }), modifiers);
  }

  get stats(): Stats {
    return this.buffed;
  }

  get level(): number {
    return this.creature.level;
  }

  get xp(): number {
    return this.totalXp;
  }

  get progress(): LevelProgress {
    const { levels } = this.shared;
    return (this.cachedProgress ??= levels ? levelProgress(this, levels) : AT_THE_CAP);
  }

  get modifiers(): ModifierChain {
    return (this.cachedModifiers ??= withEntries(
      this.shared.noBuffs,
      this.infos.map((info, index) => ({ info, turns: turnsOf(this.timers[index] as number) })),
    ));
  }

  set(changes: FactValues): void {
    const { given, level, xp } = afterSet(
      this.shared,
      { given: this.given, level: this.level, xp: this.xp },
      changes,
    );
    if (given === this.given && level === this.level && xp === this.xp) return;
    this.update(this.creatureOf(given, { level, xp }), this.modifiers);
    this.given = given;
    this.totalXp = xp;
  }

  add(buff: Parameters<Actor['add']>[0], options?: BuffOptions): void {
    if (typeof buff === 'string' && this.renew(buff, options)) return;
    this.update(this.current, this.modifiers.with(buff as string, options));
  }

  remove(which: Parameters<Actor['remove']>[0], options?: RemoveOptions): void {
    const { names } = this.shared;
    if (typeof options === 'number') {
      throw new TypeError('To take off only some, give { copies: 1 }, not a number.');
    }
    if (!isRecord(which)) names.checkBuffName('buff', which, this.infos);
    else if ('tag' in which) names.checkBuffName('tag', which.tag, this.infos);
    else if ('slot' in which) names.checkBuffName('slot', which.slot, this.infos);
    const modifiers = this.modifiers.without(which, options);
    if (entriesOf(modifiers).length < this.infos.length) this.update(this.current, modifiers);
  }

  count(buff: string): number {
    this.shared.names.checkBuffName('buff', buff, this.infos);
    return this.infos.reduce((copies, { id }) => copies + Number(id === buff), 0);
  }

  preview(...args: Parameters<Actor['preview']>): ReturnType<Actor['preview']> {
    const { stats } = this.modifiers.with(args[0] as string, args[1]).handle(this.current);
    return Object.entries(this.buffed)
      .map(([stat, before]) => ({ stat, before, after: stats[stat] as number }))
      .filter(({ before, after }) => before !== after);
  }

  explain(): ReturnType<Actor['explain']> {
    return this.modifiers.explain(this.current);
  }

  tick(elapsed = 1): readonly string[] {
    checkElapsed(elapsed);
    // With a margin for rounding. Where something may run out, the chain decides.
    if (this.soonest <= elapsed * 1.001) return this.tickChain(elapsed);
    const { timers } = this;
    let soonest = Infinity;
    for (let index = 0; index < timers.length; index++) {
      const turns = timers[index] as number;
      if (turns === Infinity) continue;
      const left = turnsLeft(turns, elapsed);
      timers[index] = left;
      if (left < soonest) soonest = left;
    }
    this.soonest = soonest;
    this.cachedModifiers = undefined;
    return NONE;
  }

  earn(fight: FactValues = {}, dice: Dice = unpredictableDice()): Earnings {
    const { chain, names } = this.shared;
    if (!canRoll(dice) || canRoll(fight)) {
      throw new TypeError("earn() takes the fight's facts, and then the dice.");
    }
    names.checkFight(fight);
    const { won = true, winStreak, loseStreak } = fight;
    const hasStreak = winStreak !== undefined || loseStreak !== undefined;
    const streaks = hasStreak ? undefined : nextStreaks(this.streaks, won as boolean);
    const result = resultOf(fight, this.level, streaks);
    const player = { ...this.creature, xp: this.totalXp, stats: this.buffed };
    const recorder = new RecordingDice(dice);
    const xp = result.baseXp + chain.handle(player, result, recorder);
    const levelsGained = this.grow(xp);
    this.streaks = result;
    const explain = (): Explanation => chain.explain(player, result, recorder.replay());
    return withLazySteps({ xp, levelsGained }, explain);
  }

  grant(xp: number): Growth {
    return { xp, levelsGained: this.grow(wholeNumber('xp', xp)) };
  }

  toJSON(): SavedActor {
    const { level, xp, given, streaks, modifiers } = this;
    return saveActor({ ...streaks, level, xp, given, modifiers });
  }

  /** Node's `console.log` would show the insides, and none of the getters. */
  [INSPECT](): object {
    return {
      level: this.level,
      xp: this.xp,
      stats: this.stats,
      buffs: this.infos.map(({ id }) => id),
    };
  }

  private get current(): Character {
    return { ...this.creature, xp: this.totalXp };
  }

  /** Asks the chain first, so that nothing changes if it throws. */
  private update(creature: Character, modifiers: ModifierChain): void {
    const entries = entriesOf(modifiers);
    this.buffed = Object.freeze(modifiers.handle(creature).stats);
    this.creature = creature;
    this.infos = entries.map(({ info }) => info);
    this.timers = new Float64Array(entries.map(({ turns = Infinity }) => turns));
    const readsTime = this.infos.some((info) => info.modifier && !info.effect);
    this.soonest = readsTime ? 0 : this.timers.reduce((a, b) => Math.min(a, b), Infinity);
    this.cachedModifiers = this.cachedProgress = undefined;
  }

  private creatureOf(given: Given, { level, xp }: Pick<Character, 'level' | 'xp'>): Character {
    const { blank, names } = this.shared;
    const stats = { ...blank.stats };
    const creature: Record<string, unknown> = { ...blank, level, xp, stats };
    for (const name in given) (names.isStat(name) ? stats : creature)[name] = given[name];
    return creature as unknown as Character;
  }

  private tickChain(elapsed: number): string[] {
    const { modifiers } = this;
    const ids = modifiers.expiring(elapsed).map(({ id }) => id);
    this.update(this.current, modifiers.tick(elapsed));
    return ids;
  }

  /** An aura is put on again every frame. Where it just replaces its like, only its time changes. */
  private renew(id: string, options: BuffOptions | undefined): boolean {
    const { infos, timers } = this;
    for (let index = 0; index < infos.length; index++) {
      const info = infos[index] as Info;
      if (info.id !== id || !isSameCopy(info, options)) continue;
      if (limitOf(info) !== 1) return false;
      const turns = info.hasOwnTurns ? checkTurns(options?.turns) : info.fromFile?.turns;
      const left = turnsAfter(info, turnsOf(timers[index] as number), turns) ?? Infinity;
      timers[index] = left;
      if (left < this.soonest) this.soonest = left;
      this.cachedModifiers = undefined;
      return true;
    }
    return false;
  }

  /** Gives the levels gained. */
  private grow(pay: number): number {
    const before = this.level;
    const { level, xp } = afterPay(this, pay, this.shared.levels);
    const mayChangeStats = level !== before || this.shared.readsXp || this.soonest === 0;
    if (mayChangeStats) this.update({ ...this.creature, level, xp }, this.modifiers);
    this.totalXp = xp;
    this.cachedProgress = undefined;
    return level - before;
  }
}

const AT_THE_CAP = /* @__PURE__ */ Object.freeze({ xpIntoLevel: 0, xpForLevel: 0, fraction: 1 });

const canRoll = (dice: unknown): boolean =>
  typeof (dice as Partial<Dice> | null)?.roll === 'function';

const turnsOf = (timer: number): number | undefined => (timer === Infinity ? undefined : timer);
