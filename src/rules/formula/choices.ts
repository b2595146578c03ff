// Choices such as 'elite' in formulas: as numbers, and as the rows of tables.
import { show } from '../checks.js';
import { FormulaError } from './error.js';
import { rowOf, type Table } from './table.js';

/** Gives each choice a number as it is met, so that a term's value is always a number. */
export class ChoiceNumbers {
  readonly #numbers = new Map<string, number>();
  readonly #choices: string[] = [];

  numberOf(choice: string): number {
    if (!this.#numbers.has(choice)) this.#numbers.set(choice, this.#choices.push(choice) - 1);
    return this.#numbers.get(choice) as number;
  }

  choiceOf(number: unknown): string {
    return this.#choices[number as number] as string;
  }
}

// A list may have 10,000 choices, and be named in a thousand formulas.
const places = new WeakMap<readonly string[], ReadonlyMap<unknown, number>>();
const covered = new WeakMap<Table, WeakSet<readonly string[]>>();
const SHORT = 50;

/** As `indexOf`. */
export function placeOf(choices: readonly string[], choice: unknown): number {
  if (choices.length <= SHORT) return choices.indexOf(choice as string);
  if (!places.has(choices)) places.set(choices, new Map(choices.map((each, at) => [each, at])));
  return places.get(choices)?.get(choice) ?? -1;
}

export function checkRows(
  name: string,
  table: Table,
  choices: readonly string[],
  offset: number,
): void {
  if (covered.get(table)?.has(choices)) return;
  const choice = choices.find((each) => rowOf(table, each) === undefined);
  if (choice !== undefined) {
    const message = `The table ${show(name)} has no row for ${show(choice)}. Add one.`;
    throw new FormulaError({ code: 'missing-row', message, parts: { name, choice } }, offset);
  }
  covered.set(table, (covered.get(table) ?? new WeakSet()).add(choices));
}
