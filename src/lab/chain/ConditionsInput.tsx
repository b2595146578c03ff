import type { JSX } from 'preact';
import { Choice } from '../parts/fields/Choice.js';
import type { KnownFact } from '../facts.js';
import { Input } from '../parts/fields/TextField.js';
import { freshCondition, type Condition, type Range, type TypedConditions } from './conditions.js';

const ENDS = [
  ['min', 'at least'],
  ['max', 'at most'],
] as const;

function ConditionInput(props: {
  fact: KnownFact;
  value: Condition;
  onChange: (value: Condition) => void;
}): JSX.Element {
  const { fact, value, onChange } = props;
  if (fact.kind === 'boolean') {
    return (
      <Choice
        label={fact.label}
        value={value === true}
        options={[
          [true, 'Yes'],
          [false, 'No'],
        ]}
        onChange={onChange}
      />
    );
  }
  if (fact.kind === 'choice') {
    const isOn = (choice: string): boolean => [value].flat().includes(choice);
    const toggle = (choice: string): void =>
      onChange(fact.of.filter((each) => isOn(each) !== (each === choice)));
    return (
      <span class="ticks" role="group" aria-label={`${fact.label} is one of`}>
        {fact.of.map((choice) => (
          <label class="tick">
            <input type="checkbox" checked={isOn(choice)} onChange={() => toggle(choice)} />
            {choice}
          </label>
        ))}
      </span>
    );
  }
  const range = typeof value === 'number' ? { min: value, max: value } : (value as Range);
  return (
    <span class="range">
      {ENDS.map(([end, words]) => (
        <label class="field">
          <span class="visually-hidden">{fact.label} </span>
          {words}
          <Input
            type="number"
            min={fact.min}
            step={fact.kind === 'number' ? 'any' : undefined}
            placeholder="any"
            value={range[end] ?? ''}
            onInput={(text) => onChange({ ...range, [end]: text || undefined })}
          />
        </label>
      ))}
    </span>
  );
}

/** A chip for each fact, and under them what the chosen ones must be. */
export function ConditionsInput(props: {
  facts: readonly KnownFact[];
  when: TypedConditions;
  onChange: (when: TypedConditions) => void;
}): JSX.Element {
  const { facts, when, onChange } = props;

  function toggle(fact: KnownFact): void {
    const { [fact.name]: present, ...others } = when;
    onChange(present === undefined ? { ...others, [fact.name]: freshCondition(fact) } : others);
  }

  return (
    <>
      <div class="fact-chips">
        {facts.map((fact) => (
          <button type="button" aria-pressed={fact.name in when} onClick={() => toggle(fact)}>
            {fact.label}
          </button>
        ))}
      </div>
      {facts.map((fact) => {
        const value = when[fact.name];
        return (
          value !== undefined && (
            <div key={fact.name} class="condition">
              <b>{fact.label}</b>
              <ConditionInput
                fact={fact}
                value={value}
                onChange={(next) => onChange({ ...when, [fact.name]: next })}
              />
            </div>
          )
        );
      })}
    </>
  );
}
