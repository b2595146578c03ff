import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { refusal } from '../draft/edit-rules.js';
import { readTable, tableRows, tableText, type Table } from '../paste/read-table.js';
import { Discard, Refusal } from '../Refusal.js';
import { CopyTable } from '../tools/sheet/CopyTable.js';
import { useTyped } from '../use-typed.js';
import type { FormProps } from './form-props.js';
import { NamedList, type Save } from './NamedList.js';
import { TextField } from './TextField.js';

interface Props {
  name: string;
  table: Table;
  /** Those of every fact, since a row may be named after one. */
  choices: readonly string[];
  save: Save;
}

const inBrief = (table: Table): string =>
  tableRows(table)
    .slice(0, 12)
    .map((row) => row.join(': '))
    .join(', ');

function TableForm({ name, table, choices, save }: Props): JSX.Element {
  const inForce = { name, rows: tableText(table) };
  const read = (rows: string): ReturnType<typeof readTable> => readTable(rows, choices);
  const { values, problems, set, discard } = useTyped(inForce, ({ name, rows }, field) => {
    // A new name must not depend on reading the rows again.
    const reading = rows === inForce.rows ? { table } : read(rows);
    if ('problem' in reading) return reading.problem.split('\n').flatMap(refusal);
    return save(name.trim(), reading.table, field);
  });
  const isTyped = values.rows.trim() !== inForce.rows;
  const reading = useMemo(() => isTyped && read(values.rows), [isTyped, values.rows]);
  return (
    <>
      <TextField
        label="Name in formulas"
        value={values.name}
        onInput={(name) => set({ ...values, name }, 'name')}
      />
      <TextField
        label="Rows, such as 9: 2 or elite: 2.5. Or paste two columns"
        rows={5}
        value={values.rows}
        onInput={(rows) => set({ ...values, rows }, 'rows')}
      />
      {reading && 'table' in reading && (
        <p class="muted">
          Read as {inBrief(reading.table)}
          {Object.keys(reading.table).length > 12 ? ', …' : '.'} {reading.notes.join(' ')}
        </p>
      )}
      <Refusal problems={problems} />
      <Discard {...{ problems, discard }} />
      <div class="wide row">
        <CopyTable caption={`the table ${name}`} heads={[]} rows={tableRows(table)} />
      </div>
    </>
  );
}

export function TablesForm(props: FormProps): JSX.Element {
  const { tables = {}, facts = {} } = props.rulebook;
  const choices = Object.values(facts).flatMap((fact) => (fact.kind === 'choice' ? fact.of : []));
  return (
    <>
      <p class="muted">
        Numbers to look up. <code>stage(level)</code> gives the value of the last row of{' '}
        <code>stage</code> that the level has reached. With a choice, <code>rate(tier)</code> gives
        that of the row with its name.
      </p>
      <NamedList
        {...props}
        section="tables"
        noun="table"
        fresh={{ 1: 3, 10: 2, 20: 1 }}
        noteOf={(name) => inBrief(tables[name] ?? {})}
        formOf={(name, save) => (
          <TableForm {...{ name, choices, save }} table={tables[name] ?? {}} />
        )}
      />
    </>
  );
}
