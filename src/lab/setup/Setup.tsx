import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Rulebook } from '../../rules/index.js';
import type { Draft } from '../draft/draft.js';
import type { Change } from '../draft/store.js';
import { Kept } from '../Kept.js';
import { useTyped } from '../use-typed.js';
import { FactsForm } from './FactsForm.js';
import { formPropsOf, type FormProps } from './form-props.js';
import type { SetupPart } from './show-setup.js';
import { TablesForm } from './TablesForm.js';
import { TextField } from './TextField.js';
import { TypicalFightForm } from './TypicalFightForm.js';
import { ValuesForm } from './ValuesForm.js';
import './setup.css';

const namesOf = (entries: object = {}): string => Object.keys(entries).join(', ') || 'none';

/** A form is built only while it is unfolded, so that it costs a move of a card nothing. */
function Part(props: { title: SetupPart; note: string; children: ComponentChildren }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <details data-part={props.title} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <b>{props.title}</b> <span class="muted">{props.note}</span>
      </summary>
      <Kept open={open}>
        <div class="stack">{props.children}</div>
      </Kept>
    </details>
  );
}

interface Props {
  draft: Draft;
  change: Change;
  onLevels: () => void;
}

/** All of a rulebook that is not its chain or its examples, folded away until it is wanted. */
export function Setup({ draft, change, onLevels }: Props): JSX.Element {
  const { rulebook } = draft;
  const { facts, values, tables, levels, typicalFight } = rulebook;
  const editing = (section: keyof Rulebook): FormProps => formPropsOf(draft, change, [section]);
  const name = useTyped(rulebook.name ?? '', (text) =>
    editing('name').edit({ name: text }, 'name'),
  );

  return (
    <details class="setup">
      <summary>
        <b>Game setup</b> <span class="muted">facts, tables, levels and more</span>
      </summary>
      <TextField label="Name of the rules" value={name.values} onInput={name.set} />
      <Part title="Facts" note={namesOf(facts)}>
        <FactsForm {...editing('facts')} />
      </Part>
      <Part title="Values" note={namesOf(values)}>
        <ValuesForm {...editing('values')} />
      </Part>
      <Part title="Tables" note={namesOf(tables)}>
        <TablesForm {...editing('tables')} />
      </Part>
      <Part title="Typical fight" note={namesOf(typicalFight)}>
        <TypicalFightForm {...editing('typicalFight')} />
      </Part>
      <p class="setup-levels muted">
        <b>Levels</b> {levels ? `1 to ${levels.length + 1}` : 'none'}{' '}
        <button type="button" class="link-button" onClick={onLevels}>
          Edit the levels
        </button>
      </p>
    </details>
  );
}
