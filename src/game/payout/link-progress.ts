import { cardOf, type Beat, type LinkResult, type Payout, type Run } from '../../arena/index.js';

/** A link as its card shows it. */
export interface Face extends LinkResult {
  /** Its dice have six sides. */
  pipped: boolean;
  /** The total once it has answered, in a chain where that climbs. */
  total?: number;
}

export function facesOf(run: Run, { links, result }: Payout): Face[] {
  let total = result.baseXp;
  return links.map((link) => ({
    ...link,
    pipped: link.type === 'casino' || cardOf(run, link)?.family === 'gamble',
    ...(run.rulebook.mode === 'stack' && { total: (total += link.xp) }),
  }));
}

/** How many links had answered when this beat began. */
export function linksAnswered({ links }: Payout, beat?: Beat): number {
  if (beat?.cue.kind === 'verdict') return 0;
  return beat?.cue.kind === 'link' ? beat.cue.index : links.length;
}

/** How a link's answer feels, which decides its colour, its motion and its sound. */
export function moodOf({
  outcome,
  xp,
  factor,
}: LinkResult): LinkResult['outcome'] | 'multiplied' | 'lost' {
  if (outcome !== 'awarded') return outcome;
  if (xp < 0) return 'lost';
  return factor !== undefined && factor > 1 ? 'multiplied' : outcome;
}

export function stampOf({ outcome, xp, factor }: LinkResult): string {
  if (factor !== undefined) return `×${factor}`;
  const awarded = xp < 0 ? `−${-xp} XP` : `+${xp} XP`;
  return { awarded, passed: 'Pass', stopped: 'Stop!', skipped: 'Unasked' }[outcome];
}
