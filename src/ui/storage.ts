// Browsers may block storage altogether, or refuse a write when it is full. Neither may crash the page.

/** `sessionStorage` belongs to one tab, and lasts until that is closed. */
type Area = 'localStorage' | 'sessionStorage';

/** The stored text, or null when there is none or storage is blocked. */
export function readStored(key: string, area: Area = 'localStorage'): string | null {
  try {
    return globalThis[area].getItem(key);
  } catch {
    return null;
  }
}

/** Stores the text, or removes the key for null. False when the browser refused. */
export function writeStored(
  key: string,
  text: string | null,
  area: Area = 'localStorage',
): boolean {
  try {
    if (text === null) globalThis[area].removeItem(key);
    else globalThis[area].setItem(key, text);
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
