import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { formatRulebook, type RulebookProblem } from '../../rules/index.js';
import { readText } from '../draft/read-text.js';
import { sameRules } from '../draft/same-rules.js';
import type { ToolProps } from './tool-props.js';
import './editor.css';

/** The rulebook as text, with its faults marked on their lines and listed below. */
export function RulebookEditor({
  draft,
  change,
}: Pick<ToolProps, 'draft' | 'change'>): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  const gutter = useRef<HTMLDivElement>(null);
  const text = useMemo(
    () => draft.text ?? formatRulebook(draft.rulebook),
    [draft.text, draft.rulebook],
  );
  const { problems } = readText(text);
  const lines = text.split(/\r\n?|\n/);

  function type(typed: string): void {
    const { rulebook } = readText(typed);
    const changed = rulebook && !sameRules(rulebook, draft.rulebook);
    change({ text: typed, ...(changed && { rulebook }) }, 'text');
  }

  function goTo({ line = 1, column = 1 }: RulebookProblem): void {
    const element = area.current;
    if (!element) return;
    const offset = lines
      .slice(0, line - 1)
      .reduce((sum, { length }) => sum + length + 1, column - 1);
    element.focus();
    element.setSelectionRange(offset, offset);
    element.scrollTop = (line - 3) * parseFloat(getComputedStyle(element).lineHeight);
  }

  return (
    <>
      <div class="editor code">
        <div ref={gutter} class="gutter" aria-hidden="true">
          {problems.map(({ line }) => line && <mark style={{ '--at': line }} />)}
          <pre>{lines.map((_, index) => index + 1).join('\n')}</pre>
        </div>
        <textarea
          ref={area}
          aria-label="Rulebook text"
          aria-invalid={problems.length > 0}
          aria-describedby="lab-problems"
          spellcheck={false}
          autocapitalize="off"
          autocorrect="off"
          wrap="off"
          rows={Math.min(Math.max(lines.length + 1, 8), 16)}
          value={text}
          onInput={({ currentTarget }) => type(currentTarget.value)}
          onScroll={({ currentTarget }) =>
            gutter.current?.style.setProperty('translate', `0 ${-currentTarget.scrollTop}px`)
          }
        />
      </div>
      <div id="lab-problems" class="problems" role="status">
        {problems.map((problem) => (
          <p class="problem">
            {problem.line && (
              <button type="button" class="link-button" onClick={() => goTo(problem)}>
                Line {problem.line}, column {problem.column}
              </button>
            )}{' '}
            {problem.message}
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
