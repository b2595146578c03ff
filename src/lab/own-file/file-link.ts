import { messageOf } from '../../rules/internal.js';
import { readStored, writeStored } from '../../ui/storage.js';
import { withText } from '../draft/document.js';
import { firstDraft, type Draft } from '../draft/draft.js';
import { BLANK } from '../draft/presets.js';
import { readText } from '../draft/read-text.js';
import { opened } from '../draft/setting.js';
import { DraftStore } from '../draft/store.js';
import { readDisk, writeDisk, type OnDisk } from './server.js';

/** Keeps a draft in step with a file on disk, and never lets either replace edits of the other unasked. */
export class FileLink {
  readonly store: DraftStore;
  /** Why the file cannot be reached, or why the last save failed. */
  unreachable: string | undefined;
  unsaved: string | undefined;
  readonly #baseKey: string;
  #lastBase: string | null = null;
  #queue = Promise.resolve();

  constructor(public disk: OnDisk) {
    const key = `xp-chain:lab:${disk.path}`;
    const blank = { ...firstDraft(), ...BLANK, baseline: BLANK.rulebook, file: disk.file };
    // While the file has errors, the rules in force are the baseline's.
    const first = [disk.baseline, disk.text].reduce<Draft>(
      (draft, text) =>
        text ? opened(draft, { rulebook: readText(text).rulebook, text, file: disk.file }) : draft,
      blank,
    );
    const isNew = readStored(key) === null;
    this.store = new DraftStore(key, first);
    this.#baseKey = `${key}:base`;
    if (isNew) this.#base = first.text;
    this.#takeBaseline();
    this.#follow();
    this.store.forgetHistory();
  }

  get isSaved(): boolean {
    return this.store.draft.text === this.disk.text;
  }

  /** The file and the draft have both changed. */
  get isInConflict(): boolean {
    return !this.isSaved && !!this.disk.text && this.disk.text !== this.#base;
  }

  /** Looks at the file again. */
  readonly poll = (): Promise<void> => this.#inTurn(() => this.#read());

  readonly save = (): Promise<void> =>
    this.#inTurn(async () => {
      await this.#read();
      if (this.isSaved || this.isInConflict || this.unreachable) return;
      const { text } = this.store.draft;
      try {
        await writeDisk(text, this.disk);
        this.#base = text;
      } catch (error) {
        this.unsaved = `Not saved. ${messageOf(error)}`;
      }
      await this.#read();
    });

  /** The draft's own text is then one Undo away. */
  readonly takeTheirs = (): void => {
    const { text, file } = this.disk;
    this.#base = text;
    this.store.change(withText(this.store.draft, { text: text ?? '', file }));
  };

  /** The file's text is then one Undo away. */
  readonly keepMine = (): void => {
    const mine = this.store.draft;
    this.takeTheirs();
    this.store.change(mine);
  };

  /** The file's text from which the draft started. Tabs share it, as they share the draft. */
  get #base(): string | null {
    return readStored(this.#baseKey) ?? this.#lastBase;
  }

  set #base(text: string | null) {
    this.#lastBase = text;
    // A stale one would pass an edited draft for an untouched one.
    if (!writeStored(this.#baseKey, text)) writeStored(this.#baseKey, null);
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const shown = (): string => [this.disk.version, this.unreachable, this.unsaved].join();
    return (this.#queue = this.#queue.then(async () => {
      const before = shown();
      await work();
      if (shown() !== before) this.store.onChange?.();
    }));
  }

  async #read(): Promise<void> {
    const [base, old] = [this.#base, this.disk];
    try {
      const disk = await readDisk();
      this.unreachable = undefined;
      // The address now leads to another file, whose draft is under another key.
      if (disk.path !== old.path) {
        this.unreachable = 'Opening another file…';
        return location.reload();
      }
      // Another tab has saved meanwhile, so this answer may be from before that.
      if (base !== this.#base) return;
      this.disk = disk;
      if (disk.baseline !== old.baseline) this.#takeBaseline();
      this.#follow();
    } catch (error) {
      this.unreachable = messageOf(error);
    }
  }

  #follow(): void {
    const { text } = this.disk;
    if (this.isSaved) this.unsaved = undefined;
    // An editor may empty or remove a file for a moment as it saves.
    if (!text || text === this.#base) return;
    if (this.isSaved) this.#base = text;
    else if (this.store.draft.text === this.#base) this.takeTheirs();
  }

  #takeBaseline(): void {
    const { baseline, isCommitted, file } = this.disk;
    const rules = readText(baseline ?? '').rulebook;
    const name = rules ? `${file.name}, as ${isCommitted ? 'committed' : 'opened'}` : 'No rules';
    this.store.change({ baseline: rules ?? BLANK.rulebook, baselineFile: name, pinned: true });
  }
}
