// What `levels` and `pace` share: both give a row of numbers for each level.
import type { XpBonusChain } from '../rules/index.js';
import { ENEMY_FACTS, withFactsHeld, readsAny, type FullRulebook } from '../rules/internal.js';
import { EXIT, UsageError, type Command, type Flags, type Report } from './command.js';
import { FACT_FLAG, readFactFlags } from './fight.js';

export const SHEET_FLAGS: Command['flags'] = { ...FACT_FLAG, csv: { type: 'boolean' } };

export const SHEET_HELP = `  --fact NAME=VALUE  Hold a fact of the typical fight at one value; may be repeated
  --csv              For a spreadsheet`;

/** The rulebook with each `--fact` held in its typical fight. */
export function careerOf(
  rulebook: FullRulebook,
  flags: Flags,
): FullRulebook & { levels: readonly number[] } {
  const { levels } = rulebook;
  if (!levels) throw new Error('Add "levels" or a "curve": without them nobody levels up.');
  const held = readFactFlags(flags, rulebook);
  try {
    return { ...withFactsHeld(rulebook, held), levels };
  } catch (error) {
    throw new UsageError(`--fact: ${(error as Error).message}`);
  }
}

/** Said where a career would meet nothing but level-1 enemies, and that matters. */
export function enemyNote(chain: XpBonusChain, { typicalFight }: FullRulebook): string[] {
  if (!typicalFight || ENEMY_FACTS.some((name) => name in typicalFight)) return [];
  return readsAny(chain, ENEMY_FACTS)
    ? [
        'The typical fight gives no enemy level, so it is always 1. For equal enemies, add --fact levelGap=0.',
      ]
    : [];
}

export function csvLines<Column extends string>(
  rows: readonly Partial<Record<Column, number>>[],
  columns: readonly Column[],
): string[] {
  return [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ''))].map((cells) =>
    cells.join(','),
  );
}

interface Sheet {
  readonly text: readonly string[];
  readonly csv: readonly string[];
  readonly json: object;
  /** Sentences about the figures. They stay out of the CSV, which holds only numbers. */
  readonly notes: readonly string[];
}

export function sheetReport(flags: Flags, { text, csv, json, notes }: Sheet): Report {
  const output = flags.csv
    ? { lines: csv, errors: notes }
    : { lines: [...text, ...(notes.length > 0 ? ['', ...notes] : [])] };
  return { ...output, json, exitCode: EXIT.sound };
}
