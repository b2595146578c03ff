import * as v from 'valibot';
import { tableOf } from '../content/tables.js';
import type { Run } from '../state.js';
import { parseJson, SaveError } from './error.js';
import { text, whole } from './parts.js';

const VERSION = 1;
const GAME = 'seven-out-records';

const result = v.object({
  tableId: text,
  heroId: text,
  seed: text,
  /** Battles won. */
  wins: whole(),
  xp: whole(),
  lives: whole(),
});

/** How a run ended. */
export type Result = v.InferOutput<typeof result>;

export function resultOf(run: Run): Result {
  const { heroId, seed, stage, phase, character, lives, streaks } = run;
  // A run may be lost on a win, to a stake that took the last life.
  const wins = stage + (phase.kind === 'over' && (phase.won || streaks.winStreak > 0) ? 1 : 0);
  return { tableId: tableOf(run).id, heroId, seed, wins, xp: character.xp, lives };
}

export function bestOf(
  records: readonly Result[],
  { tableId, heroId }: Pick<Result, 'tableId' | 'heroId'>,
): Result | undefined {
  return records.find((best) => best.tableId === tableId && best.heroId === heroId);
}

/** More battles won is better, then more XP, then more lives. A result that is no better changes nothing. */
export function withResult(records: readonly Result[], next: Result): readonly Result[] {
  const best = bestOf(records, next);
  const lead = best ? next.wins - best.wins || next.xp - best.xp || next.lives - best.lives : 1;
  return lead > 0 ? [...records.filter((other) => other !== best), next] : records;
}

export function writeRecords(best: readonly Result[]): string {
  return JSON.stringify({ game: GAME, version: VERSION, best });
}

/** Throws a SaveError for anything but records of a version so far. */
export function readRecords(stored: string): readonly Result[] {
  const file = parseJson(stored);
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), file)) {
    throw new SaveError('It was made by a newer release of Seven Out.');
  }
  const records = v.object({
    game: v.literal(GAME),
    version: v.literal(VERSION),
    best: v.array(result),
  });
  if (!v.is(records, file)) throw new SaveError('It is damaged.');
  return file.best;
}
