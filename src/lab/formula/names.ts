// Quoted text and numbers are matched too, so that 'elite' and the e3 of 1e3 are not taken for names.
const WORD =
  /['‘’‚][^‘’']*[‘’']|["“”„][^“”"]*[“”"]|[\d.]+(?:e[+-]?\d+)?|([\p{L}_][\p{L}\p{M}\d_]*)(?=(\s*\()?)/giu;

/** The facts that a formula names. A table or a function has a bracket after it. */
export function factsIn(formula: string): string[] {
  return [...formula.matchAll(WORD)].flatMap(
    ([, name, bracket]) => (!bracket && name !== 'total' && name) || [],
  );
}

/** The formula with one fact, or one table, under a new name. */
export function renameIn(formula: string, from: string, to: string, isTable: boolean): string {
  return formula.replace(WORD, (word, name?: string, bracket?: string) =>
    name === from && Boolean(bracket) === isTable ? to : word,
  );
}

export function quoted(choice: string): string {
  return choice.includes("'") ? `"${choice}"` : `'${choice}'`;
}
