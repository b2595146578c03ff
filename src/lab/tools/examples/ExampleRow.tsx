import type { JSX } from 'preact';
import type { Problems } from '../../draft/problems.js';
import { Button, once } from '../../parts/Button.js';
import { useForm } from '../../parts/Form.js';
import { Refusal } from '../../parts/Refusal.js';
import { Input } from '../../parts/fields/TextField.js';
import type { Entry } from './example-entries.js';

interface Props {
  example: Entry;
  onChange: (changes: object) => Problems;
  onTry: () => void;
  onRemove: () => void;
}

export function ExampleRow(props: Props): JSX.Element {
  const { example, onChange } = props;
  const { passed, actual, error } = example;
  const form = useForm({ name: example.name }, onChange);
  const verdict = passed ? 'Passes' : 'Fails';

  return (
    <li class={`example ${passed === undefined ? '' : verdict.toLowerCase()}`}>
      <b class="verdict">{passed === undefined ? '…' : verdict}</b>
      <Input aria-label="Name of the example" {...form.field('name')} />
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
          <Button
            aria-label={`Expect ${example.rolls ? actual.words : 'that'} of ${example.name}`}
            onClick={({ currentTarget }) => {
              // This button is about to go.
              (currentTarget.nextElementSibling as HTMLElement).focus();
              onChange(actual.expecting);
            }}
          >
            Expect {example.rolls ? actual.words : 'that'}
          </Button>
        )}
        <Button
          aria-label={`Try ${example.name}`}
          title={example.rolls ? 'Load its fight and its dice into Try it' : 'Load it into Buffs'}
          onClick={props.onTry}
        >
          Try
        </Button>
        <Button class="remove" aria-label={`Remove ${example.name}`} onClick={once(props.onRemove)}>
          ×
        </Button>
      </div>
      <Refusal problems={form.problems} />
    </li>
  );
}
