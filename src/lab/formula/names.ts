import { scan } from '../../rules/internal.js';

export interface Name {
  readonly name: string;
  readonly offset: number;
  /** It is a table or a function. */
  readonly isCalled: boolean;
}

/** For text that may be half typed. A sound formula's tree knows more. */
export function namesIn(formula: string): Name[] {
  return scan(formula).flatMap(({ kind, value, offset }, at, tokens) => {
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
