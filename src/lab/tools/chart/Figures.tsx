import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import './figures.css';

export interface Table {
  caption: string;
  heads: readonly string[];
  /** The first cell of a row names it. */
  rows: readonly (readonly string[])[];
}

/** A chart's figures. A screen reader always has them, and a button shows them to the eye. */
export function Figures({ caption, heads, rows }: Table): JSX.Element {
  const [shown, setShown] = useState(false);
  return (
    <div class="figures">
      <button type="button" class="link-button" onClick={() => setShown(!shown)}>
        {shown ? 'Hide' : 'Show'} the table
      </button>
      <div
        class={shown ? 'figures-box' : 'visually-hidden'}
        {...(shown && { role: 'group', 'aria-label': caption, tabIndex: 0 })}
      >
        <table>
          <caption>{caption}</caption>
          <thead>
            <tr>
              {heads.map((head) => (
                <th scope="col">{head}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([name, ...cells]) => (
              <tr>
                <th scope="row">{name}</th>
                {cells.map((cell) => (
                  <td>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
