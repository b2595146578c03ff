import { parseRulebook, RulebookError } from '../../rules/index.js';
import type { Rulebook, RulebookProblem } from '../../rules/index.js';

interface Reading {
  rulebook?: Rulebook;
  problems: readonly RulebookProblem[];
}

let last: { text: string; reading: Reading } | undefined;

/** One keystroke asks about the same text several times, so the last reading is kept. */
export function readText(text: string): Reading {
  if (last?.text !== text) last = { text, reading: read(text) };
  return last.reading;
}

function read(text: string): Reading {
  try {
    return { rulebook: parseRulebook(text), problems: [] };
  } catch (error) {
    if (error instanceof RulebookError) return { problems: error.problems };
    throw error;
  }
}
