import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import Sortable from 'sortablejs';

export interface DragEvents {
  onMove: (from: number, to: number) => void;
  /** While dragging: the move that a drop would make now. Null when the drag ends. */
  onPreview?: (move: { from: number; to: number } | null) => void;
}

const LONG_PRESS_MS = 200;

/** Lets a mouse or a finger drag the children of a list that Preact renders. */
export function useDrag(list: RefObject<HTMLElement | null>, events: DragEvents): void {
  const latest = useRef(events);
  latest.current = events;

  useLayoutEffect(() => {
    const element = list.current;
    if (!element) return;
    let home: Node | null = null;

    const sortable = Sortable.create(element, {
      animation: matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 150,
      // Native drag and drop has no touch support, and its ghost cannot be styled.
      forceFallback: true,
      fallbackTolerance: 3,
      delayOnTouchOnly: true,
      touchStartThreshold: 6,
      filter: 'button, input, select, textarea, label, a, [data-no-drag]',
      preventOnFilter: false,
      onChoose: ({ item }) => (home = item.nextSibling),
      onStart: () => Sortable.ghost?.setAttribute('aria-hidden', 'true'),
      onChange: ({ oldIndex: from = 0, newIndex: to = 0 }) =>
        latest.current.onPreview?.({ from, to }),
      onEnd: ({ item, oldIndex: from = 0, newIndex: to = 0 }) => {
        // Preact must find the DOM as it left it, and then makes the move itself.
        if (item.parentNode === element) {
          element.insertBefore(item, home?.parentNode === element ? home : null);
        }
        latest.current.onPreview?.(null);
        if (from !== to) latest.current.onMove(from, to);
      },
    });

    // A finger on the grip drags at once. Elsewhere it scrolls, unless it rests first.
    const chooseDelay = ({ target }: Event): void => {
      const onGrip = target instanceof Element && target.closest('.sortable-grip');
      sortable.option('delay', onGrip ? 0 : LONG_PRESS_MS);
    };
    element.addEventListener('pointerdown', chooseDelay, true);
    return () => {
      element.removeEventListener('pointerdown', chooseDelay, true);
      sortable.destroy();
    };
  }, [list]);
}
