import { readStored, writeStored } from '../../ui/storage.js';
import { withRules } from './document.js';
import { decodeDraft, encodeDraft, firstDraft, type Draft } from './draft.js';
import { record, redo, startHistory, undo, type History } from './history.js';

const DRAFT_KEY = 'seven-out:lab-draft';
const UNREADABLE_KEY = `${DRAFT_KEY}:unreadable`;

/**
 * Makes one undoable step. Steps in a row with the same `typing` count as one. A `rulebook` that
 * comes without a `text` is written into the draft's text.
 */
export type Change = (changes: Partial<Draft>, typing?: string) => void;

/** The draft with its undo history, saved after every step. */
export class DraftStore {
  history: History<Draft>;
  saveFailed = false;
  /** A stored draft that this release cannot open. It is set aside until the user discards it. */
  unreadable: string | null;
  onChange: (() => void) | undefined;

  constructor() {
    const stored = readStored(DRAFT_KEY);
    const draft = stored === null ? undefined : decodeDraft(stored);
    this.history = startHistory(draft ?? firstDraft());
    this.unreadable = stored !== null && !draft ? stored : readStored(UNREADABLE_KEY);
    writeStored(UNREADABLE_KEY, this.unreadable);

    // Follow another tab's edits, so that this one never saves a stale draft over them.
    addEventListener('storage', ({ key, newValue }) => {
      const theirs = key === DRAFT_KEY && newValue !== null && decodeDraft(newValue);
      if (!theirs) return;
      this.history = record(this.history, theirs, 'another tab');
      this.onChange?.();
    });
  }

  get draft(): Draft {
    return this.history.present;
  }

  readonly change: Change = (changes, typing) => {
    const { past, present } = this.history;
    // A field that is emptied and typed again must keep its place in the text, and its comments.
    const start =
      (typing !== undefined && typing === this.history.typing && past.at(-1)) || present;
    const { rulebook, text } = changes;
    const edited = rulebook && text === undefined && withRules(start, rulebook);
    const next = { ...present, ...changes, ...edited };
    const same = encodeDraft(next) === encodeDraft(this.draft);
    if (!same) this.save(record(this.history, next, typing));
  };

  /** After this, typing in the same field again is a new step. */
  readonly endTyping = (): void => {
    this.history = { ...this.history, typing: undefined };
  };

  readonly undo = (): void => this.save(undo(this.history));

  readonly redo = (): void => this.save(redo(this.history));

  readonly discardUnreadable = (): void => {
    this.unreadable = null;
    writeStored(UNREADABLE_KEY, null);
    this.save(this.history);
  };

  private save(history: History<Draft>): void {
    this.history = history;
    this.saveFailed = !writeStored(DRAFT_KEY, encodeDraft(this.draft));
    this.onChange?.();
  }
}
