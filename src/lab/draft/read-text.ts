import { RulebookError, type Rulebook } from '../../rules/index.js';
import { diagnosticsOf, readRulebook, warningsOf, type Diagnostic } from '../../rules/internal.js';
import { rulesOf } from '../compiled.js';

interface Reading {
  rulebook?: Rulebook;
  problems: readonly Diagnostic[];
  warnings: readonly Diagnostic[];
}

let last: { text: string; reading: Reading } | undefined;

/** One keystroke asks about the same text several times, so the last reading is kept. */
export function readText(text: string): Reading {
  if (last?.text !== text) last = { text, reading: read(text) };
  return last.reading;
}

function read(text: string): Reading {
  try {
    const compiled = readRulebook(text);
    return { rulebook: rulesOf(compiled), problems: [], warnings: warningsOf(compiled) };
  } catch (error) {
    if (error instanceof RulebookError) return { problems: diagnosticsOf(error), warnings: [] };
    throw error;
  }
}
