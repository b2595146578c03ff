import type { JSX } from 'preact';
import type { FactDeclaration, Rulebook } from '../../rules/index.js';
import { placeProblems } from '../draft/problems.js';
import { rename } from '../draft/rename/rename.js';
import { useStore } from '../draft/use-store.js';
import { Form, useForm } from '../parts/Form.js';
import { NamedList, type EntryProps } from '../parts/NamedList.js';
import { choicesOf, retypedChoice } from '../draft/rename/choices.js';
import { SelectField } from '../parts/fields/SelectField.js';
import { TextField } from '../parts/fields/TextField.js';

const linesOf = (text: string): string[] => text.split('\n').flatMap((line) => line.trim() || []);

type Kind = FactDeclaration['kind'];
type Texts = Record<'name' | 'label' | 'min' | 'max' | 'of' | 'default', string> & { kind: Kind };

const KINDS: Record<Kind, string> = {
  whole: 'Whole number',
  number: 'Decimal number',
  boolean: 'Yes or no',
  choice: 'Choice',
};

function textsOf(name: string, fact: FactDeclaration): Texts {
  const { min = '', max = '' } = fact.kind === 'whole' || fact.kind === 'number' ? fact : {};
  return {
    ...{ name, kind: fact.kind, label: fact.label ?? '', min: String(min), max: String(max) },
    of: fact.kind === 'choice' ? fact.of.join('\n') : 'normal\nelite',
    default: String(fact.default ?? ''),
  };
}

/** The package reads "25" as 25 and "true" as true, and explains whatever else is typed. */
function declarationOf({ kind, label, min, max, of, default: usual }: Texts): object {
  const declared = { kind, label, default: usual || undefined };
  if (kind === 'boolean') return declared;
  if (kind === 'choice') return { ...declared, of: linesOf(of) };
  return { ...declared, min: min || undefined, max: max || undefined };
}

function FactForm({ name, rulebook, save }: EntryProps): JSX.Element {
  const store = useStore();
  const fact = rulebook.facts?.[name] as FactDeclaration;
  const inForce = textsOf(name, fact);
  const form = useForm(inForce, (texts) => {
    const choice =
      texts.kind === 'choice' && retypedChoice(choicesOf(rulebook, name), linesOf(texts.of));
    const isAll = texts.name.trim() === name && texts.label === inForce.label;
    if (!choice || !isAll) return save(texts.name.trim(), declarationOf(texts));
    return placeProblems(
      store.edit(...rename(store.draft, { choiceOf: name }, ...choice)),
      ['facts'],
      rulebook,
    );
  });
  const { values, set, field } = form;
  const { kind } = values;
  const isNumber = (each: Kind): boolean => each === 'whole' || each === 'number';

  function setKind(next: Kind): void {
    const number = isNumber(kind) ? values.default : '1';
    const [choice = ''] = linesOf(values.of);
    const usual = { whole: number, number, boolean: 'false', choice }[next];
    set({ ...values, kind: next, default: usual });
  }

  function setChoices(of: string): void {
    const choices = linesOf(of);
    const stays = values.default === '' || choices.includes(values.default);
    const place = linesOf(values.of).indexOf(values.default);
    const usual =
      (choices.length === linesOf(values.of).length ? choices[place] : choices[0]) ?? '';
    set({ ...values, of, default: stays ? values.default : usual });
  }

  const defaults =
    kind === 'boolean'
      ? { false: 'No', true: 'Yes' }
      : Object.fromEntries(linesOf(values.of).map((choice) => [choice, choice]));
  return (
    <Form of={form}>
      <TextField label="Name in formulas" {...field('name')} />
      <TextField label="Shown as" placeholder={values.name} {...field('label')} />
      <SelectField label="Kind" value={kind} options={KINDS} onChange={setKind} />
      {isNumber(kind) ? (
        <>
          <TextField label="Default" placeholder="none" {...field('default')} />
          <TextField label="Least" placeholder="any" {...field('min')} />
          <TextField label="Most" placeholder="any" {...field('max')} />
        </>
      ) : (
        <SelectField
          label="Default"
          value={values.default}
          options={{ '': 'None', ...defaults }}
          onChange={field('default').onInput}
        />
      )}
      {kind === 'choice' && (
        <TextField label="Choices, one a line" rows={4} value={values.of} onInput={setChoices} />
      )}
    </Form>
  );
}

export function FactsForm({ rulebook }: { rulebook: Rulebook }): JSX.Element {
  const noteOf = ({ label, kind }: FactDeclaration): string => label ?? KINDS[kind];
  return (
    <>
      <p class="muted">What your game knows about a fight, such as the size of the party.</p>
      <NamedList
        rulebook={rulebook}
        section="facts"
        noun="fact"
        fresh={{ kind: 'whole', default: 1 }}
        noteOf={noteOf}
        Fields={FactForm}
      />
    </>
  );
}
