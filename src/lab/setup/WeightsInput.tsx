import type { JSX } from 'preact';
import { NumberField } from '../parts/fields/NumberField.js';

export type Weights = Readonly<Record<string, number>>;

interface Props {
  label: string;
  choices: readonly string[];
  weights: Weights;
  onChange: (weights: Weights) => void;
}

/** How often each choice comes up. One without a weight never does. */
export function WeightsInput({ label, choices, weights, onChange }: Props): JSX.Element {
  const given = new Map(Object.entries(weights));
  const sum = [...given.values()].reduce((all, weight) => all + weight, 0);
  const shares = [...given].map(
    ([choice, weight]) => `${choice} ${Math.round((1000 * weight) / sum) / 10}%`,
  );

  function give(choice: string, weight: number): void {
    onChange(Object.fromEntries([...given.set(choice, weight)].filter(([, each]) => each > 0)));
  }

  return (
    <fieldset class="weights">
      <legend>{label}</legend>
      <div class="row">
        {choices.map((choice) => (
          <NumberField
            key={choice}
            label={choice}
            min={0}
            decimals
            value={given.get(choice) ?? 0}
            onChange={(weight) => give(choice, weight)}
          />
        ))}
      </div>
      {sum > 0 && <small class="muted">Of all fights: {shares.join(', ')}.</small>}
    </fieldset>
  );
}
