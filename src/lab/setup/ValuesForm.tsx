import type { JSX } from 'preact';
import type { Rulebook } from '../../rules/index.js';
import { termsOf } from '../formula/complete.js';
import { FormulaField } from '../formula/FormulaField.js';
import { Discard, Refusal } from '../Refusal.js';
import { useTyped } from '../use-typed.js';
import type { FormProps } from './form-props.js';
import { NamedList, type Save } from './NamedList.js';
import { TextField } from './TextField.js';

const textOf = ({ values }: Rulebook, name: string): string => String(values?.[name] ?? '');

function ValueForm(props: { name: string; rulebook: Rulebook; save: Save }): JSX.Element {
  const { name, rulebook, save } = props;
  const { values, problems, set, retry, discard } = useTyped(
    { name, formula: textOf(rulebook, name) },
    (typed, field) => save(typed.name.trim(), typed.formula, field),
  );
  const inFormula = problems.find(({ offset }) => offset !== undefined);
  return (
    <>
      <TextField
        label="Name in formulas"
        value={values.name}
        onInput={(typed) => set({ ...values, name: typed }, 'name')}
      />
      <div class="wide" onFocusIn={retry}>
        <FormulaField
          label="Number or formula"
          value={values.formula}
          terms={termsOf(rulebook, 'condition').filter((term) => term.name !== name)}
          problem={inFormula}
          onInput={(formula) => set({ ...values, formula }, 'formula')}
        />
      </div>
      <Refusal problems={problems.filter((problem) => problem !== inFormula)} />
      <Discard {...{ problems, discard }} />
    </>
  );
}

export function ValuesForm(props: FormProps): JSX.Element {
  const { rulebook } = props;
  return (
    <>
      <p class="muted">
        A number or a formula under a name, to tune in one place and use in any formula.
      </p>
      <NamedList
        {...props}
        section="values"
        noun="value"
        fresh={1}
        noteOf={(name) => textOf(rulebook, name)}
        formOf={(name, save) => <ValueForm {...{ name, rulebook, save }} />}
      />
    </>
  );
}
