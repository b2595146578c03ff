import type { JSX } from 'preact';
import { CopyButton } from '../../CopyButton.js';
import { spreadsheetText, type Table } from './table.js';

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
