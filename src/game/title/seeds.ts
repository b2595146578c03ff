/** Six characters that cannot be mistaken for one another when read aloud or copied by eye. */
export function randomSeed(): string {
  const letters = 'abcdefghjkmnpqrstuvwxyz23456789';
  const bytes = crypto.getRandomValues(new Uint8Array(6));
  return Array.from(bytes, (byte) => letters.charAt(byte % letters.length)).join('');
}

/** By the date in UTC, so that all the world plays the same one. */
export const dailySeed = (): string => `daily-${new Date().toISOString().slice(0, 10)}`;
