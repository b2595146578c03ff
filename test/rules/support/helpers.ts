import { readFileSync } from 'node:fs';
import {
  RulebookError,
  XpBonusHandler,
  type Dice,
  type Verdict,
} from '../../../src/rules/index.js';

type Decide = XpBonusHandler['decide'];

class OwnHandler extends XpBonusHandler {
  readonly decide: Decide;
  constructor(id: string, decide: Decide) {
    super(id);
    this.decide = decide;
  }
}

/** A user's own handler, made from its decide(). */
export const handler = (id: string, decide: Decide): XpBonusHandler => new OwnHandler(id, decide);

export const always = (id: string, verdict: Verdict) => handler(id, () => verdict);

export const rolls = (dice: Dice, count: number, sides = 6) =>
  Array.from({ length: count }, () => dice.roll(sides));

export const fixture = (name: string) =>
  readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8');

export const throughJson = <T>(value: T): T => JSON.parse(JSON.stringify(value));

export function deepFreeze<T extends object>(value: T): T {
  for (const each of Object.values(value)) if (each instanceof Object) deepFreeze(each);
  return Object.freeze(value);
}

export function thrownBy(action: () => unknown): Error {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
  throw new Error('Expected an error, but none was thrown.');
}

export function problemsOf(action: () => unknown) {
  const error = thrownBy(action);
  if (error instanceof RulebookError) return error.problems;
  throw error;
}
