/** The `seed` of the page's address, if it has one. */
export function seedInAddress(): string | undefined {
  return new URLSearchParams(location.search).get('seed')?.trim() || undefined;
}

/** Drops another run's seed from the address, or a reload would ask about it again. */
export function dropOtherSeed(seed: string): void {
  if ((seedInAddress() ?? seed) === seed) return;
  const url = new URL(location.href);
  url.searchParams.delete('seed');
  history.replaceState(history.state, '', url);
}

/** Six characters that cannot be mistaken for one another when read aloud or copied by eye. */
export function randomSeed(): string {
  const letters = 'abcdefghjkmnpqrstuvwxyz23456789';
  const bytes = crypto.getRandomValues(new Uint8Array(6));
  return Array.from(bytes, (byte) => letters.charAt(byte % letters.length)).join('');
}
