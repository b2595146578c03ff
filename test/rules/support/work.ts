import { Budget } from '../../../src/rules/budget.js';

/** What `action` gives, with the work that it did in all budgets together. */
export function withWork<Result>(action: () => Result): { result: Result; work: number } {
  const counter = countWork();
  try {
    return { result: action(), work: counter.soFar() };
  } finally {
    counter.end();
  }
}

/** What a budget refuses to spend is never done, and so is not counted. */
export function countWork() {
  let work = 0;
  const spend = Reflect.get(Budget.prototype, 'spend');
  Budget.prototype.spend = function (this: Budget, units) {
    spend.call(this, units);
    work += units;
  };
  return { soFar: () => work, end: () => void (Budget.prototype.spend = spend) };
}
