import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Path, Diagnostic } from '../../../rules/internal.js';
import { termsOf } from '../../formula/complete.js';
import { FormulaField } from '../../formula/FormulaField.js';
import { SelectField } from '../../parts/fields/SelectField.js';
import { isAt } from '../../draft/problems.js';
import { TextField } from '../../parts/fields/TextField.js';
import { Form, useForm } from '../../parts/Form.js';
import type { EntryProps } from '../../parts/NamedList.js';
import { statOf, statTexts, withPool } from './form-texts.js';
import { Rows } from '../../parts/Rows.js';

const LABELS = { label: 'Shown as', decimals: 'Decimals', min: 'Least', max: 'Most' };

const TAKES = {
  sum: 'The sum',
  highest: 'The highest',
  lowest: 'The lowest',
  first: 'The first',
  each: 'Each in turn',
  none: 'No pool',
};

const OF_A_STEP = [
  { name: 'value', note: 'The value so far' },
  { name: 'base', note: 'The value before the first step' },
];

const placeOf = ([, , key, step]: Path): string | undefined =>
  key === 'steps' && step !== undefined ? `Step ${+step + 1}` : LABELS[key as keyof typeof LABELS];

export function StatForm({ rulebook, name, save }: EntryProps): JSX.Element {
  const stat = rulebook.stats?.[name] ?? {};
  const form = useForm(statTexts(name, stat), (texts) =>
    save(texts.name.trim(), statOf(texts, stat)),
  );
  const { values, problems, set, field } = form;
  const { steps } = values;
  const [hasOwnSteps] = useState(stat.steps !== undefined);
  const at = (...path: Path): Diagnostic | undefined =>
    problems.find((problem) => isAt(problem, ['stats', values.name.trim(), ...path]));
  const inBoxes = [at('derived'), ...steps.map((_, index) => at('steps', index, 'to'))];
  const terms = termsOf(rulebook, 'stat');
  let newPool = 'bonus';
  for (let n = 2; steps.some(({ pool }) => pool === newPool); n++) newPool = `bonus${n}`;

  return (
    <Form of={form} inBoxes={inBoxes} placeOf={placeOf}>
      <TextField label="Name in formulas" {...field('name')} />
      <TextField label={LABELS.label} placeholder={values.name} {...field('label')} />
      <TextField label={LABELS.decimals} placeholder="0" {...field('decimals')} />
      <TextField label={LABELS.min} placeholder="0" {...field('min')} />
      <TextField label={LABELS.max} placeholder="No limit" {...field('max')} />
      <FormulaField
        label="Derived: added to its own value"
        placeholder="Such as 2 * strength"
        terms={terms}
        problem={at('derived')}
        {...field('derived')}
      />
      <details class="wide" open={hasOwnSteps}>
        <summary>{stat.steps ? 'Its steps' : 'Its steps: the usual four'}</summary>
        <div class="stack">
          <p class="muted">
            Buffs put amounts into pools. Each step takes one pool and gives the new value, in which{' '}
            <code>value</code> is the value so far.
          </p>
          <Rows
            noun="Step"
            addLabel="Add a step"
            rows={steps}
            fresh={{ combine: 'sum', pool: newPool, to: `value + ${newPool}` }}
            onChange={(next) => set({ ...values, steps: next })}
          >
            {(step, put, index) => {
              const pools = step.combine === 'none' ? [] : [{ name: step.pool, note: 'The pool' }];
              return (
                <>
                  <SelectField
                    label={`Step ${index + 1} takes`}
                    value={step.combine}
                    options={TAKES}
                    onChange={(combine) => put({ ...step, combine, pool: step.pool || newPool })}
                  />
                  {pools.length > 0 && (
                    <TextField
                      label="Of the pool"
                      value={step.pool}
                      onInput={(pool) => put(withPool(step, pool))}
                    />
                  )}
                  <FormulaField
                    label="New value"
                    value={step.to}
                    terms={[...OF_A_STEP, ...pools, ...terms]}
                    problem={at('steps', index, 'to')}
                    onInput={(to) => put({ ...step, to })}
                  />
                </>
              );
            }}
          </Rows>
        </div>
      </details>
    </Form>
  );
}
