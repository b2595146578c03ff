import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Rulebook } from '../../rules/index.js';
import { useStore } from '../draft/use-store.js';
import { LinkButton } from '../parts/Button.js';
import { Form, useForm } from '../parts/Form.js';
import { Kept } from '../parts/Kept.js';
import { FactsForm } from './FactsForm.js';
import type { SetupPart } from '../parts/show-setup.js';
import { TablesForm } from './TablesForm.js';
import { TextField } from '../parts/fields/TextField.js';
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

/** All of a rulebook that is not its chain or its examples, folded away until it is wanted. */
export function Setup({
  rulebook,
  onLevels,
}: {
  rulebook: Rulebook;
  onLevels: () => void;
}): JSX.Element {
  const { facts, values, tables, levels, typicalFight } = rulebook;
  const form = useForm({ name: rulebook.name ?? '' }, useStore().edit);

  return (
    <details class="setup">
      <summary>
        <b>Game setup</b> <span class="muted">facts, tables, levels and more</span>
      </summary>
      <Form of={form} class="stack">
        <TextField label="Name of the rules" {...form.field('name')} />
      </Form>
      <Part title="Facts" note={namesOf(facts)}>
        <FactsForm rulebook={rulebook} />
      </Part>
      <Part title="Values" note={namesOf(values)}>
        <ValuesForm rulebook={rulebook} />
      </Part>
      <Part title="Tables" note={namesOf(tables)}>
        <TablesForm rulebook={rulebook} />
      </Part>
      <Part title="Typical fight" note={namesOf(typicalFight)}>
        <TypicalFightForm rulebook={rulebook} />
      </Part>
      <p class="setup-levels muted">
        <b>Levels</b> {levels ? `1 to ${levels.length + 1}` : 'none'}{' '}
        <LinkButton onClick={onLevels}>Edit the levels</LinkButton>
      </p>
    </details>
  );
}
