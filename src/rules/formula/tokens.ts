import { show } from '../checks.js';
import { FORMULA_LIMITS, FormulaError } from './error.js';

export interface Token {
  readonly kind: 'number' | 'text' | 'name' | 'symbol' | 'end';
  /** In its plain form: `×` is `*`, and `AND` is `and`. Text is without its quotes. */
  readonly value: string;
  readonly offset: number;
}

export const KEYWORDS = ['and', 'or', 'not', 'true', 'false'];
export const NAME = /^[\p{L}_][\p{L}\p{M}\d_]*/u;

const SPACE = /^[\s\p{Cf}]*/u;
const NUMBER = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i;
const TEXT = /^(?:'([^']*)'|"([^"]*)"|[‘’‚]([^‘’']*)[‘’']|[“”„]([^“”"]*)[“”"])/;
const SYMBOL = /^(\*\*|[<>]=|[=!]==?|<>|&&|\|\||[-+*/^<>!?:(),×·∗÷−–≤≥≠])/;

/** What documents, spreadsheets and other languages write. */
const PLAIN: Readonly<Record<string, string>> = {
  ...{ '×': '*', '·': '*', '∗': '*', '÷': '/', '−': '-', '–': '-', '**': '^' },
  ...{ '≤': '<=', '≥': '>=', '≠': '!=', '<>': '!=', '===': '==', '!==': '!=' },
  ...{ '&&': 'and', '||': 'or' },
};

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /^%/,
    'Leave out the %. In a chance or a percent, write 15; in a sum, 15% is 0.15. For a remainder, write mod(a, b).',
  ],
  [/^=[<>]/, 'Put the = last: <= or >=.'],
  [/^=/, 'To compare, write ==, as in level == 1.'],
  [/^;/, 'Put a comma between values, as in min(total, 5).'],
  [/^[&|]/, 'Join conditions with "and" or "or".'],
  [/^\./, 'Write a fact or a function by its name alone: level, floor(x).'],
  [/^[²³]/, 'Write a power with ^, as in level ^ 2.'],
  [/^[[\]{}]/, 'Use round brackets: ( and ).'],
  [/^['"‘’‚“”„]/, "This text needs its closing quote, as in 'elite'."],
];

export function tokenize(source: string): Token[] {
  if (source.length > FORMULA_LIMITS.characters) {
    const message = 'Too long: a formula has at most 1,000 characters. Split it between links.';
    throw new FormulaError(message, FORMULA_LIMITS.characters);
  }
  const tokens: Token[] = [];
  // A spreadsheet's cell starts with "=".
  let offset = /^\s*=(?!=)/.exec(source)?.[0].length ?? 0;
  for (;;) {
    offset += SPACE.exec(source.slice(offset))?.[0].length ?? 0;
    if (offset === source.length) return [...tokens, { kind: 'end', value: '', offset }];
    const [kind, value, length] = read(source.slice(offset), offset);
    tokens.push({ kind, value, offset });
    offset += length;
  }
}

function read(rest: string, offset: number): [Token['kind'], string, number] {
  const dice = /^(\d+)d(\d+)/i.exec(rest);
  if (dice) {
    const message = `Write each die as roll(${dice[2]}): 2d6 is roll(6) + roll(6).`;
    throw new FormulaError(message, offset);
  }
  const number = NUMBER.exec(rest)?.[0];
  if (number) return ['number', number, number.length];
  const text = TEXT.exec(rest);
  if (text) return ['text', text.slice(1).join(''), text[0].length];
  const symbol = SYMBOL.exec(rest)?.[0];
  if (symbol) return ['symbol', PLAIN[symbol] ?? symbol, symbol.length];
  const name = NAME.exec(rest)?.[0];
  if (name) {
    const keyword = KEYWORDS.find((each) => each === name.toLowerCase());
    return [keyword ? 'symbol' : 'name', keyword ?? name, name.length];
  }
  const advice = ADVICE.find(([pattern]) => pattern.test(rest))?.[1];
  throw new FormulaError(advice ?? `A formula cannot hold ${show([...rest][0])}.`, offset);
}
