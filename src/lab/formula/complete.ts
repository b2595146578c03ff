import { formulaFunctions, type Rulebook } from '../../rules/index.js';
import { knownFacts } from '../facts.js';
import { factsIn, quoted } from './names.js';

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
  const [before, after] = [formula.slice(0, caret), formula.slice(caret)];
  const [, choice] = /^(?:[^'"]|'[^']*'|"[^"]*")*['"]([^'"]*)$/.exec(before) ?? [];
  if (choice !== undefined) {
    const from = caret - choice.length - 1;
    const to = caret + (/^[\p{L}\d_-]*['"]/u.exec(after)?.[0].length ?? 0);
    const found = matching(choicesAfter(formula.slice(0, from), terms), choice);
    return found.map((term) => ({ ...term, insert: quoted(term.name), from, to }));
  }

  const word = /[\p{L}\p{M}\d_]*$/u.exec(before)?.[0] ?? '';
  if (/^(\d|(and|or|not|true|false)$)/.test(word) || (!word && !asked)) return [];
  const [rest = '', bracket] = /^[\p{L}\p{M}\d_]*(?=(\s*\()?)/u.exec(after) ?? [];
  return matching(terms, word).map((term) => ({
    ...term,
    insert: term.isCalled && !bracket ? `${term.name}(` : term.name,
    from: caret - word.length,
    to: caret + (word ? rest.length : 0),
  }));
}
