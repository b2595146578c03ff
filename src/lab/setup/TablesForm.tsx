import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Rulebook } from '../../rules/index.js';
import { refusal } from '../draft/problems.js';
import { LinkButton } from '../parts/Button.js';
import { Form, useForm } from '../parts/Form.js';
import { CopyTable } from '../parts/sheet/Sheet.js';
import { readTable, tableRows, tableText, type Table } from '../paste/read-table.js';
import { NamedList, type EntryProps } from '../parts/NamedList.js';
import { choicesOf } from '../draft/rename/choices.js';
import { TextField } from '../parts/fields/TextField.js';

const FRESH = { 1: 3, 10: 2, 20: 1 };

const inBrief = (table: Table): string =>
  tableRows(table)
    .slice(0, 12)
    .map((row) => row.join(': '))
    .join(', ');

function TableForm({ name, rulebook, save }: EntryProps): JSX.Element {
  const table = rulebook.tables?.[name] ?? {};
  const named = Object.keys(rulebook.facts ?? {}).filter(
    (fact) => choicesOf(rulebook, fact).length > 0,
  );
  const choices = named.flatMap((fact) => choicesOf(rulebook, fact));
  const inForce = { name, rows: tableText(table) };
  const read = (rows: string): ReturnType<typeof readTable> => readTable(rows, choices);
  const form = useForm(inForce, ({ name, rows }) => {
    // A new name must not depend on reading the rows again.
    const reading = rows === inForce.rows ? { table } : read(rows);
    if ('problem' in reading) return reading.problem.split('\n').flatMap(refusal);
    return save(name.trim(), reading.table);
  });
  const { values, set, field } = form;
  const isTyped = values.rows.trim() !== inForce.rows;
  const reading = useMemo(() => isTyped && read(values.rows), [isTyped, values.rows]);

  function startFrom(fact: string, button: HTMLElement): void {
    button.closest('.named-form')?.querySelector('textarea')?.focus();
    const rows = Object.fromEntries(choicesOf(rulebook, fact).map((choice) => [choice, 1]));
    set({ ...values, rows: tableText(rows) });
  }

  return (
    <Form of={form}>
      <TextField label="Name in formulas" {...field('name')} />
      <TextField
        label="Rows, such as 9: 2 or elite: 2.5. Or paste two columns"
        rows={5}
        {...field('rows')}
      />
      {values.rows === tableText(FRESH) && named.length > 0 && (
        <p class="row">
          {named.map((fact) => (
            <LinkButton onClick={(event) => startFrom(fact, event.currentTarget)}>
              A row for each {fact}
            </LinkButton>
          ))}
        </p>
      )}
      {reading && 'table' in reading && (
        <p class="muted">
          Read as {inBrief(reading.table)}
          {Object.keys(reading.table).length > 12 ? ', …' : '.'} {reading.notes.join(' ')}
        </p>
      )}
      <div class="wide row">
        <CopyTable caption={`the table ${name}`} heads={[]} rows={tableRows(table)} />
      </div>
    </Form>
  );
}

export function TablesForm({ rulebook }: { rulebook: Rulebook }): JSX.Element {
  return (
    <>
      <p class="muted">
        Numbers to look up. <code>stage(level)</code> gives the value of the last row of{' '}
        <code>stage</code> that the level has reached. With a choice, <code>rate(tier)</code> gives
        that of the row with its name.
      </p>
      <NamedList
        rulebook={rulebook}
        section="tables"
        noun="table"
        fresh={FRESH}
        noteOf={inBrief}
        Fields={TableForm}
      />
    </>
  );
}
