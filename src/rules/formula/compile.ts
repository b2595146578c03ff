import { spendOnFormula } from '../budget.js';
import { show } from '../checks.js';
import { unknownName } from '../unknown-name.js';
import { checkRows, ChoiceNumbers, placeOf } from './choices.js';
import { FORMULA_LIMITS, FormulaError } from './error.js';
import {
  callTerm,
  withOffset,
  diceTerm,
  sidesOfDie,
  shortCircuitTerm,
  termOf,
} from './evaluate.js';
import { FUNCTIONS, OPERATORS, SPECIAL_FORMS, type Callable } from './functions.js';
import { decimalComma, type Node } from './parse.js';
import { fromDecimal, type Real } from './real.js';
import { lookUp, rowOf, TABLE_KEY, type Table } from './table.js';
import { termsOf, type Term } from './term.js';
import { noSuchFunction, noSuchName, ownNamed, plainName, withheld } from './vocabulary.js';
import type { NamedValue, Variable, Vocabulary } from './vocabulary.js';

/** The lists of choices that a part of a formula may give. None if it gives a number. */
type Choices = readonly (readonly string[])[];

const DIE = /^(\d*)d(\d+)$/i;

/** Checks a formula as it is written against a vocabulary, and resolves its names. */
export class Compiler<Input> {
  /** The variables and values that the formula reads, through values too. */
  readonly reads = new Set<string>();
  readonly choiceNumbers = new ChoiceNumbers();
  /** The depth of the deepest value that it names. */
  valueDepth = 0;

  constructor(
    private readonly source: string,
    private readonly vocabulary: Vocabulary<Input>,
  ) {}

  number(node: Node): Term<Input> {
    if (this.#isEither(node)) return this.#either(node, (branch) => this.number(branch));
    if (node.kind === 'operator') return this.#operator(node);
    if (node.kind === 'call') return this.#call(node);
    if (node.kind === 'number') return literal(node.value, node.offset);
    if (node.kind === 'dice') return this.#dice(node);
    const [choices] = this.#choicesOf(node);
    if (node.kind === 'name' && !choices) return this.#name(node);
    const example = choices ? `${node.value} == '${choices[0]}'` : `rank == 'elite'`;
    throw new FormulaError(`A choice is not a number. Compare it: ${example}.`, node.offset);
  }

  /** Where a choice is written out, it must be among `valid`. */
  choice(node: Node, valid: Choices): Term<Input> {
    const { kind, value, offset } = node;
    const numbers = this.choiceNumbers;
    if (this.#isEither(node)) return this.#either(node, (branch) => this.choice(branch, valid));
    if (kind === 'text') {
      if (!valid.some((choices) => placeOf(choices, value) >= 0)) {
        throw new FormulaError(unknownName('choice', value, valid.flat()), offset);
      }
      const number = numbers.numberOf(value);
      return termOf('text', value, offset, () => number);
    }
    const variable = kind === 'name' ? this.#variable(node) : undefined;
    if (variable?.choices) {
      return termOf('name', value, offset, (input) => numbers.numberOf(variable.read(input)));
    }
    if (kind === 'name') this.#name(node);
    throw new FormulaError(`Expected a choice in quotes, such as '${valid[0]?.[0]}'.`, offset);
  }

  #variable({ value: name, offset }: Node): Variable<Input> | undefined {
    const { locals, variables } = this.vocabulary;
    const local = locals?.get(name);
    const variable = local ?? variables.get(name);
    const why = variable && !local && this.vocabulary.withheld.get(name);
    if (why) throw withheld(name, why, offset);
    if (variable && !local) this.reads.add(name);
    return variable;
  }

  #name(node: Node): Term<Input> {
    const { value: name, offset } = node;
    const variable = this.#variable(node);
    if (variable && !variable.choices) {
      return termOf('name', name, offset, variable.read, undefined, { isFlag: variable.isFlag });
    }
    const value = this.vocabulary.values.get(name);
    if (value) return this.#value(node, value);
    if (DIE.test(name)) return this.#dice(node);
    throw noSuchName(node, this.vocabulary);
  }

