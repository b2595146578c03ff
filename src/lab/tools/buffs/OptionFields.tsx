import type { JSX } from 'preact';
import { NumberField } from '../../NumberField.js';
import { SelectField } from '../../SelectField.js';
import { MAX_NUMBER } from './buff-kinds.js';
import { modifierOptions, optionsInWords, STACKINGS, type BuffOptions } from './new-buff.js';

interface Props {
  options: BuffOptions;
  onChange: (changes: Partial<BuffOptions>) => void;
}

/** Folded away. Its summary names the options that are set, so that none acts unseen. */
export function OptionFields({ options, onChange }: Props): JSX.Element {
  const set = optionsInWords(modifierOptions(options));
  const textField = (name: 'tags' | 'exclusive', label: string, sample: string): JSX.Element => (
    <label class="field grow">
      {label}
      <input
        type="text"
        autocomplete="off"
        autocapitalize="off"
        placeholder={sample}
        value={options[name]}
        onInput={({ currentTarget }) => onChange({ [name]: currentTarget.value })}
      />
    </label>
  );

  return (
    <details class="buff-more">
      <summary>Options for the next one{set.length > 0 && `: ${set.join(', ')}`}</summary>
      <div class="row">
        {textField('tags', 'Tags, to cleanse by', 'curse, magic')}
        {textField('exclusive', 'Exclusive name', 'blessing')}
        <NumberField
          label="Priority"
          value={options.priority}
          min={-MAX_NUMBER}
          max={MAX_NUMBER}
          onChange={(priority) => onChange({ priority })}
        />
        <SelectField
          label="Added again, it"
          value={options.stacking ?? ''}
          options={{ '': 'Adds a copy', ...STACKINGS }}
          onChange={(stacking) => onChange({ stacking: stacking || undefined })}
        />
      </div>
      <p class="muted">
        Of those with one exclusive name, only the strongest applies. A lower priority goes in
        higher up. Refreshing keeps the longer time, and extending adds the times.
      </p>
    </details>
  );
}
