import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Example, ExampleResult } from '../../../rules/index.js';
import type { KnownFact } from '../../facts.js';
import { inFull } from '../numbers.js';

interface Props {
  example: Example;
  /** Absent until the example has been run. */
  result: ExampleResult | undefined;
  facts: readonly KnownFact[];
  onChange: (changes: Partial<Example>, typing?: string) => void;
  onTry: () => void;
  onRemove: () => void;
}

const MAX_FACES = 12;

function givenInWords({ given, rolls = [] }: Example, facts: Props['facts']): string {
  const parts = Object.entries(given).map(([name, value]) => {
    const label = facts.find((fact) => fact.name === name)?.label ?? name;
    if (typeof value === 'number') return `${label} ${inFull(value)}`;
    return value === true ? label : `${label}: ${value || 'no'}`;
  });
  const faces = rolls.slice(0, MAX_FACES).join(', ') + (rolls.length > MAX_FACES ? ', …' : '');
  return [...parts, ...(faces ? [`Rolls ${faces}`] : [])].join(' · ');
}

export function ExampleRow(props: Props): JSX.Element {
  const { example, result, onChange } = props;
  // A name cannot be blank, but its field may be on the way to a new one.
  const [blank, setBlank] = useState<string>();
  const actual = result && !result.passed ? result.actual : null;

  function rename(name: string): void {
    setBlank(name.trim() ? undefined : name);
    if (name.trim()) onChange({ name }, 'name');
  }

  return (
    <li class={`example ${result ? (result.passed ? 'passes' : 'fails') : ''}`}>
      <b class="verdict">{result ? (result.passed ? 'Passes' : 'Fails') : '…'}</b>
      <input
        type="text"
        aria-label="Name of the example"
        autocomplete="off"
        value={blank ?? example.name}
        onInput={({ currentTarget }) => rename(currentTarget.value)}
        onBlur={() => setBlank(undefined)}
      />
      <p>
        <b>
          Expects {inFull(example.xp)} XP
          {actual !== null && <span class="problem">, but gets {inFull(actual)}</span>}.
        </b>{' '}
        {result?.error && <span class="problem">{result.error} </span>}
        <span class="muted">{givenInWords(example, props.facts)}</span>
      </p>
      <div class="example-buttons">
        {actual !== null && (
          <button
            type="button"
            class="button small"
            aria-label={`Expect ${inFull(actual)} of ${example.name}`}
            onClick={({ currentTarget }) => {
              // This button is about to go.
              (currentTarget.nextElementSibling as HTMLElement).focus();
              onChange({ xp: actual });
            }}
          >
            Expect {inFull(actual)}
          </button>
        )}
        <button
          type="button"
          class="button small"
          aria-label={`Try ${example.name}`}
          title="Load its fight and its dice into Try it"
          onClick={props.onTry}
        >
          Try
        </button>
        <button
          type="button"
          class="button small remove"
          aria-label={`Remove ${example.name}`}
          onClick={props.onRemove}
        >
          ×
        </button>
      </div>
    </li>
  );
}
