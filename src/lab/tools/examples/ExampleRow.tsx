import type { JSX } from 'preact';
import type { Example, ExampleResult, Rulebook } from '../../../rules/index.js';
import type { Problems } from '../../draft/edit-rules.js';
import { knownFacts } from '../../facts.js';
import { Refusal } from '../../Refusal.js';
import { useTyped } from '../../use-typed.js';
import { inFull } from '../numbers.js';

interface Props {
  example: Example;
  /** Absent until the example has been run. */
  result: ExampleResult | undefined;
  rulebook: Rulebook;
  onChange: (changes: Partial<Example>, typing?: string) => Problems;
  onTry: () => void;
  onRemove: () => void;
}

const MAX_FACES = 12;

function givenInWords({ given, rolls = [] }: Example, rulebook: Rulebook): string {
  const facts = knownFacts(rulebook);
  const parts = Object.entries(given).map(([name, value]) => {
    const label = facts.find((fact) => fact.name === name)?.label ?? name;
    if (typeof value === 'number') return `${label} ${inFull(value)}`;
    return value === true ? label : `${label}: ${value || 'no'}`;
  });
  const faces = rolls.slice(0, MAX_FACES).join(', ') + (rolls.length > MAX_FACES ? ', …' : '');
  return [...parts, ...(faces ? [`Rolls ${faces}`] : [])].join(' · ');
}

export function ExampleRow(props: Props): JSX.Element {
  const { example, result, rulebook, onChange } = props;
  const name = useTyped(example.name, (typed) => onChange({ name: typed }, 'name'));
  const actual = result && !result.passed ? result.actual : null;

  return (
    <li class={`example ${result ? (result.passed ? 'passes' : 'fails') : ''}`}>
      <b class="verdict">{result ? (result.passed ? 'Passes' : 'Fails') : '…'}</b>
      <input
        type="text"
        aria-label="Name of the example"
        autocomplete="off"
        value={name.values}
        onInput={({ currentTarget }) => name.set(currentTarget.value)}
      />
      <p>
        <b>
          Expects {inFull(example.xp)} XP
          {actual !== null && <span class="problem">, but gets {inFull(actual)}</span>}.
        </b>{' '}
        {result?.error && <span class="problem">{result.error} </span>}
        <span class="muted">{givenInWords(example, rulebook)}</span>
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
      <Refusal problems={name.problems} />
    </li>
  );
}
