// Quoted text and numbers are matched too, so that 'elite' and the e3 of 1e3 are not taken for names.
const WORD =
  /'[^']*'|"[^"]*"|[‘’‚][^‘’']*[‘’']|[“”„][^“”"]*[“”"]|[\d.]+(?:e[+-]?\d+)?|([\p{L}_][\p{L}\p{M}\d_]*)/giu;

/** The facts, tables and functions that a formula names. */
export function namesIn(formula: string): string[] {
  return [...formula.matchAll(WORD)].flatMap(([, name]) => name ?? []);
}
