// Browsers may block storage altogether, or refuse a write when it is full. Neither may crash the page.

/** The stored text, or null when there is none or storage is blocked. */
export function readStored(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Stores the text, or removes the key for null. False when the browser refused. */
export function writeStored(key: string, text: string | null): boolean {
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** Whether the browser accepts a write, and gives it back, at the moment. */
export function canStore(): boolean {
  const probe = 'seven-out:probe';
  const works = writeStored(probe, '1') && readStored(probe) === '1';
  writeStored(probe, null);
  return works;
}
