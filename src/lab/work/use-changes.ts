import { useMemo } from 'preact/hooks';
import { editsBetween, type RulebookEdit } from '../../rules/internal.js';
import { compiledOf } from '../compiled.js';
import { sameRules } from '../draft/document.js';
import type { Draft } from '../draft/draft.js';
import { keyOf } from '../links.js';
import type { ChangesReport } from './changes.js';
import { useJob } from './use-job.js';

/** The rules against the baseline. The edits are known at once, and their effects come from a worker. */
export interface Changes extends Partial<ChangesReport> {
  edits: readonly RulebookEdit[];
  /** Each card's mark, by `keyOf` the link's path. */
  editedLinks: ReadonlyMap<string, 'new' | 'edited'>;
  /** While it is, `review` and `fightsDiffer` are those of the edit before. */
  busy: boolean;
  fightsDiffer: boolean;
  error?: string;
}

/** The effects are worked out only while they are `wanted`, and the level tables only `withLevels`. */
export function useChanges(
  { baseline, rulebook }: Draft,
  wanted: boolean,
  withLevels: boolean,
): Changes {
  const { edits, editedLinks } = useMemo(() => {
    const edits = sameRules(baseline, rulebook)
      ? []
      : editsBetween(compiledOf(baseline), compiledOf(rulebook));
    const links = edits.flatMap(({ link, kind }) =>
      link && kind !== 'removed'
        ? [[keyOf(link), kind === 'added' ? 'new' : 'edited'] as const]
        : [],
    );
    return { edits, editedLinks: new Map(links) };
  }, [baseline, rulebook]);
  const input = useMemo(
    () => ({ baseline, rulebook, withLevels }),
    [baseline, rulebook, withLevels],
  );
  const isDue = wanted && edits.length > 0;
  const { result, error, busy } = useJob('changes', isDue ? input : undefined);
  return useMemo(
    () => ({ edits, editedLinks, busy, fightsDiffer: false, ...(isDue && { ...result, error }) }),
    [edits, isDue, result, error, busy],
  );
}
