import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Choice } from '../../Choice.js';
import type { Problems } from '../../draft/edit-rules.js';
import { readLevels, type Wishes } from '../../paste/read-levels.js';
import { Refusal } from '../../Refusal.js';
import { SelectField } from '../../SelectField.js';
import { TextField } from '../../setup/TextField.js';
import { inFull } from '../numbers.js';
import { listSections } from './curve-texts.js';
import type { SetLevels } from './CurveForm.js';

const [FIRST_SHOWN, LAST_SHOWN] = [4, 2];

/** Both ends of the levels, as the rules would have them. */
function Preview({ levels }: { levels: readonly number[] }): JSX.Element {
  const skipped = levels.length + 1 - FIRST_SHOWN - LAST_SHOWN;
  const row = (total: number, at: number): JSX.Element | false => {
    const next = levels[at];
    const isSkipped = skipped > 1 && at >= FIRST_SHOWN && at < FIRST_SHOWN + skipped;
    if (isSkipped && at > FIRST_SHOWN) return false;
    const cells = [at + 1, total, next && next - total];
    return (
      <tr>
        {cells.map((cell) => (
          <td>{isSkipped ? '⋮' : cell === undefined ? '–' : inFull(cell)}</td>
        ))}
      </tr>
    );
  };
  return (
    <div class="sheet">
      <table class="sheet-box" aria-label="Preview of the levels">
        <thead>
          <tr>
            {['Level', 'Total XP', 'To next'].map((head) => (
              <th scope="col">{head}</th>
            ))}
          </tr>
        </thead>
        <tbody>{[0, ...levels].map(row)}</tbody>
      </table>
    </div>
  );
}

interface Props {
  inForce: readonly number[] | undefined;
  setLevels: SetLevels;
}

export function PasteLevels({ inForce, setLevels }: Props): JSX.Element {
  const [pasted, setPasted] = useState<{
    text: string;
    wishes?: Wishes;
    problems?: Problems;
    used?: readonly number[];
  }>({ text: '' });
  const { text, wishes, problems = [], used } = pasted;
  const box = useRef<HTMLDivElement>(null);
  const reading = useMemo(
    () => (text.trim() ? readLevels(text, wishes) : undefined),
    [text, wishes],
  );
  const read = reading && 'meaning' in reading ? reading : undefined;
  const levels = read && 'levels' in read ? read.levels : undefined;

  // Unseen, the preview and its button would leave a paste looking as if it were in force.
  useEffect(() => {
    if (reading) box.current?.scrollIntoView({ block: 'nearest' });
  }, [reading !== undefined, levels !== undefined]);

  function use(): void {
    if (!levels || !read) return;
    const refused = setLevels(listSections(levels, read.meaning));
    if (refused.length > 0) return setPasted({ ...pasted, problems: refused });
    // The button that was pressed is about to go.
    box.current?.querySelector('textarea')?.focus();
    setPasted({ text: '', used: levels });
  }

  return (
    <div ref={box} class="stack paste-levels">
      <TextField
        label="Paste levels"
        placeholder="A column of XP from a spreadsheet, with or without its levels"
        rows={text ? 5 : 2}
        value={text}
        onInput={(typed) => setPasted({ text: typed })}
      />
      <div role="status">
        {used && used.join() === inForce?.join() && (
          <p class="done">Levels 1 to {inFull(used.length + 1)} are in use.</p>
        )}
        {reading && 'problem' in reading && <p class="problem">{reading.problem}</p>}
        {levels && (
          <p>
            <b>Levels 1 to {inFull(levels.length + 1)},</b> read as{' '}
            {read?.meaning === 'totals'
              ? 'the total XP at which each begins'
              : 'the XP from each to the next'}
            {read && read.columns.length > 1 && `, from “${read.columns[read.column]}”`}.
          </p>
        )}
        {levels && read?.notes.map((note) => <p class="paste-note">{note}</p>)}
      </div>
      {levels && <Preview levels={levels} />}
      {read && (
        <div class="row">
          {read.columns.length > 1 && (
            <SelectField
              label="Column to use"
              value={String(read.column)}
              options={Object.fromEntries(read.columns.entries())}
              onChange={(column) => setPasted({ text, wishes: { column: Number(column) } })}
            />
          )}
          <Choice
            label="The numbers are"
            value={read.meaning}
            options={[
              ['totals', 'Totals'],
              ['costs', 'Costs'],
            ]}
            onChange={(meaning) => setPasted({ text, wishes: { ...wishes, meaning } })}
          />
          <button type="button" class="button small primary" disabled={!levels} onClick={use}>
            Use these levels
          </button>
        </div>
      )}
      <Refusal problems={problems} />
    </div>
  );
}
