/** Says, for a player, why something stored cannot be opened. */
export class SaveError extends Error {
  override name = 'SaveError';
}

export function parseJson(text: string): unknown {
  try {
    // Some editors add a byte-order mark.
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new SaveError('It is cut short, or is not a save file.', { cause });
  }
}
