import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { tableOf, writeSave } from '../../arena/index.js';
import { download } from '../../ui/download.js';
import { Icon } from '../../ui/icons.js';
import type { Session } from '../session/session.js';
import '../../ui/dialog.css';
import './menu.css';

/** Several times the largest save that the largest rulebook makes. */
const LARGEST_SAVE = 20_000_000;

const RULES = [
  ['sword', 'Strike while the enemy’s next blow is light. One strike in six is lucky: +50%.'],
  [
    'shield',
    'Guard stops three quarters of a blow. Guard a heavy one, and your attack doubles for a turn.',
  ],
  ['chain', 'After each battle the XP chain is asked, link by link. Reorder it at camp.'],
  [
    'chips',
    'At High Stakes, a win whose payout reaches the stake earns a prize. In battles 4, 8 and 12 a miss costs a life.',
  ],
  [
    'rake',
    'That chain has 6 slots. From battle 3, a house rule stands behind one of them, and changes each battle.',
  ],
  [
    'horseshoe',
    'Each link is an Adder, Multiplier, Gamble or Style. Horseshoe counts Gambles; Showman counts Styles.',
  ],
] as const;

async function importFile(session: Session, file: File): Promise<void> {
  if (file.size > LARGEST_SAVE) {
    return session.tell(`${file.name} was not imported. It is too large to be a save.`);
  }
  const text = await file.text().catch(() => undefined);
  if (text === undefined) session.tell(`${file.name} was not imported. It could not be read.`);
  else session.importSave(file.name, text);
}

export function Menu({ session, onClose }: { session: Session; onClose: () => void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const run = session.slot.value;
  const close = (): void => dialog.current?.close();
  useLayoutEffect(() => dialog.current?.showModal(), []);

  const newRun = (): void => {
    close();
    session.showTitle(true);
  };
  const onPick = (): void => {
    const file = picker.current?.files?.[0];
    close();
    if (file) void importFile(session, file);
  };

  return (
    <dialog ref={dialog} class="dialog panel menu" aria-label="Menu" onClose={onClose}>
      <h2>How to play</h2>
      {RULES.map(([icon, text]) => (
        <p class="rule">
          <Icon name={icon} /> {text}
        </p>
      ))}
      <p class="muted keys">
        <kbd>1</kbd> <kbd>2</kbd> <kbd>3</kbd> act or choose · <kbd>Enter</kbd> go on ·{' '}
        <kbd>Esc</kbd> skip · <kbd>M</kbd> mute
      </p>
      {run && (
        <p class="muted">
          {tableOf(run).name} · Seed: <b>{run.seed}</b>
        </p>
      )}
      <div class="menu-buttons">
        {session.run && (
          <button type="button" class="button" onClick={newRun}>
            New run
          </button>
        )}
        {run && (
          <button
            type="button"
            class="button"
            onClick={() => download('seven-out-save.json', writeSave(run))}
          >
            Export save
          </button>
        )}
        <button type="button" class="button" onClick={() => picker.current?.click()}>
          Import save
        </button>
        <button type="button" class="button primary" autofocus onClick={close}>
          Close
        </button>
      </div>
      <input ref={picker} type="file" accept=".json,application/json" hidden onChange={onPick} />
    </dialog>
  );
}
