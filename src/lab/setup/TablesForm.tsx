import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Rulebook } from '../../rules/index.js';
import { refusal } from '../draft/edit-rules.js';
import { readTable, tableRows, tableText, type Table } from '../paste/read-table.js';
import { Discard, Refusal } from '../Refusal.js';
import { CopyTable } from '../tools/sheet/CopyTable.js';
import { useTyped } from '../use-typed.js';
import type { FormProps } from './form-props.js';
import { NamedList, type Save } from './NamedList.js';
import { choicesOf } from './rename-choice.js';
import { TextField } from './TextField.js';

interface Props {
  name: string;
  table: Table;
  rulebook: Rulebook;
  save: Save;
}

const FRESH = { 1: 3, 10: 2, 20: 1 };

const inBrief = (table: Table): string =>
  tableRows(table)
    .slice(0, 12)
    .map((row) => row.join(': '))
    .join(', ');

function TableForm({ name, table, rulebook, save }: Props): JSX.Element {
  const named = Object.keys(rulebook.facts ?? {}).filter(
    (fact) => choicesOf(rulebook, fact).length > 0,
  );
  const choices = named.flatMap((fact) => choicesOf(rulebook, fact));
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

  function startFrom(fact: string, button: HTMLElement): void {
    button.closest('.named-form')?.querySelector('textarea')?.focus();
    const rows = Object.fromEntries(choicesOf(rulebook, fact).map((choice) => [choice, 1]));
    set({ ...values, rows: tableText(rows) });
  }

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
      {values.rows === tableText(FRESH) && named.length > 0 && (
        <p class="row">
          {named.map((fact) => (
            <button
              type="button"
              class="link-button"
              onClick={(event) => startFrom(fact, event.currentTarget)}
            >
              A row for each {fact}
            </button>
          ))}
        </p>
      )}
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
  const { rulebook } = props;
  const { tables = {} } = rulebook;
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
        fresh={FRESH}
        noteOf={(name) => inBrief(tables[name] ?? {})}
        formOf={(name, save) => (
          <TableForm {...{ name, rulebook, save }} table={tables[name] ?? {}} />
        )}
      />
    </>
  );
}
