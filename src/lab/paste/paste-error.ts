/** Why a paste cannot be read, in words for whoever pasted it. */
export class PasteError extends Error {}

/** What `read` makes of a paste, or why it cannot. */
export function attempt<Reading>(read: () => Reading): Reading | { problem: string } {
  try {
    return read();
  } catch (error) {
    if (error instanceof PasteError) return { problem: error.message };
    throw error;
  }
}
