// A comma between digits may part two values, or stand in one number as people write it.
import type { Diagnostic } from '../diagnostic.js';
import type { Token } from './tokens.js';

/**
 * `min` and `max` take any number of values, so nothing refuses the comma of min(total, 2,500). It
 * is read as 2500, with a warning, wherever that leaves two values and the other reading makes no sense.
 */
export function joinThousands(tokens: readonly Token[], warnings: Diagnostic[]): Token[] {
  const joined = new Set<number>();
  const at = (index: number): Token => tokens[index] as Token;
  for (const commas of commasOfCalls(tokens)) {
    const suspects = commas.filter((comma) => isSuspect(tokens, comma, commas));
    const thousands = suspects.filter(
      (comma) =>
        /^[1-9]\d{0,2}$/.test(at(comma - 1).value) &&
        /^[1-9]\d\d(\.\d+)?$/.test(at(comma + 1).value),
    );
    if (thousands.length < commas.length) for (const comma of thousands) joined.add(comma);
    for (const comma of suspects.filter((each) => !thousands.includes(each))) {
      if (suspects.length < commas.length) warnings.push(twoValues(at(comma - 1), at(comma + 1)));
    }
  }
  const result: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    let token = at(index);
    for (; joined.has(index + 1); index += 2) {
      token = { ...token, value: token.value + at(index + 2).value, end: at(index + 2).end };
    }
    if (token !== tokens[index]) warnings.push(oneValue(token));
    result.push(token);
  }
  return result;
}

const is = (token: Token | undefined, symbols: string): boolean =>
  token?.kind === 'symbol' && symbols.includes(token.value);

/** For each `min` and `max`, the places of its own commas. */
function commasOfCalls(tokens: readonly Token[]): number[][] {
  const calls: number[][] = [];
  const open: number[][] = [];
  tokens.forEach((token, index) => {
    if (is(token, ')')) open.pop();
    else if (is(token, ',')) open.at(-1)?.push(index);
    else if (is(token, '(')) {
      const commas: number[] = [];
      open.push(commas);
      if (/^(mathf?\.)?(min|max)$/i.test(tokens[index - 1]?.value ?? '')) calls.push(commas);
    }
  });
  return calls;
}

/** It has digits close on each side, and either parts two bare numbers or is unlike its fellows. */
function isSuspect(tokens: readonly Token[], comma: number, fellows: readonly number[]): boolean {
  const touches = (index: number): boolean => tokens[index]?.end === tokens[index + 1]?.offset;
  const [before, after] = [tokens[comma - 1], tokens[comma + 1]];
  if (before?.kind !== 'number' || after?.kind !== 'number' || !/^\d+$/.test(before.value)) {
    return false;
  }
  const areBare = is(tokens[comma - 2], '(,') && is(tokens[comma + 2], ',)');
  return touches(comma - 1) && touches(comma) && (areBare || !fellows.every(touches));
}

function oneValue({ value, offset }: Token): Diagnostic {
  const message = `This was read as the one number ${value}. Write it without a comma, or put a space after the comma for two.`;
  return { code: 'thousands', message, offset, parts: { read: value } };
}

function twoValues({ value: whole, offset }: Token, { value: decimals }: Token): Diagnostic {
  const message = `This was read as two values, ${whole} and ${decimals}. For one, write ${whole}.${decimals}. For two, put a space after the comma.`;
  return { code: 'decimal-comma', message, offset, parts: { whole, decimals } };
}
