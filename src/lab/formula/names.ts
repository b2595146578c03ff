import { FormulaError, tokenize, type Token } from '../../rules/internal.js';

/** The tokens of a formula that may be half typed, as far as it can be read. The last is its end. */
export function tokensOf(formula: string): Token[] {
  try {
    return tokenize(formula);
  } catch (error) {
    if (error instanceof FormulaError) return tokensOf(formula.slice(0, error.offset));
    throw error;
  }
}

/** Where the token at `index` ends. */
export function endOf(formula: string, tokens: readonly Token[], index: number): number {
  return formula.slice(0, tokens[index + 1]?.offset ?? tokens[index]?.offset).trimEnd().length;
}

export interface Name {
  readonly name: string;
  readonly offset: number;
  /** It is a table or a function. */
  readonly isCalled: boolean;
}

export function namesIn(formula: string): Name[] {
  return tokensOf(formula).flatMap(({ kind, value, offset }, at, tokens) => {
    const next = tokens[at + 1];
    const isCalled = next?.kind === 'symbol' && next.value === '(';
    return kind === 'name' ? [{ name: value, offset, isCalled }] : [];
  });
}

/** The facts and values that a formula names. */
export function factsIn(formula: string): string[] {
  return namesIn(formula).flatMap(({ name, isCalled }) =>
    isCalled || name === 'total' ? [] : name,
  );
}

/** The formula with these of its names written as `to`. */
export function renameIn(formula: string, names: readonly Name[], to: string): string {
  return names.reduceRight(
    (text, { name, offset }) => text.slice(0, offset) + to + text.slice(offset + name.length),
    formula,
  );
}

export function quoted(choice: string): string {
  return choice.includes("'") ? `"${choice}"` : `'${choice}'`;
}
