import type { JSX } from 'preact';
import type { Rulebook } from '../../rules/index.js';
import { termsOf } from '../formula/complete.js';
import { FormulaField } from '../formula/FormulaField.js';
import { TextField } from '../parts/fields/TextField.js';
import { Form, useForm } from '../parts/Form.js';
import { NamedList, type EntryProps } from '../parts/NamedList.js';

function ValueForm({ name, rulebook, save }: EntryProps): JSX.Element {
  const inForce = { name, formula: String(rulebook.values?.[name]) };
  const form = useForm(inForce, (typed) => save(typed.name.trim(), typed.formula));
  const inFormula = form.problems.find(({ offset }) => offset !== undefined);
  return (
    <Form of={form} inBoxes={[inFormula]}>
      <TextField label="Name in formulas" {...form.field('name')} />
      <FormulaField
        label="Number or formula"
        terms={termsOf(rulebook, 'condition').filter((term) => term.name !== name)}
        problem={inFormula}
        {...form.field('formula')}
      />
    </Form>
  );
}

export function ValuesForm({ rulebook }: { rulebook: Rulebook }): JSX.Element {
  return (
    <>
      <p class="muted">
        A number or a formula under a name, to tune in one place and use in any formula.
      </p>
      <NamedList
        rulebook={rulebook}
        section="values"
        noun="value"
        fresh={1}
        noteOf={String}
        Fields={ValueForm}
      />
    </>
  );
}
