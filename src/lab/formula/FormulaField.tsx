import type { JSX } from 'preact';
import { useContext, useId, useLayoutEffect, useRef } from 'preact/hooks';
import { DECLARE_IT, scan, type Diagnostic } from '../../rules/internal.js';
import { useTyping } from '../draft/use-store.js';
import { AS_TYPED } from '../parts/fields/TextField.js';
import { DoubtfulFormulas } from '../parts/Warning.js';
import type { Term } from './complete.js';
import { useCompletions } from './use-completions.js';
import './formula.css';

interface Props {
  label: string;
  hint?: string;
  placeholder?: string;
  value: string;
  terms: readonly Term[];
  /** Why the package refuses this text. */
  problem: Diagnostic | undefined;
  onInput: (formula: string) => void;
}

/** The formula in three parts: before its fault, the word or sign at fault, and after. */
function splitAt(formula: string, offset: number | undefined): [string, string, string] {
  if (offset === undefined) return ['', formula || ' ', ''];
  const rest = formula.slice(offset);
  const spot = rest.slice(0, scan(rest)[0]?.end) || ' ';
  return [formula.slice(0, offset), spot, rest.slice(spot.length)];
}

/** The field completes names, so it has no need of the package's list of them all. */
function shortened({ code, parts = {}, message }: Diagnostic): string {
  const { noun, name, guess, advice, inValue } = parts as Partial<Record<string, string>>;
  if (code !== 'unknown-name' || !name || inValue) return message;
  return [
    `Unknown ${noun} "${name}".`,
    guess && `Did you mean "${guess}"?`,
    advice === DECLARE_IT ? "Declare a game's own under Game setup." : advice,
  ]
    .filter(Boolean)
    .join(' ');
}

const reveal = (element: Element | null): void => element?.scrollIntoView({ block: 'nearest' });

/** A box for a formula, which marks the spot of its fault and completes names. */
export function FormulaField(props: Props): JSX.Element {
  const { label, hint, placeholder, value, terms, problem } = props;
  const onInput = useTyping(props.onInput);
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const mark = useRef<HTMLElement>(null);
  const note = useRef<HTMLDivElement>(null);
  const list = useCompletions(box, terms, onInput);
  const isOpen = list.options.length > 0;
  const warning = useContext(DoubtfulFormulas).get(value);
  const told = problem ?? warning;
  const [before, spot, after] = told ? splitAt(value, told.offset) : [value, '', ''];

  useLayoutEffect(() => {
    if (mark.current) note.current?.style.setProperty('--spot', `${mark.current.offsetLeft}px`);
  });

  return (
    <div class={`formula-field ${told && !problem ? 'doubtful' : ''}`}>
      <label for={id}>{label}</label>
      <div class="formula-entry">
        <div class="formula-box">
          {/* The same text, unseen: it gives the box its height, and the fault its place. */}
          <div class="mirror" aria-hidden="true">
            {before}
            {spot && <mark ref={mark}>{spot}</mark>}
            {after}{' '}
          </div>
          <textarea
            ref={box}
            id={id}
            rows={1}
            value={value}
            placeholder={placeholder}
            {...AS_TYPED}
            enterkeyhint="done"
            aria-invalid={problem !== undefined}
            aria-describedby={`${id}-note ${id}-hint`}
            aria-autocomplete="list"
            aria-controls={isOpen ? `${id}-list` : undefined}
            aria-activedescendant={isOpen && list.active >= 0 ? `${id}-${list.active}` : undefined}
            onInput={({ currentTarget }) => {
              onInput(currentTarget.value.replaceAll('\n', ' '));
              list.offer();
            }}
            onKeyDown={list.onKeyDown}
            onClick={list.close}
            onBlur={list.close}
          />
        </div>
        <div ref={note} id={`${id}-note`} aria-live="polite">
          {/* A name that is being completed is not yet a mistake. */}
          {told && list.options[list.active] === undefined && (
            <p class="formula-fault">
              {problem ? 'Not applied.' : 'Warning.'}{' '}
              {told.offset !== undefined && (
                <span class="visually-hidden">Column {told.offset + 1}: </span>
              )}
              {shortened(told)}
            </p>
          )}
        </div>
        {isOpen && (
          <ul
            id={`${id}-list`}
            class="completions"
            role="listbox"
            aria-label="Suggestions"
            tabIndex={-1}
            // The box keeps the focus, and a phone its keyboard.
            onMouseDown={(event) => event.preventDefault()}
          >
            {list.options.map((option, index) => (
              <li
                key={option.insert}
                ref={index === list.active ? reveal : undefined}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === list.active}
                onClick={() => list.take(option)}
              >
                <code>{option.name}</code>{' '}
                {option.note !== option.name && <span>{option.note}</span>}
              </li>
            ))}
          </ul>
        )}
      </div>
      <small id={`${id}-hint`} class="muted">
        {hint}
      </small>
    </div>
  );
}
