import type { Dice } from '../dice/dice.js';
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import { membersOf, type Members } from './conduct.js';
import type { XpBonusHandler } from './handler.js';
import { handlerFailed, type Verdict } from './verdict.js';
import { walk, xpOf, type Payout } from './walk.js';

/** What one handler did on one trip through a chain. */
export interface Step {
  readonly id: string;
  readonly outcome: 'awarded' | 'passed' | 'stopped' | 'skipped';
  readonly xp: number;
  /** The faces it rolled, in order. A group's are those of all its members. */
  readonly rolls: readonly number[];
  /** A sentence with the real figures, such as "Win streak 2, needs 3". */
  readonly reason: string;
  /** A group's members' steps. */
  readonly steps?: readonly Step[];
}

/** One trip through a chain: its XP, and a step for every handler, in order. */
export interface Explanation {
  readonly xp: number;
  readonly steps: readonly Step[];
}

interface Answer {
  readonly verdict: Verdict;
  readonly rolls: readonly number[];
  readonly steps?: readonly Step[];
}

/** Walks the chain as `handle` does, through stand-ins that note each answer and roll. */
export function trace<Player extends Character, Fight extends FightResult>(
  chain: Members<Player, Fight>,
  player: Player,
  fight: Fight,
  dice: Dice,
): { payout: Payout; steps: Step[] } {
  const answers: Answer[] = [];
  const standIns = chain.handlers.map((handler) => ({
    id: handler.id,
    decide(): Verdict {
      const answer = ask(handler, player, fight, dice);
      answers.push(answer);
      return answer.verdict;
    },
  }));
  const payout = walk(standIns, chain.mode, player, fight, dice);

  const ending = answers.at(-1)?.verdict === 'stop' ? 'stopped the chain' : 'paid first';
  const whySkipped = `Not reached: ${chain.handlers[answers.length - 1]?.label} ${ending}`;
  const steps = chain.handlers.map((handler, index) => {
    const answer = answers[index];
    return answer ? answered(handler, player, fight, answer) : skipped(handler, whySkipped);
  });
  return { payout, steps };
}

function ask<Player extends Character, Fight extends FightResult>(
  handler: XpBonusHandler<Player, Fight>,
  player: Player,
  fight: Fight,
  dice: Dice,
): Answer {
  const rolls: number[] = [];
  const notingDice: Dice = {
    roll(sides: number): number {
      const face = dice.roll(sides);
      rolls.push(face);
      return face;
    },
  };
  const members = membersOf(handler);
  if (!members) return { verdict: handler.decide(player, fight, notingDice), rolls };
  const { payout, steps } = trace(members, player, fight, notingDice);
  return { verdict: payout, rolls, steps };
}

function answered<Player extends Character, Fight extends FightResult>(
  handler: XpBonusHandler<Player, Fight>,
  player: Player,
  fight: Fight,
  { verdict, rolls, steps }: Answer,
): Step {
  const outcome = verdict === 'pass' ? 'passed' : verdict === 'stop' ? 'stopped' : 'awarded';
  const step = { id: handler.id, outcome, xp: xpOf(verdict), rolls } as const;
  if (steps) return { ...step, reason: groupReason(steps, step.xp), steps };
  try {
    return { ...step, reason: handler.reason(player, fight, verdict, rolls) };
  } catch (error) {
    throw handlerFailed(handler.id, error);
  }
}

function groupReason(steps: readonly Step[], xp: number): string {
  const paid = steps.filter(({ outcome }) => outcome === 'awarded').length;
  const links = `${steps.length} ${steps.length === 1 ? 'link' : 'links'}`;
  return paid > 0 ? `${paid} of ${links} paid: ${xp} XP` : `0 of ${links} paid`;
}

function skipped(handler: XpBonusHandler<never, never>, reason: string): Step {
  const step: Step = { id: handler.id, outcome: 'skipped', xp: 0, rolls: [], reason };
  const steps = membersOf(handler)?.handlers.map((member) => skipped(member, reason));
  return steps ? { ...step, steps } : step;
}
