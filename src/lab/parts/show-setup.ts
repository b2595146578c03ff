export type SetupPart = 'Facts' | 'Values' | 'Tables' | 'Typical fight';

/** Unfolds one part of the game's setup, and takes the reader there. */
export function showSetup(part: SetupPart): void {
  const summary = document.querySelector<HTMLElement>(`.setup [data-part="${part}"] > summary`);
  for (let at = summary?.closest('details'); at; at = at.parentElement?.closest('details')) {
    at.open = true;
  }
  summary?.focus({ preventScroll: true });
  summary?.scrollIntoView({ block: 'center' });
}
