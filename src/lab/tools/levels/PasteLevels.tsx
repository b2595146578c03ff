import type { JSX } from 'preact';
import { Cells } from '../../parts/sheet/Sheet.js';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Button } from '../../parts/Button.js';
import { Choice } from '../../parts/fields/Choice.js';
import type { Problems } from '../../draft/problems.js';
import type { Cell } from '../../parts/sheet/table.js';
import { readLevels, type Wishes } from '../../paste/read-levels.js';
import { Refusal } from '../../parts/Refusal.js';
import { SelectField } from '../../parts/fields/SelectField.js';
import { TextField } from '../../parts/fields/TextField.js';
import { inFull } from '../../parts/numbers.js';
import { listSections } from './curve-texts.js';
import type { SetLevels } from './CurveForm.js';

const [FIRST_SHOWN, LAST_SHOWN] = [4, 2];

/** Both ends of the levels, as the rules would have them. */
function Preview({ levels }: { levels: readonly number[] }): JSX.Element {
  const rows: Cell[][] = [0, ...levels].map((total, at) => [
    at + 1,
    total,
    levels[at] && levels[at] - total,
  ]);
  const skipped = rows.length - FIRST_SHOWN - LAST_SHOWN;
  if (skipped > 1) rows.splice(FIRST_SHOWN, skipped, ['⋮', '⋮', '⋮']);
  return (
    <div class="sheet">
      <div class="sheet-box">
        <Cells
          caption="Preview of the levels"
          heads={['Level', 'Total XP', 'To next']}
          rows={rows}
        />
      </div>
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
          <Button class="primary" disabled={!levels} onClick={use}>
            Use these levels
          </Button>
        </div>
      )}
      <Refusal problems={problems} />
    </div>
  );
}
