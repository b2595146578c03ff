import { Compiler } from './compile.js';
import { FormulaError } from './error.js';
import { showExact, type Real } from './real.js';
import { parse } from './parse.js';
import type { Variable, Vocabulary } from './vocabulary.js';

/** Text as a checked, exact function. */
export interface Formula<Input, Value = Real> {
  /** As people read it: "total × 1.5". */
  readonly text: string;
  /** @throws FormulaError with the place and the values, where a sum has no answer. */
  readonly evaluate: (input: Input) => Value;
  /** "party 4" for each name that it uses and that has a value. */
  readonly values: (input: Input, except?: string) => string[];
}

/** @throws FormulaError at the first fault. */
export function compileFormula<Input>(source: string, names: Vocabulary<Input>): Formula<Input> {
  const compiler = new Compiler(source, names);
  return finish(source, compiler, compiler.number(parse(source)));
}

/** A formula that gives one of `choices`. */
export function compileChoice<Input>(
  source: string,
  names: Vocabulary<Input>,
  choices: readonly string[],
): Formula<Input, string> {
  const compiler = new Compiler(source, names);
  return finish(source, compiler, compiler.choice(parse(source), choices));
}

/** The place of a fault, for a message that has no file to point into. */
export function located(source: string, { message, offset }: FormulaError): string {
  return `in ${JSON.stringify(source.slice(0, 200))}, column ${offset + 1}: ${message}`;
}

function finish<Input, Value>(
  source: string,
  { used, constant }: Compiler<Input>,
  read: (input: Input) => Value,
): Formula<Input, Value> {
  const text = source.replace(/^\s*=/, '').trim().replaceAll('**', '^').replaceAll('*', '×');
  const values = (input: Input, except?: string): string[] =>
    [...used].flatMap(([name, variable]) => (name === except ? [] : shown(name, variable, input)));
  // It needs no input, so a fault such as 9 ^ 9 ^ 9 shows now, not in the middle of a game.
  if (constant) {
    const value = read(undefined as Input);
    return { text, values, evaluate: () => value };
  }
  const evaluate = (input: Input): Value => {
    try {
      return read(input);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      const found = values(input).join(', ');
      const message = located(source, error) + (found && ` The values: ${found}.`);
      throw new FormulaError(message, error.offset);
    }
  };
  return { text, values, evaluate };
}

function shown<Input>(name: string, variable: Variable<Input>, input: Input): string[] {
  try {
    if (variable.choices) return [`${name} ${variable.read(input)}`];
    const value = variable.read(input);
    return [`${name} ${variable.isFlag ? value !== 0 : showExact(value)}`];
  } catch {
    // Only in a branch that was not taken: elsewhere the formula itself has said what is wrong.
    return [];
  }
}
