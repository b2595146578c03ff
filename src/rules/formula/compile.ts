import { unknownName } from '../unknown-name.js';
import { FormulaError, NoAnswer } from './error.js';
import { fromDecimal, negate, type Real } from './real.js';
import { FUNCTIONS } from './functions.js';
import { OPERATORS } from './operators.js';
import { decimalComma, type Node } from './parse.js';
import { callableOf, variableOf, type Variable, type Vocabulary } from './vocabulary.js';

type Reader<Input, Value = Real> = (input: Input) => Value;

/** Checks a syntax tree against a vocabulary, and turns it into closures. */
export class Compiler<Input> {
  /** The variables that the formula names, in order. */
  readonly used = new Map<string, Variable<Input>>();
  /** It gives the same for every input. */
  constant = true;
  readonly #source: string;
  readonly #vocabulary: Vocabulary<Input>;

  constructor(source: string, vocabulary: Vocabulary<Input>) {
    this.#source = source;
    this.#vocabulary = vocabulary;
  }

  number(node: Node): Reader<Input> {
    if (node.kind === 'operator') return this.#operator(node);
    if (node.kind === 'call') return this.#call(node);
    if (node.kind === 'number') {
      const value = placed(node, () => fromDecimal(node.value))(undefined);
      return () => value;
    }
    const variable = node.kind === 'name' ? this.#variable(node) : undefined;
    if (variable && !variable.choices) return variable.read;
    const example = variable ? `${node.value} == '${variable.choices[0]}'` : `rank == 'elite'`;
    throw new FormulaError(`A choice is not a number. Compare it: ${example}.`, node.offset);
  }

  /** A choice. Where it is written out, it must be one of `valid`. */
  choice(node: Node, valid: readonly string[]): Reader<Input, string> {
    if (node.kind === 'text') {
      if (valid.includes(node.value)) return () => node.value;
      throw new FormulaError(unknownName('choice', node.value, valid), node.offset);
    }
    if (isTernary(node)) return this.#either(node, (branch) => this.choice(branch, valid));
    const variable = node.kind === 'name' ? this.#variable(node) : undefined;
    if (variable?.choices) return variable.read;
    throw new FormulaError(`Expected a choice in quotes, such as '${valid[0]}'.`, node.offset);
  }

  #variable(node: Node): Variable<Input> {
    const variable = variableOf(node, this.#vocabulary);
    this.used.set(node.value, variable);
    this.constant = false;
    return variable;
  }

  /** The choices of the variables that a node may stand for. None if it is a number. */
  #choicesOf(node: Node): readonly string[] {
    if (isTernary(node)) return node.operands.slice(1).flatMap((each) => this.#choicesOf(each));
    return (node.kind === 'name' && this.#variable(node).choices) || [];
  }

  #either<Value>(node: Node, read: (branch: Node) => Reader<Input, Value>): Reader<Input, Value> {
    const [first, second, third] = node.operands as [Node, Node, Node];
    const [condition, ifSo, ifNot] = [this.number(first), read(second), read(third)];
    return (input) => (condition(input) === 0 ? ifNot(input) : ifSo(input));
  }

  #operator(node: Node): Reader<Input> {
    const { value: sign, operands } = node;
    if (isTernary(node)) return this.#either(node, (branch) => this.number(branch));
    const choices = /^[=!]=$/.test(sign) ? operands.flatMap((each) => this.#choicesOf(each)) : [];
    if (choices.length > 0) {
      const [a, b] = operands.map((each) => this.choice(each, choices)) as Pair<Input, string>;
      return (input) => Number((a(input) === b(input)) === (sign === '=='));
    }
    const [a, b] = operands.map((each) => this.number(each)) as Pair<Input>;
    if (sign === 'negate') return (input) => negate(a(input));
    if (sign === 'not') return (input) => Number(a(input) === 0);
    if (sign === 'and') return (input) => Number(a(input) !== 0 && b(input) !== 0);
    if (sign === 'or') return (input) => Number(a(input) !== 0 || b(input) !== 0);
    const operate = OPERATORS[sign] as (a: Real, b: Real) => Real;
    return placed(node, (input) => operate(a(input), b(input)));
  }

  #call(node: Node): Reader<Input> {
    const callable = callableOf(node, this.#vocabulary);
    const { takes, call } = callable;
    const { length } = node.operands;
    if (takes.at(-1) === '…' ? length < takes.length - 1 : length !== takes.length) {
      const comma = length > takes.length ? decimalComma(this.#source, node.offset) : undefined;
      const found = `${length} ${length === 1 ? 'value' : 'values'}`;
      const message = `Expected ${node.value}(${takes.join(', ')}), but found ${found}.`;
      throw comma ?? new FormulaError(message, node.offset);
    }
    if (!Object.values<unknown>(FUNCTIONS).includes(callable)) this.constant = false;
    const values = node.operands.map((each) => this.number(each));
    const [only] = values as [Reader<Input>];
    if (length === 1) return placed(node, (input) => call(input, only(input)));
    return placed(node, (input) => call(input, ...values.map((value) => value(input))));
  }
}

type Pair<Input, Value = Real> = [Reader<Input, Value>, Reader<Input, Value>];

function isTernary({ kind, value }: Node): boolean {
  return kind === 'operator' && value === '?';
}

/** Gives a sum without an answer its place in the text. */
function placed<Input>({ offset }: Node, read: Reader<Input>): Reader<Input> {
  return (input) => {
    try {
      return read(input);
    } catch (error) {
      throw error instanceof NoAnswer ? new FormulaError(error.message, offset) : error;
    }
  };
}
