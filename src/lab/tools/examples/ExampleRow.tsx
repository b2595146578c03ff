import type { JSX } from 'preact';
import type { Problems } from '../../draft/edit-rules.js';
import { Refusal } from '../../Refusal.js';
import { useTyped } from '../../use-typed.js';
import type { Entry } from './example-entries.js';

interface Props {
  example: Entry;
  onChange: (changes: object, typing?: string) => Problems;
  onTry: () => void;
  onRemove: () => void;
}

export function ExampleRow(props: Props): JSX.Element {
  const { example, onChange } = props;
  const { passed, actual, error } = example;
  const name = useTyped(example.name, (typed) => onChange({ name: typed }, 'name'));
  const verdict = passed ? 'Passes' : 'Fails';

  return (
    <li class={`example ${passed === undefined ? '' : verdict.toLowerCase()}`}>
      <b class="verdict">{passed === undefined ? '…' : verdict}</b>
      <input
        type="text"
        aria-label="Name of the example"
        autocomplete="off"
        value={name.values}
        onInput={({ currentTarget }) => name.set(currentTarget.value)}
      />
      <p>
        <b>
          Expects {example.expects}
          {actual && <span class="problem">, but gets {actual.words}</span>}.
        </b>{' '}
        {error && <span class="problem">{error} </span>}
        <span class="muted">{example.given()}</span>
      </p>
      <div class="example-buttons">
        {actual && (
          <button
            type="button"
            class="button small"
            aria-label={`Expect ${example.rolls ? actual.words : 'that'} of ${example.name}`}
            onClick={({ currentTarget }) => {
              // This button is about to go.
              (currentTarget.nextElementSibling as HTMLElement).focus();
              onChange(actual.expecting);
            }}
          >
            Expect {example.rolls ? actual.words : 'that'}
          </button>
        )}
        <button
          type="button"
          class="button small"
          aria-label={`Try ${example.name}`}
          title={example.rolls ? 'Load its fight and its dice into Try it' : 'Load it into Buffs'}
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
