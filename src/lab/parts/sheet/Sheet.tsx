import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LinkButton } from '../Button.js';
import { CopyButton } from '../CopyButton.js';
import { counted } from '../numbers.js';
import { spreadsheetText, textOf, type Table } from './table.js';
import './sheet.css';

interface Props extends Table {
  /** For a chart's figures: a screen reader always has them, and a button shows them to the eye. */
  folds?: boolean;
  /** What the button copies, where the cells on show hold more than a number each. */
  copied?: Omit<Table, 'caption'>;
  /** Draws a row's first cell, in place of its text. */
  nameOf?: (row: number) => ComponentChildren;
}

const PAGE = 250;

export function Cells({ caption, heads, rows, nameOf }: Props): JSX.Element {
  return (
    <table aria-label={caption}>
      <thead>
        <tr>
          {heads.map((head) => (
            <th scope="col">{head}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells], index) => (
          <tr>
            <th scope="row">{nameOf?.(index) ?? textOf(name)}</th>
            {cells.map((cell) => (
              <td>{textOf(cell)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A table of figures, which a button copies whole. */
export function Sheet({ folds = false, copied, nameOf, ...table }: Props): JSX.Element {
  const { caption, rows } = table;
  const [shown, setShown] = useState(!folds);
  const [limit, setLimit] = useState(PAGE);
  return (
    <div class="sheet" role="group" aria-label={caption}>
      <div class="sheet-head row">
        {folds ? (
          <LinkButton onClick={() => setShown(!shown)}>
            {shown ? 'Hide' : 'Show'} the table
          </LinkButton>
        ) : (
          <h3>{caption}</h3>
        )}
        <CopyTable {...table} {...copied} />
      </div>
      <div class={shown ? 'sheet-box' : 'visually-hidden'} tabIndex={shown ? 0 : undefined}>
        <Cells {...table} rows={rows.slice(0, limit)} nameOf={nameOf} />
      </div>
      {shown && rows.length > limit && (
        <LinkButton onClick={() => setLimit(4 * limit)}>
          Show more ({counted(rows.length - limit, 'row')} left)
        </LinkButton>
      )}
    </div>
  );
}

export function CopyTable(table: Table): JSX.Element {
  return (
    <CopyButton
      label="Copy for a spreadsheet"
      boxLabel={`Copy of ${table.caption}`}
      rows={3}
      quiet
      text={() => spreadsheetText(table)}
      inputs={[JSON.stringify(table.rows)]}
    />
  );
}
