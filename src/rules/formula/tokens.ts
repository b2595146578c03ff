// Splits a formula into tokens, and takes the signs of documents and other languages for our own.
import { show } from '../checks.js';
import { FORMULA_LIMITS, FormulaError } from './error.js';

export interface Token {
  readonly kind: 'number' | 'dice' | 'text' | 'name' | 'symbol' | 'stray' | 'end';
  /** In its plain form: `×` is `*`, and `AND` is `and`. Text is without its quotes. */
  readonly value: string;
  readonly offset: number;
  /** The offset just after it. */
  readonly end: number;
}

export const KEYWORDS = ['and', 'or', 'not', 'true', 'false'];
export const NAME = /^[\p{L}_][\p{L}\p{M}\d_]*/u;

const SPACE = /^[\s\p{Cf}]*/u;
const NUMBER = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i;
const DICE = /^\d+d\d+/i;
/** `Math.floor` in JavaScript, `math.floor` in Lua and Python, `Mathf.Floor` in Unity. */
const FROM_MATH = /^mathf?\.[a-z]\w*(?=\s*\()/i;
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

const DICE_NOTATION: readonly (readonly [RegExp, string])[] = [
  [
    /^\d*d\d+\s*!(?!=)/i,
    'A die cannot explode. For a d6 that rolls once more on a 6, write d6 == 6 ? 6 + d6 : d5.',
  ],
  [
    /^\d*d\d+\s*(k[hl]?|d[hl]|d(?=\d)|(dis)?adv)\d*\b/i,
    'Dice cannot be kept or dropped. For the higher of two, write max(d20, d20), and for the lower min(d20, d20). To keep several, look one die up in a table of the totals.',
  ],
  [
    /^\d*d\d+\s*r[or]?(\d|\b)/i,
    'A die cannot be rolled again. For a d6 that never keeps a 1, write 1 + d5.',
  ],
  [/^\d*d%/i, 'For percentile dice, write d100.'],
  [/^\d*dF\b/, 'For each Fate die, write d3 - 2. Four are 4d3 - 8.'],
];

/** The way to write what a tabletop dice roller would read at `offset`, if it is one of their forms. */
export function diceAdvice(source: string, offset: number): string | undefined {
  const start = source.slice(0, offset).search(/(\b\d*d\d*\s*|\b\d+)?$/i);
  const forms = [source.slice(start), source.slice(offset)];
  return DICE_NOTATION.find(([pattern]) => forms.some((form) => pattern.test(form)))?.[1];
}

export function tokenize(source: string): Token[] {
  if (source.length > FORMULA_LIMITS.characters) {
    const message =
      'Too long: a formula has at most 1,000 characters. Name a part of it in "values".';
    throw new FormulaError({ code: 'limit', message }, FORMULA_LIMITS.characters);
  }
  const tokens = scan(source);
  const stray = tokens.find(({ kind }) => kind === 'stray');
  if (!stray) return tokens;
  const rest = source.slice(stray.offset);
  const advice =
    diceAdvice(source, stray.offset) ?? ADVICE.find(([pattern]) => pattern.test(rest))?.[1];
  throw new FormulaError(advice ?? `A formula cannot hold ${show(stray.value)}.`, stray.offset);
}

/** The tokens of any text, for an editor: what a formula cannot hold is a stray, one sign each. */
export function scan(source: string): Token[] {
  const tokens: Token[] = [];
  // A spreadsheet's cell starts with "=".
  let offset = /^\s*=(?!=)/.exec(source)?.[0].length ?? 0;
  for (;;) {
    offset += SPACE.exec(source.slice(offset))?.[0].length ?? 0;
    if (offset === source.length)
      return [...tokens, { kind: 'end', value: '', offset, end: offset }];
    const [kind, value, length] = read(source.slice(offset));
    tokens.push({ kind, value, offset, end: offset + length });
    offset += length;
  }
}

function read(rest: string): [Token['kind'], string, number] {
  const dice = DICE.exec(rest)?.[0];
  if (dice) return ['dice', dice.toLowerCase(), dice.length];
  const number = NUMBER.exec(rest)?.[0];
  if (number) return ['number', number, number.length];
  const text = TEXT.exec(rest);
  if (text) return ['text', text.slice(1).join(''), text[0].length];
  const symbol = SYMBOL.exec(rest)?.[0];
  if (symbol) return ['symbol', PLAIN[symbol] ?? symbol, symbol.length];
  const name = (FROM_MATH.exec(rest) ?? NAME.exec(rest))?.[0];
  if (name) {
    const keyword = KEYWORDS.find((each) => each === name.toLowerCase());
    return [keyword ? 'symbol' : 'name', keyword ?? name, name.length];
  }
  const [stray = ''] = rest;
  return ['stray', stray, stray.length];
}
