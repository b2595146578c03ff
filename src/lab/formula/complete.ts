import { formulaFunctions, type Rulebook } from '../../rules/index.js';
import { knownFacts } from '../facts.js';
import { endOf, factsIn, quoted, tokensOf } from './names.js';

/** Where a formula stands, which decides what it may name. */
export type Use = 'condition' | 'amount' | 'total' | 'curve';

export interface Term {
  name: string;
  /** Its label, or what it takes. */
  note: string;
  isCalled?: boolean;
  choices?: readonly string[];
}

/** Writes `insert` over the text from `from` to `to`. */
export interface Completion extends Term {
  insert: string;
  from: number;
  to: number;
}

const WITHHELD: Record<Use, readonly string[]> = {
  condition: ['total', 'roll'],
  amount: ['total'],
  total: [],
  curve: ['total', 'roll', 'xpAtLevel'],
};

export function termsOf(rulebook: Rulebook, use: Use): Term[] {
  const facts = knownFacts(rulebook).filter(({ name }) => use !== 'curve' || name === 'level');
  const terms: Term[] = [
    { name: 'total', note: 'The running total' },
    ...facts.map((fact) => ({
      name: fact.name,
      note: fact.label,
      ...(fact.kind === 'choice' && { choices: fact.of }),
    })),
    ...Object.keys(rulebook.tables ?? {}).map((name) => ({ name, note: 'Table', isCalled: true })),
    ...Object.entries(formulaFunctions)
      .filter(([name]) => name !== 'xpAtLevel' || rulebook.levels)
      .map(([name, takes]) => ({ name, note: `${name}(${takes.join(', ')})`, isCalled: true })),
  ];
  return terms.filter(({ name }) => !WITHHELD[use].includes(name));
}

/** Those whose names start with the text come first, then those that have a word that does. */
function matching(terms: readonly Term[], typed: string): Term[] {
  const start = typed.toLowerCase();
  const starts = (word: string): boolean => word.toLowerCase().startsWith(start);
  const inner = ({ name, note, isCalled }: Term): boolean =>
    start.length > 1 && `${name} ${isCalled ? '' : note}`.split(/\s|(?=\p{Lu})/u).some(starts);
  return [...new Set([...terms.filter(({ name }) => starts(name)), ...terms.filter(inner)])];
}

/** The choices of the last fact named that has some. */
function choicesAfter(before: string, terms: readonly Term[]): Term[] {
  const named = factsIn(before).map((name) => terms.find((term) => term.name === name));
  const fact = named.findLast((term) => term?.choices);
  return fact?.choices?.map((name) => ({ name, note: fact.note })) ?? [];
}

/** What could finish the word at the caret. Where no word is begun, nothing, unless `asked`. */
export function completions(
  formula: string,
  caret: number,
  terms: readonly Term[],
  asked = false,
): Completion[] {
  const before = formula.slice(0, caret);
  const read = tokensOf(before);
  const readTo = read.at(-1)?.offset ?? 0;
  const open = before.slice(readTo);
  if (open) {
    // Text that is still open is read as if it were closed at the caret.
    const [text] = tokensOf(open + open.charAt(0));
    if (text?.kind !== 'text') return [];
    const [whole] = tokensOf(formula.slice(readTo));
    // The quote that seems to close it may open the next choice.
    const isClosed = whole?.kind === 'text' && !whole.value.slice(text.value.length).includes(' ');
    const to = isClosed ? readTo + whole.value.length + 2 : caret;
    const found = matching(choicesAfter(before, terms), text.value);
    return found.map((term) => ({ ...term, insert: quoted(term.name), from: readTo, to }));
  }

  const last = read.at(-2);
  const touches = last !== undefined && endOf(before, read, read.length - 2) === caret;
  const word = touches && last.kind === 'name' ? last.value : '';
  const from = caret - word.length;
  // The e of 1e3 and the d of 2d6 are no names.
  const followsNumber =
    read.at(-3)?.kind === 'number' && endOf(before, read, read.length - 3) === from;
  if (word ? followsNumber : !asked) return [];
  const [whole, next] = tokensOf(formula.slice(from));
  const hasBracket = (word ? next : whole)?.value === '(';
  return matching(terms, word).map((term) => ({
    ...term,
    insert: term.isCalled && !hasBracket ? `${term.name}(` : term.name,
    from,
    to: word && whole?.kind === 'name' ? from + whole.value.length : caret,
  }));
}
