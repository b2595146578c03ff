import { SaveError } from '../arena/index.js';
import { canStore, readStored, writeStored } from './storage.js';

interface UnreadableSave {
  key: string;
  text: string;
  reason: string;
}

/**
 * A value and its place in storage. A text that cannot be opened is never written over: the value
 * moves on to the next key, and the release that wrote it still finds it where it was.
 */
export class Slot<Value> {
  value?: Value;
  unreadable: UnreadableSave[] = [];
  canSave = canStore();
  private key: string;
  /** The text that this tab last read or wrote. */
  private seen: string | null = null;

  /** `read` throws a SaveError for a text that it cannot open. */
  constructor(
    private readonly firstKey: string,
    private readonly read: (text: string) => Value,
    private readonly write: (value: Value) => string,
  ) {
    this.key = firstKey;
  }

  /** Takes up what is stored, if this tab has not seen it yet. True if that changed the value. */
  catchUp(): boolean {
    if (readStored(this.key) === this.seen) return false;
    this.unreadable = [];
    for (let slot = 1; ; slot++) {
      this.key = slot === 1 ? this.firstKey : `${this.firstKey}-${slot}`;
      this.seen = readStored(this.key);
      if (this.seen === null) return false;
      try {
        this.value = this.read(this.seen);
        return true;
      } catch (error) {
        if (!(error instanceof SaveError)) throw error;
        this.unreadable.push({ key: this.key, text: this.seen, reason: error.message });
      }
    }
  }

  /** Call `catchUp` first, or this may replace another tab's progress. */
  save(value: Value): void {
    this.value = value;
    const text = this.write(value);
    // Storage that cannot be read may hold a save that we cannot see.
    this.canSave = (this.seen !== null || canStore()) && writeStored(this.key, text);
    if (this.canSave) this.seen = text;
  }

  discardUnreadable(): void {
    const keys = [...this.unreadable.map(({ key }) => key), this.key];
    // The value moves up to the first key before anything is removed.
    if (!writeStored(this.firstKey, this.seen)) return;
    for (const key of keys.slice(1)) writeStored(key, null);
    this.key = this.firstKey;
    this.unreadable = [];
  }
}
