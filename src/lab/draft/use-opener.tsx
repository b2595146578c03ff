import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatRulebook } from '../../rules/index.js';
import { Dialog } from '../../ui/Dialog.js';
import { download } from '../../ui/download.js';
import { takeOfferedChain } from '../../ui/handoff.js';
import { messageOf } from '../message-of.js';
import type { Draft } from './draft.js';
import { fightFrom } from './fight.js';
import { fileNameOf, readRulebookFile } from './files.js';
import { PRESETS } from './presets.js';
import { sameRules } from './same-rules.js';
import { settingOf } from './setting.js';
import { fromShareHash, isShareHash } from './share-link.js';
import type { DraftStore } from './store.js';

/** Replaces the draft, after asking if that would lose work. `name` reads as "Open <name>?". */
export type Open = (name: string, incoming: Partial<Draft>) => void;

interface Opener {
  open: Open;
  openFile: (file: File) => void;
  dialog: JSX.Element | undefined;
}

function wouldLoseWork({ rulebook, text }: Draft, incoming: Partial<Draft>): boolean {
  if (text !== undefined && text !== incoming.text) return true;
  const copies = [incoming.rulebook ?? rulebook, ...PRESETS];
  return !copies.some((copy) => sameRules(copy, rulebook));
}

/** Opens presets, files, a chain that the game hands over, and share links in the address. */
export function useOpener(
  store: DraftStore,
  tell: (message: string | undefined) => void,
  showFile: () => void,
): Opener {
  const [asking, setAsking] = useState<{ name: string; incoming: Partial<Draft> }>();

  function replace(name: string, incoming: Partial<Draft>): void {
    setAsking(undefined);
    store.change({ text: undefined, ...settingOf(store.draft, incoming.rulebook), ...incoming });
    if (incoming.rulebook) return tell(undefined);
    tell(`${name} has errors, so the last good chain stays in force. They are listed under File.`);
    showFile();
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
    const offered = takeOfferedChain();
    if (!offered) return;
    const { rulebook, player, fight } = offered;
    open('the chain of your run', {
      rulebook,
      baseline: rulebook,
      fight: fightFrom(player, fight, rulebook),
    });
  }, []);

  const { rulebook, text } = store.draft;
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
        <button
          type="button"
          class="link-button"
          onClick={() => download(fileNameOf(rulebook), text ?? formatRulebook(rulebook))}
        >
          Download my draft first
        </button>
      </p>
    </Dialog>
  );
  return { open, openFile, dialog };
}
