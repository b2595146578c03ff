import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useDrag, type DragEvents } from './use-drag.js';
import './sortable-list.css';

/** The parts that each item places in its own layout. */
export interface SortControls {
  grip: JSX.Element;
  /** `Move <label> up` and `Move <label> down`. */
  buttons: JSX.Element;
}

interface Props<T> extends DragEvents {
  /** Keep their order until `onMove`: during a drag, the list shows the new order by itself. */
  items: readonly T[];
  keyOf: (item: T) => string;
  labelOf: (item: T) => string;
  /** The list's accessible name. */
  label: string;
  class?: string;
  children: (item: T, controls: SortControls, index: number) => ComponentChildren;
}

const DIRECTIONS = [
  { name: 'up', step: -1 },
  { name: 'down', step: 1 },
];

/** A list to reorder by mouse, touch or buttons. Lists may nest. `data-no-drag` exempts a part. */
export function SortableList<T>(props: Props<T>): JSX.Element {
  const { items, keyOf, labelOf } = props;
  const list = useRef<HTMLOListElement>(null);
  const pressed = useRef<HTMLElement>(null);
  const [announcement, setAnnouncement] = useState('');

  function move(from: number, to: number): void {
    const item = items[from];
    if (item === undefined || to < 0 || to >= items.length) return;
    setAnnouncement(`${labelOf(item)} is now number ${to + 1} of ${items.length}`);
    props.onMove(from, to);
  }

  useDrag(list, { onMove: move, onPreview: props.onPreview });

  // Some browsers drop the focus of an element that moves.
  useLayoutEffect(() => {
    pressed.current?.focus();
    pressed.current?.scrollIntoView({ block: 'nearest' });
    pressed.current = null;
  });

  const controls = (item: T, index: number): SortControls => ({
    grip: <span class="sortable-grip" title="Drag to reorder" />,
    buttons: (
      <span class="sortable-buttons">
        {DIRECTIONS.map(({ name, step }) => (
          <button
            type="button"
            class={`button small sortable-${name}`}
            aria-label={`Move ${labelOf(item)} ${name}`}
            title={`Move ${name}`}
            // A disabled button would lose the focus when its item reaches the end.
            aria-disabled={items[index + step] === undefined}
            onClick={({ currentTarget }) => {
              pressed.current = items[index + step] === undefined ? null : currentTarget;
              move(index, index + step);
            }}
          />
        ))}
      </span>
    ),
  });

  return (
    <>
      <ol ref={list} class={`sortable ${props.class ?? ''}`} aria-label={props.label}>
        {items.map((item, index) => (
          <li key={keyOf(item)}>{props.children(item, controls(item, index), index)}</li>
        ))}
      </ol>
      <span class="visually-hidden" aria-live="polite">
        {announcement}
      </span>
    </>
  );
}
