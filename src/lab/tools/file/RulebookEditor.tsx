import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Diagnostic } from '../../../rules/internal.js';
import { withText } from '../../draft/document.js';
import { readText } from '../../draft/read-text.js';
import { asShown, retyped } from '../../draft/text/retype.js';
import { useStore, useTyping } from '../../draft/use-store.js';
import { LinkButton } from '../../parts/Button.js';
import { AS_TYPED } from '../../parts/fields/TextField.js';
import type { ToolProps } from '../tab-names.js';
import './editor.css';

/** The rulebook as text, with its faults marked on their lines and listed below. */
export function RulebookEditor({ draft }: Pick<ToolProps, 'draft'>): JSX.Element {
  const store = useStore();
  const area = useRef<HTMLTextAreaElement>(null);
  const mirror = useRef<HTMLDivElement>(null);
  const text = asShown(draft.text);
  const { problems, warnings } = readText(draft.text);
  const lines = text.split('\n');
  const [told, kind] = problems.length > 0 ? [problems, 'faulty'] : [warnings, 'doubtful'];
  const marked = new Set(told.map(({ line }) => line));

  const type = useTyping((typed) =>
    store.change(withText(draft, { text: retyped(draft.text, typed), file: draft.file })),
  );

  function goTo({ line = 1, column = 1 }: Diagnostic): void {
    const element = area.current;
    if (!element) return;
    const offset = lines
      .slice(0, line - 1)
      .reduce((sum, { length }) => sum + length + 1, column - 1);
    element.focus({ preventScroll: true });
    element.setSelectionRange(offset, offset);
    mirror.current?.children[line - 1]?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <>
      <div class="editor code">
        <div class="sheet">
          {/* The same lines, unseen: they wrap as the text does, and carry its numbers and marks. */}
          <div ref={mirror} class="lines" aria-hidden="true">
            {lines.map((line, index) => (
              <div
                class={marked.has(index + 1) ? kind : undefined}
                data-line={index + 1}
                data-text={line}
              />
            ))}
          </div>
          <textarea
            ref={area}
            aria-label="Rulebook text"
            aria-invalid={problems.length > 0}
            aria-describedby="lab-problems"
            {...AS_TYPED}
            value={text}
            onInput={({ currentTarget, data, inputType }) => {
              type(currentTarget.value);
              // A pasted file is an edit of its own, which a slip made in it afterwards must not take back.
              if (inputType === 'insertFromPaste' || Number(data?.length) > 2) store.endTyping();
            }}
          />
        </div>
      </div>
      <div id="lab-problems" class="problems" role="status">
        {told.map((problem) => (
          <p class={told === problems ? 'problem' : 'finding warning'}>
            {problem.line && (
              <LinkButton onClick={() => goTo(problem)}>
                Line {problem.line}, column {problem.column}
              </LinkButton>
            )}{' '}
            {told === warnings && <b>Warning</b>} {problem.message}
          </p>
        ))}
        <p class="muted">
          {problems.length > 0
            ? 'Until this is mended, the last good chain stays in force.'
            : 'Edit the text, or drop a file on the page. The cards follow.'}
        </p>
      </div>
    </>
  );
}
