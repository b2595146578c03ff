import { useMemo, useState } from 'preact/hooks';
import { reordered, type Reorder, type Run } from '../../arena/index.js';
import type { DragEvents } from '../../ui/use-drag.js';
import type { CampProps } from './camp-props.js';

/** The run as it would be if the dragged item were dropped now, and the list's handlers. */
export function usePreview(
  { session, run }: CampProps,
  chain: Reorder['chain'],
): [Run, DragEvents] {
  const [drag, onPreview] = useState<{ from: number; to: number } | null>(null);
  const preview = useMemo(
    () => (drag ? reordered(run, { chain, ...drag }) : run),
    [run, chain, drag],
  );
  const onMove = (from: number, to: number): void =>
    session.play({ type: 'reorder', chain, from, to });
  return [preview, { onMove, onPreview }];
}
