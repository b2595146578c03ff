import type { JSX } from 'preact';
import type { FactDeclaration } from '../../rules/index.js';
import { Discard, Refusal } from '../Refusal.js';
import { useTyped } from '../use-typed.js';
import type { FormProps } from './form-props.js';
import { NamedList, type Save } from './NamedList.js';
import { SelectField } from '../SelectField.js';
import { TextField } from './TextField.js';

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

function FactForm(props: { name: string; fact: FactDeclaration; save: Save }): JSX.Element {
  const { values, problems, set, discard } = useTyped(
    textsOf(props.name, props.fact),
    (texts, field) => props.save(texts.name.trim(), declarationOf(texts), field),
  );
  const { kind } = values;
  const isNumber = (each: Kind): boolean => each === 'whole' || each === 'number';
  const text = (key: keyof Texts, label: string, placeholder?: string): JSX.Element => (
    <TextField
      {...{ label, placeholder }}
      value={values[key]}
      onInput={(typed) => set({ ...values, [key]: typed }, key)}
    />
  );

  function setKind(next: Kind): void {
    const number = isNumber(kind) ? values.default : '1';
    const [choice = ''] = linesOf(values.of);
    const usual = { whole: number, number, boolean: 'false', choice }[next];
    set({ ...values, kind: next, default: usual });
  }

  function setChoices(of: string): void {
    const choices = linesOf(of);
    const stays = values.default === '' || choices.includes(values.default);
    set({ ...values, of, default: stays ? values.default : (choices[0] ?? '') }, 'of');
  }

  const defaults =
    kind === 'boolean'
      ? { false: 'No', true: 'Yes' }
      : Object.fromEntries(linesOf(values.of).map((choice) => [choice, choice]));
  return (
    <>
      {text('name', 'Name in formulas')}
      {text('label', 'Shown as', values.name)}
      <SelectField label="Kind" value={kind} options={KINDS} onChange={setKind} />
      {isNumber(kind) ? (
        <>
          {text('default', 'Default', 'none')}
          {text('min', 'Least', 'any')}
          {text('max', 'Most', 'any')}
        </>
      ) : (
        <SelectField
          label="Default"
          value={values.default}
          options={{ '': 'None', ...defaults }}
          onChange={(usual) => set({ ...values, default: usual })}
        />
      )}
      {kind === 'choice' && (
        <TextField label="Choices, one a line" rows={4} value={values.of} onInput={setChoices} />
      )}
      <Refusal problems={problems} />
      <Discard {...{ problems, discard }} />
    </>
  );
}

export function FactsForm(props: FormProps): JSX.Element {
  const factOf = (name: string): FactDeclaration => props.rulebook.facts?.[name] as FactDeclaration;
  return (
    <>
      <p class="muted">What your game knows about a fight, such as the size of the party.</p>
      <NamedList
        {...props}
        section="facts"
        noun="fact"
        fresh={{ kind: 'whole', default: 1 }}
        noteOf={(name) => factOf(name).label ?? KINDS[factOf(name).kind]}
        formOf={(name, save) => <FactForm name={name} fact={factOf(name)} save={save} />}
      />
    </>
  );
}
