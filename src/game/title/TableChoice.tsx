import type { JSX } from 'preact';
import { TABLES, type Table } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import './table-choice.css';

export function TableChoice(props: {
  chosen: Table;
  onChoose: (table: Table) => void;
}): JSX.Element {
  return (
    <div class="tables" role="radiogroup" aria-label="Table">
      {TABLES.map((table) => (
        <label class="table-card choice card-panel">
          <input
            type="radio"
            name="table"
            checked={table === props.chosen}
            onChange={() => props.onChoose(table)}
          />
          <Icon name={table.icon} />
          <span class="display">{table.name}</span> <small>{table.pitch}</small>
        </label>
      ))}
    </div>
  );
}
