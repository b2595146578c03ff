import { fittingValue, type KnownFact } from '../facts.js';
import { quoted } from '../formula/names.js';

type Bound = number | string | undefined;
export type Range = { min?: Bound; max?: Bound };

/** A condition as typed: the ends of a range may still be text. */
export type Condition = boolean | number | string | string[] | Range;
export type TypedConditions = Readonly<Partial<Record<string, Condition>>>;

export function freshCondition(fact: KnownFact): Condition {
  if (fact.kind === 'boolean') return true;
  if (fact.kind === 'choice') return fittingValue(fact);
  return { min: Number(fittingValue(fact, (fact.min ?? 0) + 1)) };
}

function clausesOf(name: string, condition: Condition): string[] {
  if (typeof condition === 'boolean') return [condition ? name : `not ${name}`];
  if (typeof condition === 'number') return [`${name} == ${condition}`];
  if (typeof condition === 'string' || Array.isArray(condition)) {
    const tests = [condition].flat().map((choice) => `${name} == ${quoted(choice)}`);
    return tests.length > 1 ? [`(${tests.join(' or ')})`] : tests;
  }
  const { min, max } = condition;
  return [
    ...(min === undefined ? [] : [`${name} >= ${min}`]),
    ...(max === undefined ? [] : [`${name} <= ${max}`]),
  ];
}

/** A formula that holds when the conditions do. Empty if they always do. */
export function asFormula(when: TypedConditions): string {
  return Object.entries(when)
    .flatMap(([name, condition]) => (condition === undefined ? [] : clausesOf(name, condition)))
    .join(' and ');
}
