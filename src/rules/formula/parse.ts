import { show } from '../checks.js';
import type { Diagnostic } from '../diagnostic.js';
import { joinThousands } from './commas.js';
import { FORMULA_LIMITS, FormulaError } from './error.js';
import { COMPARISONS } from './term.js';
import { diceAdvice, tokenize, type Token } from './tokens.js';

/** A number, dice, text or a name; or a call or an operator, with what it works on. */
export interface Node {
  readonly kind: 'number' | 'dice' | 'text' | 'name' | 'call' | 'operator';
  readonly value: string;
  readonly offset: number;
  readonly operands: readonly Node[];
}

const DECIMAL_COMMA =
  'Found a decimal comma, or one between thousands. Write 1.5 with a point, and 1000 without.';

/** The formula as it is written. What its names mean is the compiler's business. */
export function parse(source: string, warnings: Diagnostic[] = []): Node {
  return new Parser(source, joinThousands(tokenize(source), warnings)).whole();
}

/** The first comma that has a digit close on each side, from `start` on, as a fault. */
export function decimalComma(source: string, start: number): FormulaError | undefined {
  const found = source.slice(start).search(/\d,\d/);
  return found < 0 ? undefined : new FormulaError(DECIMAL_COMMA, start + found + 1);
}

/** One method for each level of precedence, loosest first. */
class Parser {
  #position = 0;
  #depth = 0;

  constructor(
    private readonly source: string,
    private readonly tokens: readonly Token[],
  ) {}

  whole(): Node {
    const node = this.#choice();
    if (this.#next.kind !== 'end') throw this.#unexpected('the end of the formula');
    return node;
  }

  #choice(): Node {
    const condition = this.#series(['or'], () => this.#series(['and'], () => this.#not()));
    const mark = this.#take('?');
    if (!mark) return condition;
    const ifSo = this.#nested(() => this.#choice());
    if (!this.#take(':')) throw this.#unexpected('":" and the other value, as in won ? 10 : 0');
    const ifNot = this.#nested(() => this.#choice());
    return operator(mark, condition, ifSo, ifNot);
  }

  #not(): Node {
    const not = this.#take('not');
    if (!not) return this.#comparison();
    const operand = this.#nested(() => this.#not());
    return operator(not, operand);
  }

  #comparison(): Node {
    const left = this.#sum();
    const sign = this.#take(...COMPARISONS);
    if (!sign) return left;
    const right = this.#sum();
    const another = this.#take(...COMPARISONS);
    if (!another) return operator(sign, left, right);
    const message = 'Compare two values at a time, as in 1 < level and level < 5.';
    throw new FormulaError(message, another.offset);
  }

  #sum(): Node {
    return this.#series(['+', '-'], () => this.#series(['*', '/'], () => this.#signed()));
  }

  #signed(): Node {
    const sign = this.#take('-', '+', '!');
    if (sign) {
      const operand = this.#nested(() => this.#signed());
      if (sign.value === '+') return operand;
      return operator({ ...sign, value: sign.value === '!' ? 'not' : 'negate' }, operand);
    }
    const base = this.#value();
    const raise = this.#take('^');
    if (!raise) return base;
    const exponent = this.#nested(() => this.#signed());
    return operator(raise, base, exponent);
  }

  #value(): Node {
    if (this.#take('(')) return this.#closed(this.#nested(() => this.#choice()));
    const truth = this.#take('true', 'false');
    if (truth) {
      const value = truth.value === 'true' ? '1' : '0';
      return { kind: 'number', value, offset: truth.offset, operands: [] };
    }
    const { kind, value, offset } = this.#next;
    if (kind === 'symbol' || kind === 'end') {
      const found = kind === 'end' ? 'the formula ends' : `found ${show(value)}`;
      const hint = ['and', 'or'].includes(value) ? ` It stands between two: a ${value} b.` : '';
      throw new FormulaError(`Expected a value, but ${found}.${hint}`, offset);
    }
    // In max(total, 1,000) the comma would quietly make a third value.
    if (/^0\d/.test(value) && /\d,$/.test(this.source.slice(0, offset))) {
      throw new FormulaError(DECIMAL_COMMA, offset - 1);
    }
    this.#position += 1;
    if (kind !== 'name' || !this.#take('('))
      return { kind: kind as Node['kind'], value, offset, operands: [] };
    const operands: Node[] = [];
    if (this.#take(')')) return { kind: 'call', value, offset, operands };
    do operands.push(this.#nested(() => this.#choice()));
    while (this.#take(','));
    return this.#closed({ kind: 'call', value, offset, operands });
  }

  #closed(node: Node): Node {
    if (!this.#take(')')) throw this.#unexpected('a closing )');
    return node;
  }

  #series(symbols: readonly string[], operand: () => Node): Node {
    let node = operand();
    for (let sign = this.#take(...symbols); sign; sign = this.#take(...symbols)) {
      node = operator(sign, node, operand());
    }
    return node;
  }

  #nested(read: () => Node): Node {
    if (++this.#depth > FORMULA_LIMITS.depth) {
      throw new FormulaError(
        { code: 'limit', message: 'Nested too deeply: a formula goes at most 50 deep.' },
        this.#next.offset,
      );
    }
    const node = read();
    this.#depth -= 1;
    return node;
  }

  get #next(): Token {
    return this.tokens[this.#position] as Token;
  }

  #take(...symbols: string[]): Token | undefined {
    const token = this.#next;
    if (token.kind !== 'symbol' || !symbols.includes(token.value)) return undefined;
    this.#position += 1;
    return token;
  }

  #unexpected(expected: string): FormulaError {
    const { kind, value, offset } = this.#next;
    const comma = decimalComma(this.source, offset - 1);
    if (comma?.offset === offset) return comma;
    if (kind === 'end') return new FormulaError(`Expected ${expected}.`, offset);
    const advice = diceAdvice(this.source, offset);
    if (advice) return new FormulaError(advice, offset);
    const startsValue = kind !== 'symbol' || value === '(';
    const wanted = startsValue ? 'an operator such as * or +' : expected;
    return new FormulaError(`Expected ${wanted}, but found ${show(value)}.`, offset);
  }
}

function operator({ value, offset }: Token, ...operands: Node[]): Node {
  return { kind: 'operator', value, offset, operands };
}
