import { SaveError } from '../../arena/index.js';
import { RulebookError } from '../../rules/index.js';
import { compileRulebook, diagnosticsOf } from '../../rules/internal.js';
import { Slot } from '../../ui/slot.js';
import { readStored, writeStored } from '../../ui/storage.js';
import { rulesOf } from '../compiled.js';
import { asWritten, withRules } from './document.js';
import { decodeDraft, encodeDraft, firstDraft, type Draft } from './draft.js';
import { record, redo, undo, type History } from './history.js';
import type { Problems } from './problems.js';
import type { Sections } from './rename/entries.js';

const DRAFT_KEY = 'seven-out:lab-draft';
/** Where earlier releases set aside a draft that they could not open. */
const SET_ASIDE_KEY = `${DRAFT_KEY}:unreadable`;

/** The draft with its undo history, saved after every step. */
export class DraftStore {
  history: History<Draft>;
  /** A message for the top of the page. One `aboutFaults` goes when the text is mended. */
  notice: { text: string; aboutFaults?: boolean } | undefined;
  /** The last step changed only the chain, and was not typed. */
  wasMove = false;
  onChange: (() => void) | undefined;
  readonly #slot: Slot<Draft>;
  /** The field that is being typed in, what it did at its first key, and how things stood before that. */
  #typing: { field: object; apply: (text: string) => void; start: History<Draft> } | undefined;
  #isInKey = false;

  /** It starts as `first` if nothing is stored under `key`. */
  constructor(key = DRAFT_KEY, first = firstDraft()) {
    this.#slot = new Slot(key, readDraft, encodeDraft);
    this.#slot.catchUp();
    this.history = { past: [], present: this.#slot.value ?? first, future: [] };

    // Follow another tab's edits, so that this one never saves a stale draft over them.
    addEventListener('storage', () => {
      if (!this.#slot.catchUp()) return;
      this.#typing = undefined;
      this.history = record(this.history, this.#slot.value as Draft);
      this.onChange?.();
    });
  }

  get draft(): Draft {
    return this.history.present;
  }

  get isTyping(): boolean {
    return this.#typing !== undefined;
  }

  get saveFailed(): boolean {
    return !this.#slot.canSave && this.history.past.length > 0;
  }

  /** Stored drafts that this release cannot open. They stay until the user discards them. */
  get unreadable(): string[] {
    return [
      ...this.#slot.unreadable.map(({ text }) => text),
      readStored(SET_ASIDE_KEY) ?? [],
    ].flat();
  }

  /** Makes one step to undo. A `rulebook` that comes without a `text` is written into the draft's text. */
  readonly change = (changes: Partial<Draft>): void => {
    const { draft } = this;
    const { rulebook, text } = changes;
    const edited = rulebook && text === undefined && withRules(draft, rulebook);
    const next = { ...draft, ...changes, ...edited };
    if (edited && draft.lastGood) {
      this.notice = { text: 'That replaced your unfinished text under File. Undo brings it back.' };
    }
    if (encodeDraft(next) !== encodeDraft(draft)) this.#show(record(this.history, next));
  };

  /** Replaces these sections of the rules, `along` with other parts of the draft. Or changes nothing, and says why. */
  readonly edit = (sections: Sections, along?: Partial<Draft>): Problems => {
    try {
      const rulebook = rulesOf(compileRulebook({ ...asWritten(this.draft.rulebook), ...sections }));
      this.change({ ...along, rulebook });
      this.wasMove = Object.keys(sections).join() === 'chain' && !this.isTyping;
      return [];
    } catch (error) {
      if (error instanceof RulebookError) return diagnosticsOf(error);
      throw error;
    }
  };

  /**
   * All that is typed into a field is one edit of the draft as it was before the first key. So each
   * key takes back the one before, and hands the whole text to the `apply` that the field had then.
   * Text that is only on its way to being something therefore renames, removes and clamps nothing.
   */
  type(field: object, apply: (text: string) => void, text: string): void {
    if (this.#typing?.field !== field) this.#typing = { field, apply, start: this.history };
    const { history } = this;
    this.history = this.#typing.start;
    this.#isInKey = true;
    try {
      this.#typing.apply(text);
    } finally {
      if (this.history !== history) this.#save();
      this.#isInKey = false;
    }
  }

  endTyping(): void {
    this.#typing = undefined;
  }

  forgetHistory(): void {
    this.history = { past: [], present: this.draft, future: [] };
  }

  readonly undo = (): void => this.#show(undo(this.history));

  readonly redo = (): void => this.#show(redo(this.history));

  readonly tell = (text?: string, aboutFaults = false): void => {
    this.notice = text === undefined ? undefined : { text, aboutFaults };
    this.onChange?.();
  };

  readonly discardUnreadable = (): void => {
    writeStored(SET_ASIDE_KEY, null);
    this.#slot.discardUnreadable();
    this.#save();
  };

  #show(history: History<Draft>): void {
    this.history = history;
    if (this.#isInKey) return;
    this.#typing = undefined;
    this.#save();
  }

  #save(): void {
    this.wasMove = false;
    if (this.notice?.aboutFaults && !this.draft.lastGood) this.notice = undefined;
    this.#slot.save(this.draft);
    this.onChange?.();
  }
}

function readDraft(json: string): Draft {
  const draft = decodeDraft(json);
  if (!draft) throw new SaveError('This draft is damaged, or comes from a newer release.');
  return draft;
}