  #value({ value: name, offset }: Node, compile: () => NamedValue<Input>): Term<Input> {
    const inValue = (error: unknown): unknown => {
      if (!(error instanceof FormulaError)) return error;
      const { diagnostic } = error;
      // Only the innermost value is named: that is where the fault is.
      if (diagnostic.parts?.inValue) return new FormulaError(diagnostic, offset);
      const message = `In the value ${show(name)}: ${diagnostic.message}`;
      const parts = { ...diagnostic.parts, inValue: name };
      return new FormulaError({ ...diagnostic, message, parts }, offset);
    };
    let value: NamedValue<Input>;
    try {
      value = compile();
    } catch (error) {
      throw inValue(error);
    }
    const { formula, slot, size } = value;
    const { term, depth, reads } = formula;
    for (const each of this.reads.has(name) ? [] : reads) {
      const why = this.vocabulary.withheld.get(each);
      if (why) throw inValue(withheld(each, why, offset));
      this.reads.add(each);
    }
    this.reads.add(name);
    this.valueDepth = Math.max(this.valueDepth, depth);
    const read: Term<Input>['read'] = (input, known) => {
      if (known[slot] !== undefined) return known[slot];
      spendOnFormula(size);
      try {
        return (known[slot] = term.read(input, known));
      } catch (error) {
        throw inValue(error);
      }
    };
    return termOf('name', name, offset, read, undefined, { definition: term });
  }

  #dice({ value, offset }: Node): Term<Input> {
    const [, many, faces = ''] = DIE.exec(value) ?? [];
    const count = many ? Number(many) : 1;
    if (count < 1 || count > FORMULA_LIMITS.dice) {
      const message = `Roll from 1 to 1,000 dice at a time, not ${many}.`;
      throw new FormulaError({ code: 'limit', message }, offset);
    }
    const sides = literal<Input>(faces, offset);
    sidesOfDie(fromDecimal(faces), offset);
    return this.#rolled(count, sides, offset);
  }

  #rolled(count: number, sides: Term<Input>, offset: number): Term<Input> {
    const { dice, withheld: reasons } = this.vocabulary;
    if (dice) return diceTerm(count, sides, offset, dice);
    throw withheld('roll', reasons.get('roll') ?? 'This formula cannot roll dice.', offset);
  }

  #choicesOf(node: Node): Choices {
    if (this.#isEither(node)) {
      return node.operands.slice(1).flatMap((each) => this.#choicesOf(each));
    }
    const choices = node.kind === 'name' && this.#variable(node)?.choices;
    return choices ? [choices] : [];
  }

  #isEither({ kind, value }: Node): boolean {
    if (kind === 'operator') return value === '?';
    return kind === 'call' && /^if$/i.test(value) && !ownNamed(value, this.vocabulary.tables);
  }

  #either(node: Node, branch: (node: Node) => Term<Input>): Term<Input> {
    this.#checkCount(node, { takes: SPECIAL_FORMS.if });
    const [condition, ...branches] = node.operands as [Node, Node, Node];
    return shortCircuitTerm('?', node.offset, [this.number(condition), ...branches.map(branch)]);
  }

  #operator({ value: sign, offset, operands }: Node): Term<Input> {
    const choices = /^[=!]=$/.test(sign) ? operands.flatMap((each) => this.#choicesOf(each)) : [];
    const terms: Term<Input>[] = [];
    // Not `map`: a long sum is deep, and each call of it would take two more frames of the stack.
    for (const each of operands) {
      terms.push(choices.length > 0 ? this.choice(each, choices) : this.number(each));
    }
    const operate = OPERATORS[sign];
    if (!operate) return shortCircuitTerm(sign, offset, terms);
    return callTerm('operator', sign, offset, terms, operate);
  }

  #call(node: Node): Term<Input> {
    const { tables, functions } = this.vocabulary;
    // A game's table comes first, since it may be older than a function of the same name.
    const tableName = ownNamed(node.value, tables);
    const table = tables.get(tableName ?? '');
    if (tableName && table) return this.#lookUp(node, tableName, table());

    const { offset } = node;
    const numbers = (): Term<Input>[] => node.operands.map((each) => this.number(each));
    const plain = plainName(node.value);
    if (plain === 'roll') {
      this.#checkCount(node, { takes: SPECIAL_FORMS.roll });
      return this.#rolled(1, numbers()[0] as Term<Input>, offset);
    }
    const base = /^log(2|10)$/.exec(plain)?.[1];
    if (node.operands.length === 1 && (base || plain === 'log')) return this.#log(node, base);

    const name = ownNamed(node.value, functions) ?? plain;
    const callable = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : functions.get(name);
    if (!callable) throw noSuchFunction(node, this.vocabulary);
    this.#checkCount(node, callable);
    if (name === 'round') this.#refuseDecimalComma(node);
    if (name === 'pow') return callTerm('operator', '^', offset, numbers(), callable.call);
    return callTerm('function', name, offset, numbers(), callable.call);
  }

  /** A logarithm of one value: `log10(x)`, `Math.log(x)` or the unclear `log(x)`. */
  #log({ value, offset, operands }: Node, base: string | undefined): Term<Input> {
    if (!base && !value.includes('.')) {
      const message =
        'Give the base: log(x, 10) as in a spreadsheet, or ln(x) as in a program’s log(x).';
      throw new FormulaError(message, offset);
    }
    const terms = operands.map((each) => this.number(each));
    if (base) terms.push(literal(base, offset));
    const name = base ? 'log' : 'ln';
    return callTerm('function', name, offset, terms, (FUNCTIONS[name] as Callable).call);
  }

  #lookUp(node: Node, name: string, table: Table): Term<Input> {
    this.#checkCount(node, { takes: ['x'] });
    const [key] = node.operands as [Node];
    const { offset } = node;
    const { rows, byName } = table;
    const choices = this.#choicesOf(key);
    if (choices.length === 0 && !this.#isText(key)) {
      const term = this.number(key);
      if (rows) return callTerm('table', name, offset, [term], (x) => lookUp(rows, x), rows);
      const word = [...byName.keys()].find((each) => !TABLE_KEY.test(each));
      const message = `The table ${show(name)} has the key ${show(word)}, so call it with a choice. To call it with a number, write every key in digits.`;
      throw new FormulaError(message, key.offset);
    }
    for (const each of choices) checkRows(name, table, each, offset);
    const written = termsOf(key).filter(({ kind }) => kind === 'text');
    const term = this.choice(key, written.length > 0 ? [[...byName.keys()]] : choices);
    const numbers = this.choiceNumbers;
    return callTerm(
      'table',
      name,
      offset,
      [term],
      (x) => rowOf(table, numbers.choiceOf(x)) as Real,
    );
  }

  #isText(node: Node): boolean {
    if (!this.#isEither(node)) return node.kind === 'text';
    return node.operands.slice(1).some((each) => this.#isText(each));
  }

  #checkCount(node: Node, { takes, optional }: Omit<Callable, 'call'>): void {
    const { length } = node.operands;
    const [least, most] =
      takes.at(-1) === '…'
        ? [takes.length - 1, Infinity]
        : [takes.length, takes.length + (optional ? 1 : 0)];
    if (length >= least && length <= most) return;
    const comma = length > most ? decimalComma(this.source, node.offset) : undefined;
    const found = `${length} ${length === 1 ? 'value' : 'values'}`;
    const message = `Expected ${node.value}(${takes.join(', ')}), but found ${found}.`;
    throw comma ?? new FormulaError(message, node.offset);
  }

  /** round(total * 1,5) is far more likely a decimal comma than a rounding to 5 places. */
  #refuseDecimalComma({ operands: [, places] }: Node): void {
    if (!places || places.value === '0') return;
    const before = this.source.slice(0, places.offset);
    const comma = decimalComma(this.source, places.offset - 2);
    if (comma && /([*×·∗^(]\s*\d|[^\d.]0),$/.test(before)) throw comma;
  }
}

function literal<Input>(text: string, offset: number): Term<Input> {
  try {
    const value = fromDecimal(text);
    return termOf('number', text, offset, () => value);
  } catch (error) {
    throw withOffset(error, offset);
  }
}
