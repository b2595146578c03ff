import { levelTable, type LevelRow } from '../analysis/pace/level-table.js';
import { messageOf } from '../checks.js';
import type { RulebookOptions } from '../rulebook/link-type.js';
import { compileRulebook, type CompiledRulebook } from '../rulebook/reading/read.js';
import type { AnyDraft } from '../rulebook/rulebook.js';
import { runExamples } from '../rulebook/using/examples.js';
import { editedNames } from './edited-names.js';
import { editsOf } from './edits/edits.js';
import { match } from './edits/matching.js';
import { compareFights } from './fights/compare-fights.js';
import { levelChanges } from './levels.js';
import { meaningOf, partOf, versionOf, wholeOf, type Version } from './parts.js';
import type { ExampleChange, RulebookDiff, RulebookEdit } from './result.js';
import { compareStats } from './stats/compare-stats.js';

interface DiffOptions extends RulebookOptions {
  /** Hears how much of the work is done, from 0 to 1. Throw from it to cancel. */
  readonly onProgress?: ((share: number) => void) | undefined;
}

/**
 * The review of a change: what was edited, and what that does to fights, levels, examples and
 * stats. It is seeded, so the same two files give the same review.
 * @throws RulebookError if either rulebook is not valid.
 */
export function diffRulebooks(
  before: AnyDraft,
  after: AnyDraft,
  options: DiffOptions = {},
): RulebookDiff {
  const { linkTypes, onProgress = () => {} } = options;
  const own = { linkTypes };
  const old = versionOf(compileRulebook(before, own), own);
  const now = versionOf(compileRulebook(after, own), own);
  let [done, isCancelled] = [0, false];
  const third = (place: number) => (share: number) => {
    done = Math.max(done, (place + Math.min(share, 1)) / 3);
    // What the listener throws must not pass for a fault of the typical fight.
    isCancelled = true;
    onProgress(done);
    isCancelled = false;
  };

  const edited = editedNames(old, now);
  const fights = compareFights(old, now, edited, own, third(0));
  const { exhaustive, winners, losers, reshaped, failures } = fights;
  const paysSame =
    exhaustive && [winners, losers, reshaped, failures].every(({ length }) => length === 0);
  const { stats, notes: unproved } = compareStats(old, now, edited);
  const notes = [...fights.notes, ...unproved];
  const tables = (): [LevelRow[], LevelRow[]] => {
    let place = 1;
    try {
      const table = ({ rulebook }: Version): LevelRow[] =>
        levelTable(rulebook, { linkTypes, onProgress: third(place++) });
      return [table(old), table(now)];
    } catch (error) {
      if (isCancelled) throw error;
      notes.push(
        `The ${place === 2 ? 'old' : 'new'} file’s fights to each level cannot be counted. ${messageOf(error)}`,
      );
      return [totalsOf(old), totalsOf(now)];
    }
  };
  return {
    edits: editsOf(old, now),
    ...fights,
    exhaustive: exhaustive && unproved.length === 0,
    levels:
      paysSame && edited.size === 0 && haveSameTypicalFight(old, now)
        ? []
        : levelChanges(...tables()),
    examples: exampleChanges(old, now, own),
    stats,
    notes,
  };
}

/** The edits alone, which take no search. */
export function editsBetween(before: CompiledRulebook, after: CompiledRulebook): RulebookEdit[] {
  return editsOf(versionOf(before), versionOf(after));
}

function totalsOf({ rulebook: { levels = [] } }: Version): LevelRow[] {
  return [0, ...levels].map((total, at) => ({ level: at + 1, total }));
}

function haveSameTypicalFight(before: Version, after: Version): boolean {
  const [a, b] = [before, after].map((version) =>
    meaningOf(partOf(wholeOf(version), 'typicalFight')),
  );
  return a === b;
}

/** The examples that both files have by name, and whose result differs. */
function exampleChanges(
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
