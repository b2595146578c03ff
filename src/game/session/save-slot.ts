import { readSave, SaveError, writeSave, type Run } from '../../arena/index.js';
import { canStore, readStored, writeStored } from '../../ui/storage.js';

interface UnreadableSave {
  key: string;
  text: string;
  reason: string;
}

const keyOf = (slot: number): string => (slot === 1 ? 'seven-out:save' : `seven-out:save-${slot}`);

/**
 * The run and its place in storage. A save that cannot be opened is never written over: the run
 * moves on to the next key, and the release that wrote it still finds it where it was.
 */
export class SaveSlot {
  run?: Run;
  unreadable: UnreadableSave[] = [];
  canSave = canStore();
  private key = keyOf(1);
  /** The text that this tab last read or wrote. */
  private seen: string | null = null;

  /** Takes up what is stored, if this tab has not seen it yet. True if that changed the run. */
  catchUp(): boolean {
    if (readStored(this.key) === this.seen) return false;
    this.unreadable = [];
    for (let slot = 1; ; slot++) {
      this.key = keyOf(slot);
      this.seen = readStored(this.key);
      if (this.seen === null) return false;
      try {
        this.run = readSave(this.seen);
        return true;
      } catch (error) {
        if (!(error instanceof SaveError)) throw error;
        this.unreadable.push({ key: this.key, text: this.seen, reason: error.message });
      }
    }
  }

  /** Call `catchUp` first, or this may replace another tab's progress. */
  save(run: Run): void {
    this.run = run;
    const text = writeSave(run);
    // Storage that cannot be read may hold a save that we cannot see.
    this.canSave = (this.seen !== null || canStore()) && writeStored(this.key, text);
    if (this.canSave) this.seen = text;
  }

  discardUnreadable(): void {
    const keys = [...this.unreadable.map(({ key }) => key), this.key];
    // The run moves up to the first key before anything is removed.
    if (!writeStored(keyOf(1), this.seen)) return;
    for (const key of keys.slice(1)) writeStored(key, null);
    this.key = keyOf(1);
    this.unreadable = [];
  }
}
