import type { RulebookOptions } from '../rulebook/link-type.js';
import { compileRulebook, type CompiledRulebook } from '../rulebook/reading/read.js';
import type { AnyDraft } from '../rulebook/rulebook.js';
import { runExamples } from '../rulebook/using/examples.js';
import { breaksOf, renameNotes } from './edits/breaks.js';
import type { Files } from './edits/variants.js';
import type { Edit } from './edits/words.js';
import { editedNames } from './files/edited-names.js';
import { editsOf } from './edits/edits.js';
import { match } from './edits/matching.js';
import { compareLevels, compareTotals } from './levels/compare-levels.js';
import { compareTypical } from './levels/typical.js';
import { compareFights } from './search/fights/compare-fights.js';
import { meaningOf, partOf, versionOf, wholeOf, type Version } from './files/parts.js';
import { hasFights, type ExampleChange, type RulebookDiff, type RulebookEdit } from './result.js';
import { compareStats } from './search/stats/compare-stats.js';

interface DiffOptions extends RulebookOptions {
  /** Hears how much of the work is done, from 0 to 1. Throw from it to cancel. */
  readonly onProgress?: ((share: number) => void) | undefined;
  /** False leaves out the fights to each level, which often take longest. */
  readonly levels?: boolean | undefined;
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
  const { diff, withLevels } = diffInTwoSteps(before, after, options);
  return options.levels === false ? diff : withLevels();
}

/** The review without the fights to each level, and a function that adds them. */
export function diffInTwoSteps(
  before: AnyDraft,
  after: AnyDraft,
  { linkTypes, onProgress }: DiffOptions = {},
): { diff: RulebookDiff; withLevels: () => RulebookDiff } {
  const options = { linkTypes };
  const old = versionOf(compileRulebook(before, options), options);
  const now = versionOf(compileRulebook(after, options), options);
  const files: Files = {
    versions: [old, now],
    edits: editsOf(old, now),
    edited: editedNames(old, now),
    options,
  };
  let done = 0;
  const tell = (share: number): void => onProgress?.((done = Math.max(done, share)));

  const fights = compareFights(files, (share) => tell(Math.min(share, 1) / 3));
  const { stats, notes, areSame, isCut } = compareStats(files);
  const paysSame = fights.exhaustive && !hasFights(fights) && haveSameTypicalFight(old, now);
  const needsCareers =
    files.versions.some(({ rulebook }) => rulebook.typicalFight) &&
    !(paysSame && files.edited.size === 0);
  const cut = [...(fights.notes.length > 0 ? ['fights'] : []), ...(isCut ? ['stats'] : [])];
  const diff: RulebookDiff = {
    edits: files.edits.map(publicPart),
    typical: paysSame ? [] : compareTypical(files),
    ...fights,
    exhaustive: fights.exhaustive && areSame,
    ...compareTotals(files),
    examples: exampleChanges(old, now, options),
    stats,
    breaks: breaksOf(old, now),
    incomplete: needsCareers ? [...cut, 'levels'] : cut,
    notes: [...fights.notes, ...notes, ...(hasFights(fights) ? renameNotes(old, now) : [])],
  };
  const withLevels = (): RulebookDiff => {
    if (!needsCareers) return diff;
    const levels = compareLevels(files, (share) => tell((1 + 2 * share) / 3));
    const incomplete = levels.notes.length > 0 ? diff.incomplete : cut;
    return { ...diff, ...levels, incomplete, notes: [...diff.notes, ...levels.notes] };
  };
  return { diff, withLevels };
}

/** The edits alone, which take no search. */
export function editsBetween(before: CompiledRulebook, after: CompiledRulebook): RulebookEdit[] {
  return editsOf(versionOf(before), versionOf(after)).map(publicPart);
}

function publicPart({ kind, path, text, link }: Edit): RulebookEdit {
  return { ...(link && { link }), kind, path, text };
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
