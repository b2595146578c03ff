import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import Sortable from 'sortablejs';
import { landingIndex, pointerOf } from './landing.js';
import { stillness } from './motion.js';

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

  // What follows the pointer is a copy, whose figures would otherwise stay as they were.
  useLayoutEffect(() => {
    const { dragged, ghost } = Sortable;
    if (dragged?.parentNode !== list.current) return;
    ghost?.replaceChildren(...(dragged?.cloneNode(true).childNodes ?? []));
  });

  useLayoutEffect(() => {
    const element = list.current;
    if (!element) return;
    /** `y` is where the pointer was when the item took its present place. */
    let drag: { from: number; y: number | undefined } | undefined;

    const sortable = Sortable.create(element, {
      animation: stillness().matches ? 0 : 150,
      // Native drag and drop has no touch support, and its ghost cannot be styled.
      forceFallback: true,
      fallbackTolerance: 3,
      delayOnTouchOnly: true,
      touchStartThreshold: 6,
      filter: 'button, input, select, textarea, label, a, [data-no-drag]',
      preventOnFilter: false,
      onChoose: (event) => (drag = { from: event.oldIndex ?? 0, y: pointerOf(event)?.clientY }),
      onStart: () => Sortable.ghost?.setAttribute('aria-hidden', 'true'),
      onChange(event) {
        if (!drag) return;
        drag.y = pointerOf(event)?.clientY;
        latest.current.onPreview?.({ from: drag.from, to: event.newIndex ?? drag.from });
      },
      // Unlike onEnd, this also follows a flick too quick for Sortable to call it a drag.
      onUnchoose(event) {
        if (!drag) return;
        const { from, y } = drag;
        const { item } = event;
        drag = undefined;
        latest.current.onPreview?.(null);
        if (item.parentNode !== element) return;
        const to = landingIndex(element, item, y, pointerOf(event));
        // Preact must find the DOM as it left it, and then makes the move itself.
        const others = [...element.children].filter((child) => child !== item);
        if (element.children[from] !== item) element.insertBefore(item, others[from] ?? null);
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
