// From a formula's text to a `Formula`: parsed, checked, and worked out at once if it names nothing.
import { spendOnFormula } from '../budget.js';
import type { Diagnostic } from '../diagnostic.js';
import type { Dice } from '../dice/dice.js';
import { Compiler } from './compile.js';
import { FORMULA_LIMITS, FormulaError, tooManyDigits } from './error.js';
import { withOffset } from './evaluate.js';
import { parse, type Node } from './parse.js';
import { isTooLarge, showReal, type Real } from './real.js';
import { termsOf, type Formula, type ValueCache, type Term } from './term.js';
import type { Vocabulary } from './vocabulary.js';
import { warningsIn } from './warnings.js';

/** The dice of `odds` have this method. It picks a value for a whole formula, or none to have it rolled. */
export const PICK_VALUE: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.weigh');

export interface FormulaDice extends Dice {
  [PICK_VALUE]<Input>(term: Term<Input>, input: Input): Real | undefined;
}

/** @throws FormulaError at the first fault. */
export function compileFormula<Input>(source: string, names: Vocabulary<Input>): Formula<Input> {
  return compile(source, names, new Compiler(source, names), (node, by) => by.number(node));
}

/** A formula that gives one of `choices`. */
export function compileChoice<Input>(
  source: string,
  names: Vocabulary<Input>,
  choices: readonly string[],
): Formula<Input, string> {
  const compiler = new Compiler(source, names);
  const formula = compile(source, names, compiler, (node, by) => by.choice(node, [choices]));
  const evaluate = (input: Input): string =>
    compiler.choiceNumbers.choiceOf(formula.evaluate(input));
  return { ...formula, evaluate };
}

/** The place of a fault, for a message that has no file to point into. */
export function located(source: string, { message, offset }: FormulaError): string {
  return `in ${JSON.stringify(source.slice(0, 200))}, column ${offset + 1}: ${message}`;
}

function compile<Input>(
  source: string,
  vocabulary: Vocabulary<Input>,
  compiler: Compiler<Input>,
  resolve: (node: Node, by: Compiler<Input>) => Term<Input>,
): Formula<Input> {
  const commas: Diagnostic[] = [];
  const term = resolve(parse(source, commas), compiler);
  const terms = termsOf(term);
  const depth = depthOf(term) + compiler.valueDepth;
  if (depth > FORMULA_LIMITS.depthWithValues) {
    const message = 'Nested too deeply: with its values written out, this goes over 1,500 deep.';
    throw new FormulaError({ code: 'limit', message }, 0);
  }
  const values = valuesShown(terms, vocabulary);
  const formula = {
    ...{ source, term, depth, values, reads: compiler.reads },
    text: source.replace(/^\s*=/, '').trim().replaceAll('**', '^').replaceAll('*', '×'),
    warnings: (isCondition: boolean) => [...commas, ...warningsIn(term, source, isCondition)],
  };
  const { length } = terms;
  const diceOf = term.rolls ? vocabulary.dice : undefined;
  const read = (input: Input): Real => {
    spendOnFormula(length);
    const dice = diceOf?.(input) as Partial<FormulaDice> | undefined;
    const value = dice?.[PICK_VALUE]?.(term, input) ?? term.read(input, []);
    if (isTooLarge(value)) throw withOffset(tooManyDigits(), term.offset);
    return value;
  };
  // It needs no input, so a fault such as 9 ^ 9 ^ 9 shows now, not in the middle of a game.
  if (terms.every((each) => needsNoInput(each, vocabulary))) {
    const value = read(undefined as Input);
    return { ...formula, fixed: value, evaluate: () => value };
  }
  const evaluate = (input: Input): Real => {
    try {
      return read(input);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      const found = values(input).join(', ');
      const message = located(source, error) + (found && ` The values: ${found}.`);
      throw new FormulaError({ ...error.diagnostic, message }, error.offset);
    }
  };
  return { ...formula, evaluate };
}

function depthOf({ operands }: Term): number {
  return 1 + Math.max(0, ...operands.map(depthOf));
}

function needsNoInput<Input>({ kind, name }: Term, { functions }: Vocabulary<Input>): boolean {
  return !['name', 'dice', 'table'].includes(kind) && !(kind === 'function' && functions.has(name));
}

function valuesShown<Input>(
  terms: readonly Term<Input>[],
  { locals, variables }: Vocabulary<Input>,
): Formula<Input>['values'] {
  const inOrder = terms.filter(({ kind }) => kind === 'name').sort((a, b) => a.offset - b.offset);
  const named = [...new Map(inOrder.map((term) => [term.name, term])).values()];
  return (input, ...except) => {
    const known: ValueCache = [];
    return named.flatMap(({ name, read, isFlag }) => {
      if (except.includes(name)) return [];
      try {
        const variable = locals?.get(name) ?? variables.get(name);
        if (variable?.choices) return `${name} ${variable.read(input)}`;
        return `${name} ${isFlag ? read(input, known) !== 0 : showReal(read(input, known))}`;
      } catch {
        // Only in a branch that was not taken: elsewhere the formula itself has said what is wrong.
        return [];
      }
    });
  };
}
