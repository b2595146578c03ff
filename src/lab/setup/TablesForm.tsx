import type { JSX } from 'preact';
import { Discard, Refusal } from '../Refusal.js';
import { useTyped } from '../use-typed.js';
import type { FormProps } from './form-props.js';
import { atTheirLines, readTable, tableText } from './lines.js';
import { NamedList, type Save } from './NamedList.js';
import { TextField } from './TextField.js';

function TableForm({ save, ...inForce }: { name: string; rows: string; save: Save }): JSX.Element {
  const { values, problems, set, discard } = useTyped(inForce, ({ name, rows }, field) => {
    const read = readTable(rows);
    return 'table' in read
      ? atTheirLines(save(name.trim(), read.table, field), name.trim(), rows)
      : read.problems;
  });
  return (
    <>
      <TextField
        label="Name in formulas"
        value={values.name}
        onInput={(name) => set({ ...values, name }, 'name')}
      />
      <TextField
        label="Rows, as from: value. Or paste two columns"
        rows={5}
        value={values.rows}
        onInput={(rows) => set({ ...values, rows }, 'rows')}
      />
      <Refusal problems={problems} />
      <Discard {...{ problems, discard }} />
    </>
  );
}

export function TablesForm(props: FormProps): JSX.Element {
  const rowsOf = (name: string): string => tableText(props.rulebook.tables?.[name] ?? {});
  return (
    <>
      <p class="muted">
        Numbers to look up. <code>stage(level)</code> gives the value of the last row of{' '}
        <code>stage</code> that the level has reached.
      </p>
      <NamedList
        {...props}
        section="tables"
        noun="table"
        fresh={{ 1: 3, 10: 2, 20: 1 }}
        noteOf={(name) => rowsOf(name).split('\n', 12).join(', ')}
        formOf={(name, save) => <TableForm name={name} rows={rowsOf(name)} save={save} />}
      />
    </>
  );
}
