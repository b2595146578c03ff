import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../rules/internal.js';
import { Dialog } from '../../ui/Dialog.js';
import { takeOfferedChain } from '../../ui/handoff.js';
import { HAS_GAME } from '../has-game.js';
import { LinkButton } from '../parts/Button.js';
import { sameRules, tidyText } from './document.js';
import type { Draft } from './draft.js';
import { fightFrom } from './fight.js';
import { downloadText, readRulebookFile } from './files.js';
import { BLANK, PRESET_DOCUMENTS } from './presets.js';
import { opened, pinNote } from './setting.js';
import { fromShareHash, isShareHash } from './share-link.js';
import type { DraftStore } from './store.js';

/** What is opened: rules, or a text that may be faulty, and perhaps their fight and baseline. */
export type Incoming = Partial<Draft>;

/** Replaces the draft, after asking if that would lose work. `name` reads as "Open <name>?". */
export type Open = (name: string, incoming: Incoming) => void;

interface Opener {
  open: Open;
  openFile: (file: File) => void;
  dialog: JSX.Element | undefined;
}

function wouldLoseWork({ rulebook, text }: Draft, incoming: Incoming): boolean {
  const copies = [incoming, BLANK, ...PRESET_DOCUMENTS];
  if (copies.some((copy) => copy.text === text)) return false;
  const hasCopy = copies.some((copy) => copy.rulebook && sameRules(copy.rulebook, rulebook));
  return !hasCopy || text !== tidyText(rulebook);
}

/** Opens presets, files, a chain that the game hands over, and share links in the address. */
export function useOpener(
  store: DraftStore,
  /** Given no rules if the text is faulty. */
  onOpened: (rulebook: Draft['rulebook'] | undefined) => void,
): Opener {
  const { tell } = store;
  const [asking, setAsking] = useState<{ name: string; incoming: Incoming }>();

  function replace(name: string, incoming: Incoming): void {
    setAsking(undefined);
    // On a file of its own, whatever is opened becomes the contents of that file.
    store.change(
      opened(store.draft, HAS_GAME ? incoming : { ...incoming, file: store.draft.file }),
    );
    onOpened(incoming.rulebook);
    if (incoming.rulebook) return tell(pinNote(store.draft, incoming.baseline));
    tell(
      `${name} has errors, so the last good chain stays in force. They are listed under File.`,
      true,
    );
  }

  const open: Open = (name, incoming) =>
    wouldLoseWork(store.draft, incoming) ? setAsking({ name, incoming }) : replace(name, incoming);

  function openFile(file: File): void {
    const name = `“${file.name}”`;
    readRulebookFile(file).then(
      (incoming) => open(name, incoming),
      (error) => tell(`${name} cannot be opened. ${messageOf(error)}`),
    );
  }

  useEffect(() => {
    function openAddress(): void {
      const { hash } = location;
      if (!isShareHash(hash)) return;
      // Left in the address, the link would open again on a reload, over any edits.
      history.replaceState(null, '', '#lab');
      fromShareHash(hash).then(
        (shared) => open('the shared rules', shared),
        (error) => tell(messageOf(error)),
      );
    }
    openAddress();
    addEventListener('hashchange', openAddress);
    return () => removeEventListener('hashchange', openAddress);
  }, []);

  useEffect(() => {
    const offered = HAS_GAME && takeOfferedChain();
    if (!offered) return;
    const { rulebook, player, fight } = offered;
    open('the chain of your run', {
      rulebook,
      baseline: rulebook,
      fight: fightFrom(player, fight, rulebook),
    });
  }, []);

  const dialog = asking && (
    <Dialog
      title={`Open ${asking.name}?`}
      confirmLabel="Replace my draft"
      cancelLabel="Keep my draft"
      onConfirm={() => replace(asking.name, asking.incoming)}
      onCancel={() => setAsking(undefined)}
    >
      <p>This replaces your draft. Undo brings it back until you close or reload the page.</p>
      <p>
        <LinkButton onClick={() => downloadText(store.draft)}>Download my draft first</LinkButton>
      </p>
    </Dialog>
  );
  return { open, openFile, dialog };
}
