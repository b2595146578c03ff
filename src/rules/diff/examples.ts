import type { RulebookOptions } from '../rulebook/link-type.js';
import { runExamples } from '../rulebook/using/examples.js';
import { match } from './edits/matching.js';
import type { ExampleChange } from './result.js';
import type { Version } from './version.js';

/** The examples that both files have by name, and whose result differs. */
export function exampleChanges(
  before: Version,
  after: Version,
  options: RulebookOptions,
): ExampleChange[] {
  if (![before, after].every(({ rulebook }) => rulebook.examples ?? rulebook.buffExamples))
    return [];
  const [olds, news] = [runExamples(before, options, String), runExamples(after, options, String)];
  const origins = match(olds.length, news.length, [
    (place, isOld) => JSON.stringify((isOld ? olds : news)[place], ['name', 'stat']),
  ]);
  return news.flatMap(({ name, stat, expected, actual }, place) => {
    const old = olds[origins[place] ?? -1];
    if (!old || old.actual === actual) return [];
    return {
      name,
      ...(stat !== undefined && { stat }),
      expected,
      before: old.actual,
      after: actual,
    };
  });
}
