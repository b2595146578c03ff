import { useEffect, useRef, useState } from 'preact/hooks';
import type { DraftStore } from './draft/store.js';

/** A Cyrillic or Greek layout has no Z, so there a key is known by its place. */
export function letterOf({ key, code }: KeyboardEvent): string | undefined {
  return (/^[a-z]$/i.test(key) ? key : code?.replace('Key', ''))?.toLowerCase();
}

/** Ctrl+Z and Ctrl+Shift+Z or Ctrl+Y, except where a text field has its own undo. */
export function useUndoKeys(store: DraftStore): void {
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const key = letterOf(event);
      if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
      const typing = 'textarea, dialog, input:is([type=text], [type=number])';
      if (event.target instanceof Element && event.target.closest(typing)) return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) store.redo();
      else store.undo();
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [store]);
}

/** Takes a file dropped anywhere on the page. True while one hovers over it. */
export function useFileDrop(onFile: (file: File) => void): boolean {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const types = ['dragover', 'dragleave', 'drop'] as const;
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovering(event.type === 'dragover' || event.relatedTarget !== null);
      const file = event.type === 'drop' && event.dataTransfer.files[0];
      if (file) onFile(file);
    }
    types.forEach((type) => addEventListener(type, onDrag));
    return () => types.forEach((type) => removeEventListener(type, onDrag));
  }, []);
  return hovering;
}

/** The value; but while it `mayWait`, the one before, until the next frame has been drawn. */
export function useAfterFrame<Value>(value: Value, mayWait: boolean): Value {
  const shown = useRef(value);
  const [, redraw] = useState<Value>();
  if (!mayWait) shown.current = value;
  // Preact runs an effect after the frame.
  useEffect(() => {
    if (shown.current !== value) redraw((shown.current = value));
  }, [value]);
  return shown.current;
}
