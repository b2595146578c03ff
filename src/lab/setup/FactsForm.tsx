import type { JSX } from 'preact';
import type { FactDeclaration } from '../../rules/index.js';
import type { Problems } from '../draft/edit-rules.js';
import { Discard, Refusal } from '../Refusal.js';
import { useTyped } from '../use-typed.js';
import type { FormProps } from './form-props.js';
import { NamedList, type Save } from './NamedList.js';
import { followingChoice, retypedChoice, withChoiceRenamed } from './rename-choice.js';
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

interface Props extends FormProps {
  name: string;
  fact: FactDeclaration;
  save: Save;
}

function FactForm({ name, fact, save, rulebook, edit }: Props): JSX.Element {
  function apply(texts: Texts, field?: string): Problems {
    const choice =
      field === 'of' &&
      texts.name === name &&
      fact.kind === 'choice' &&
      retypedChoice(fact.of, linesOf(texts.of));
    if (!choice) return save(texts.name.trim(), declarationOf(texts), field);
    return edit(withChoiceRenamed(rulebook, name, ...choice), `${name}.of`, (draft) =>
      followingChoice(draft, name, ...choice),
    );
  }

  const { values, problems, set, retry, discard } = useTyped(textsOf(name, fact), apply);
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
    const place = linesOf(values.of).indexOf(values.default);
    const usual =
      (choices.length === linesOf(values.of).length ? choices[place] : choices[0]) ?? '';
    set({ ...values, of, default: stays ? values.default : usual }, 'of');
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
        <div class="wide" onFocusIn={retry}>
          <TextField label="Choices, one a line" rows={4} value={values.of} onInput={setChoices} />
        </div>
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
        formOf={(name, save) => <FactForm {...props} name={name} fact={factOf(name)} save={save} />}
      />
    </>
  );
}
