import type { JSX } from 'preact';
import { tableOf } from '../../arena/index.js';
import { Dialog } from '../../ui/Dialog.js';
import type { Session } from '../session/session.js';

export function ReplaceQuestion({ session }: { session: Session }): JSX.Element | null {
  const { question } = session;
  const run = session.slot.value;
  if (!question || !run) return null;
  return (
    <Dialog
      title="Replace your run?"
      confirmLabel="Replace it"
      cancelLabel="Keep my run"
      onConfirm={() => session.answer(true)}
      onCancel={() => session.answer(false)}
    >
      <p>{question.text}</p>
      <p class="muted">
        You would give up your level {run.character.level} {run.character.name}, at battle{' '}
        {run.stage + 1} of {tableOf(run).stages.length}.
      </p>
    </Dialog>
  );
}
