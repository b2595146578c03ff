import type { JSX } from 'preact';
import { facts, type Fact } from '../../rules/index.js';
import { Choice } from '../Choice.js';

type Bound = number | string | undefined;
type Condition = boolean | number | { min?: Bound; max?: Bound };

/** Conditions as typed: the ends of a range may still be text. */
export type TypedConditions = Partial<Record<Fact, Condition>>;

const FACTS = Object.keys(facts) as Fact[];
const ENDS = [
  ['min', 'at least'],
  ['max', 'at most'],
] as const;

function ConditionInput(props: {
  fact: Fact;
  value: Condition;
  onChange: (value: Condition) => void;
}): JSX.Element {
  const { fact, value, onChange } = props;
  if (typeof value === 'boolean') {
    return (
      <Choice
        label={facts[fact].label}
        value={value}
        options={[
          [true, 'Yes'],
          [false, 'No'],
        ]}
        onChange={onChange}
      />
    );
  }
  const range = typeof value === 'number' ? { min: value, max: value } : value;
  return (
    <span class="range">
      {ENDS.map(([end, words]) => (
        <label class="field">
          <span class="visually-hidden">{facts[fact].label} </span>
          {words}
          <input
            type="number"
            min={facts[fact].min}
            placeholder="any"
            value={range[end] ?? ''}
            onInput={({ currentTarget }) =>
              onChange({ ...range, [end]: currentTarget.value || undefined })
            }
          />
        </label>
      ))}
    </span>
  );
}

export function ConditionsInput(props: {
  when: TypedConditions;
  onChange: (when: TypedConditions) => void;
}): JSX.Element {
  const { when, onChange } = props;

  function toggle(fact: Fact): void {
    const { [fact]: present, ...others } = when;
    const fresh = fact === 'won' ? true : { min: (facts[fact].min ?? 0) + 1 };
    onChange(present === undefined ? { ...others, [fact]: fresh } : others);
  }

  return (
    <fieldset class="conditions">
      <legend>Only when all of these hold</legend>
      <div class="fact-chips">
        {FACTS.map((fact) => (
          <button type="button" aria-pressed={fact in when} onClick={() => toggle(fact)}>
            {facts[fact].label}
          </button>
        ))}
      </div>
      {FACTS.map((fact) => {
        const value = when[fact];
        return (
          value !== undefined && (
            <div key={fact} class="condition">
              <b>{facts[fact].label}</b>
              <ConditionInput
                fact={fact}
                value={value}
                onChange={(next) => onChange({ ...when, [fact]: next })}
              />
            </div>
          )
        );
      })}
    </fieldset>
  );
}
