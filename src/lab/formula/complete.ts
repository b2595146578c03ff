import { formulaFunctions, type Rulebook } from '../../rules/index.js';
import { scan } from '../../rules/internal.js';
import { compiledOf } from '../compiled.js';
import { declaredFacts, knownFacts } from '../facts.js';
import { factsIn, quoted } from './names.js';

/** Where a formula stands, which decides what it may name. */
export type Use = 'condition' | 'amount' | 'total' | 'curve' | 'stat';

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
  stat: ['total', 'roll'],
};

function variablesOf(rulebook: Rulebook, use: Use): Term[] {
  const level = { name: 'level', note: 'Level' };
  if (use === 'curve')
    return [level, { name: 'previous', note: 'Its result for the level before' }];
  const facts = (use === 'stat' ? declaredFacts : knownFacts)(rulebook).map((fact) => ({
    name: fact.name,
    note: fact.label,
    ...(fact.kind === 'choice' && { choices: fact.of }),
  }));
  if (use !== 'stat') return [{ name: 'total', note: 'The running total' }, ...facts];
  return [
    ...Object.keys(rulebook.stats ?? {}).map((name) => ({ name, note: 'Stat' })),
    level,
    ...facts,
  ];
}

/** The values that need no more than these variables. */
function valuesOf(rulebook: Rulebook, variables: readonly Term[]): Term[] {
  const { values = {} } = rulebook;
  const offered = new Set([...variables.map(({ name }) => name), ...Object.keys(values)]);
  const lacking = compiledOf(rulebook).formulas.flatMap(({ path: [part, name], formula }) =>
    part === 'values' && ![...formula.reads].every((each) => offered.has(each)) ? name : [],
  );
  return Object.keys(values).flatMap((name) =>
    lacking.includes(name) ? [] : { name, note: 'Value' },
  );
}

export function termsOf(rulebook: Rulebook, use: Use): Term[] {
  const { tables = {} } = rulebook;
  const variables = variablesOf(rulebook, use);
  const terms: Term[] = [
    ...variables,
    ...valuesOf(rulebook, variables),
    ...Object.keys(tables).map((name) => ({ name, note: 'Table', isCalled: true })),
    ...Object.entries(formulaFunctions)
      .filter(([name]) => (name !== 'xpAtLevel' || rulebook.levels) && !Object.hasOwn(tables, name))
      .map(([name, takes]) => {
        const note = `${name}(${takes.join(', ')})${name === 'roll' ? ' or dice such as 2d6' : ''}`;
        return { name, note, isCalled: true };
      }),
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
  const read = scan(before).slice(0, -1);
  const quote = read.find(
    ({ kind, value }) => kind === 'stray' && scan(value + value)[0]?.kind === 'text',
  );
  if (quote) {
    const typed = before.slice(quote.end);
    const [whole] = scan(formula.slice(quote.offset));
    // The quote that seems to close it may open the next choice.
    const isClosed = whole?.kind === 'text' && !whole.value.slice(typed.length).includes(' ');
    const [from, to] = [quote.offset, isClosed ? quote.offset + whole.end : caret];
    const found = matching(choicesAfter(formula.slice(0, from), terms), typed);
    return found.map((term) => ({ ...term, insert: quoted(term.name), from, to }));
  }

  const [last, second] = read.toReversed();
  const word = last?.end === caret && last.kind === 'name' ? last.value : '';
  const from = caret - word.length;
  // The e of 1e3 and the d of 2d6 are no names.
  const followsNumber = second?.kind === 'number' && second.end === from;
  if (word ? followsNumber : !asked) return [];
  const [whole, next] = scan(formula.slice(from));
  const hasBracket = (word ? next : whole)?.value === '(';
  return matching(terms, word).map((term) => ({
    ...term,
    insert: term.isCalled && !hasBracket ? `${term.name}(` : term.name,
    from,
    to: word && whole?.kind === 'name' ? from + whole.value.length : caret,
  }));
}
