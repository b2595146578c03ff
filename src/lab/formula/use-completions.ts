import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { completions, type Completion, type Term } from './complete.js';

export interface Completions {
  options: readonly Completion[];
  /** The option that Enter or Tab would take, or -1. */
  active: number;
  offer: () => void;
  close: () => void;
  take: (option: Completion) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

const CLOSED = { options: [] as Completion[], active: -1 };

/** The list of names under a formula's box, and its keys. */
export function useCompletions(
  box: RefObject<HTMLTextAreaElement | null>,
  terms: readonly Term[],
  onInput: (formula: string) => void,
): Completions {
  const [{ options, active }, setList] = useState(CLOSED);
  const close = (): void => setList(CLOSED);

  // The caret can be placed only once the new text is in the box.
  const caret = useRef<number>(null);
  useLayoutEffect(() => {
    if (caret.current !== null) box.current?.setSelectionRange(caret.current, caret.current);
    caret.current = null;
  });

  function offer(asked = false): void {
    const { value = '', selectionStart = 0 } = box.current ?? {};
    const found = completions(value, selectionStart, terms, asked);
    // Tab after a finished "level" must leave the field, not write "levelGap".
    const finished = found.some(({ from, to, insert }) => value.slice(from, to) === insert);
    if (finished && found.length === 1) close();
    else setList({ options: found, active: finished ? -1 : 0 });
  }

  function take({ from, to, insert }: Completion): void {
    const formula = box.current?.value ?? '';
    caret.current = from + insert.length;
    close();
    onInput(formula.slice(0, from) + insert + formula.slice(to));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, ctrlKey, shiftKey, isComposing } = event;
    if (isComposing) return;
    const { length } = options;
    const chosen = options[active];
    const next = { ArrowDown: active + 1, ArrowUp: Math.max(active, 0) - 1 + length }[key];
    const atEnd = box.current?.selectionStart === box.current?.value.length;

    if (length > 0 && next !== undefined) setList({ options, active: next % length });
    else if ((key === ' ' && ctrlKey) || (key === 'ArrowDown' && atEnd)) offer(true);
    else if (chosen && (key === 'Enter' || (key === 'Tab' && !shiftKey))) take(chosen);
    else if (key === 'Enter' || (key === 'Escape' && length > 0)) close();
    else return /^(Arrow|Home|End)/.test(key) ? close() : undefined;
    event.preventDefault();
  }

  return { options, active, offer: () => offer(), close, take, onKeyDown };
}
