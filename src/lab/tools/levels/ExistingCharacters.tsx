import { greatest } from 'd3-array';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { levelChanges } from '../../../rules/internal.js';
import { counted, inFull } from '../../parts/numbers.js';
import { Sheet } from '../../parts/sheet/Sheet.js';
import type { ToolProps } from '../tab-names.js';

type Move = Record<'level' | 'total' | 'becomes' | 'becomesAtMost', number>;

function movesOf(before: readonly number[], after: readonly number[]): Move[] {
  const rows = (levels: readonly number[]): { level: number; total: number }[] =>
    [0, ...levels].map((total, at) => ({ level: at + 1, total }));
  return levelChanges(rows(before), rows(after)).flatMap(
    ({ level, before, becomes = 1, becomesAtMost = 1 }) =>
      before ? { level, total: before.total, becomes, becomesAtMost } : [],
  );
}

function inWords(moves: readonly Move[]): string {
  const falls = greatest(moves, ({ level, becomes }) => level - becomes);
  const rises = greatest(moves, ({ level, becomesAtMost }) => becomesAtMost - level);
  const move = (verb: string, from: number, to: number): string =>
    `${verb} up to ${counted(Math.abs(to - from), 'level')} (level ${inFull(from)} becomes ${inFull(to)})`;
  const parts = [
    falls && falls.becomes < falls.level && move('lose', falls.level, falls.becomes),
    rises && rises.becomesAtMost > rises.level && move('gain', rises.level, rises.becomesAtMost),
  ].filter(Boolean);
  return `Characters who keep their XP ${parts.join(', or ') || 'keep their levels'}.`;
}

/** What these levels do to characters who were saved under the baseline's. */
export function ExistingCharacters({ draft }: Pick<ToolProps, 'draft'>): JSX.Element | null {
  const [before, after] = [draft.baseline.levels, draft.rulebook.levels];
  const moves = useMemo(() => (before && after ? movesOf(before, after) : []), [before, after]);
  if (moves.length === 0) {
    return after && !draft.pinned ? (
      <p class="muted tool-part">
        To see what new levels do to existing characters, press Pin as baseline before you change
        them.
      </p>
    ) : null;
  }
  return (
    <section class="stack tool-part" aria-label="Existing characters">
      <h3>Existing characters</h3>
      <p>
        <b>{inWords(moves)}</b>{' '}
        <span class="muted">
          To keep each one’s level and share of the XP bar instead, have the game call{' '}
          <code>rebaseXp</code> on old saves.
        </span>
      </p>
      <Sheet
        folds
        caption="The new levels of existing characters"
        heads={['Baseline level', 'Its XP', 'Becomes', 'With a full bar']}
        rows={moves.map(({ level, total, becomes, becomesAtMost }) => [
          level,
          total,
          becomes,
          becomesAtMost,
        ])}
      />
    </section>
  );
}
