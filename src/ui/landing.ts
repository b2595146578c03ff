import type { SortableEvent } from 'sortablejs';

type Pointer = Pick<MouseEvent, 'clientX' | 'clientY'>;

const JITTER_PX = 20;

/** Where the mouse or finger was. Undefined when the browser cancelled the gesture. */
export function pointerOf(event: SortableEvent): Pointer | undefined {
  const { originalEvent: source } = event as { originalEvent?: MouseEvent | TouchEvent };
  if (!source || source.type?.endsWith('cancel')) return undefined;
  return 'changedTouches' in source ? source.changedTouches[0] : source;
}

/**
 * The index at which a dropped item lands. Sortable looks at the pointer only every 50 ms, so a
 * quick drop may have gone past more items since `lastY`.
 */
export function landingIndex(
  list: HTMLElement,
  item: HTMLElement,
  lastY: number | undefined,
  pointer: Pointer | undefined,
): number {
  const items = [...list.children] as HTMLElement[];
  const index = items.indexOf(item);
  const { top, left, right } = list.getBoundingClientRect();
  if (!pointer || lastY === undefined) return index;
  if (pointer.clientX < left || pointer.clientX > right) return index;

  // Offsets, unlike client rectangles, ignore the slide that an item may be in the middle of.
  const y = pointer.clientY - top + (items[0]?.offsetTop ?? 0);
  const travel = pointer.clientY - lastY;
  if (travel > JITTER_PX) {
    return Math.max(
      index,
      items.findLastIndex((each) => each.offsetTop <= y),
    );
  }
  const above = items.findIndex((each) => y <= each.offsetTop + each.offsetHeight);
  return travel < -JITTER_PX && above >= 0 ? Math.min(index, above) : index;
}
