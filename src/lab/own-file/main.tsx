// The Lab that `xp-chain lab` serves: on one file, and without Seven Out.
import { render, type JSX } from 'preact';
import { messageOf } from '../../rules/internal.js';
import { downloadText } from '../draft/files.js';
import { Button } from '../parts/Button.js';
import { letterOf } from '../use-page-events.js';
import { FileLink } from './file-link.js';
import { readDisk } from './server.js';
import '../../ui/theme.css';
import { Lab } from '../Lab.js';
import '../lab.css';
import '../forms.css';

const POLL_MS = 1000;

function noticesOf(link: FileLink): JSX.Element {
  const { text, file } = link.disk;
  const problem = link.unreachable ?? link.unsaved;
  return (
    <>
      {problem && (
        <div class="notice" role="alert">
          <p>{problem}</p>
          <Button onClick={() => downloadText(link.store.draft)}>Download my version</Button>
        </div>
      )}
      {link.isInConflict && (
        <div class="notice" role="alert">
          <p>
            {file.name} has changed on disk, and you have unsaved edits. Choose one before you save.
            Undo shows the other.
          </p>
          <Button onClick={link.takeTheirs}>Take the file’s version</Button>
          <Button onClick={link.keepMine}>Keep my version</Button>
          <Button onClick={() => downloadText({ ...link.store.draft, text: text ?? '' })}>
            Download the file’s
          </Button>
        </div>
      )}
    </>
  );
}

function extrasOf(link: FileLink): { buttons: JSX.Element; notices: JSX.Element } {
  const { isSaved, disk } = link;
  document.title = `${isSaved ? '' : '• '}${disk.file.name} · Chain Lab`;
  const buttons = (
    <>
      <span class={isSaved ? 'muted' : 'tag'} role="status">
        {isSaved ? 'Saved' : disk.text === null ? 'Not on disk' : 'Unsaved'}
      </span>
      <Button
        class="primary"
        aria-disabled={isSaved}
        title={`Write ${disk.path} (Ctrl+S)`}
        onClick={() => void link.save()}
      >
        Save
      </Button>
    </>
  );
  return { buttons, notices: noticesOf(link) };
}

const root = document.getElementById('app') as HTMLElement;
try {
  const link = new FileLink(await readDisk());
  render(<Lab store={link.store} extras={() => extrasOf(link)} />, root);
  const poll = (): unknown => link.poll().then(() => setTimeout(poll, POLL_MS));
  poll();
  addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || letterOf(event) !== 's') return;
    event.preventDefault();
    void link.save();
  });
} catch (error) {
  render(
    <p class="notice" role="alert">
      {messageOf(error)}
    </p>,
    root,
  );
  addEventListener('hashchange', () => location.reload());
}
