import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { tableOf } from '../../arena/index.js';
import { download } from '../../ui/download.js';
import { Dialog } from '../../ui/Dialog.js';
import type { Session } from '../session/session.js';
import { readRules } from '../session/setup.js';
import type { Slot } from '../../ui/slot.js';
import './notices.css';

function Notice(props: {
  children: ComponentChildren;
  buttons?: Record<string, () => void>;
}): JSX.Element {
  return (
    <div class="notice" role="alert">
      <div>{props.children}</div>
      {Object.entries(props.buttons ?? {}).map(([name, onClick]) => (
        <button type="button" class="button small" onClick={onClick}>
          {name}
        </button>
      ))}
    </div>
  );
}

interface UnreadableProps<Value> {
  slot: Slot<Value>;
  /** "A saved run". */
  what: string;
  fileName: string;
}

function Unreadable<Value>({ slot, what, fileName }: UnreadableProps<Value>): JSX.Element {
  const [asking, setAsking] = useState(false);
  const discard = (): void => {
    slot.catchUp();
    slot.discardUnreadable();
    setAsking(false);
  };
  return (
    <>
      {slot.unreadable.map(({ text, reason }) => (
        <Notice
          buttons={{
            Download: () => download(fileName, text),
            Discard: () => setAsking(true),
          }}
        >
          {what} cannot be opened. {reason} It is kept as it is, even if you start a new run.
        </Notice>
      ))}
      {asking && (
        <Dialog
          title="Discard for good?"
          confirmLabel="Discard it"
          onConfirm={discard}
          onCancel={() => setAsking(false)}
        >
          <p>What cannot be opened will be deleted from this browser.</p>
        </Dialog>
      )}
    </>
  );
}

export function Notices({ session }: { session: Session }): JSX.Element {
  const [warned, setWarned] = useState(false);
  const { slot, records, message } = session;
  const classic = readRules(tableOf({}));
  return (
    <div class="notices">
      {classic.problems.length > 0 && (
        <Notice>
          <b>assets/rulebooks/classic.json has errors, so no run can start from it:</b>
          {classic.problems.map((problem) => (
            <p>{problem}</p>
          ))}
        </Notice>
      )}
      {!session.run && (
        <>
          <Unreadable slot={slot} what="A saved run" fileName="seven-out-unreadable-save.json" />
          <Unreadable
            slot={records}
            what="The list of best results"
            fileName="seven-out-unreadable-records.json"
          />
        </>
      )}
      {!(slot.canSave && records.canSave) && !warned && (
        <Notice buttons={{ Dismiss: () => setWarned(true) }}>
          The game cannot save in this browser. To keep your run, export it from the menu.
        </Notice>
      )}
      {message && <Notice buttons={{ Dismiss: () => session.tell() }}>{message}</Notice>}
    </div>
  );
}
