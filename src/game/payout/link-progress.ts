import type { Beat, LinkResult, Payout } from '../../arena/index.js';

/** How many links had answered when this beat began. */
export function linksAnswered({ links }: Payout, beat?: Beat): number {
  if (beat?.cue.kind === 'verdict') return 0;
  return beat?.cue.kind === 'link' ? beat.cue.index : links.length;
}

export function stampOf({ outcome, xp }: LinkResult): string {
  return { awarded: `+${xp} XP`, passed: 'Pass', stopped: 'Stop!', skipped: 'Unasked' }[outcome];
}
