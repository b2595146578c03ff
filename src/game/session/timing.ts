import type { Beat, Cue, LinkResult } from '../../arena/index.js';

/** A beat, with the milliseconds it holds the stage. */
export interface TimedBeat extends Beat {
  ms: number;
}

/** Milliseconds from the start of a blow to its landing. */
export const IMPACT_MS = 150;

/** The parts of a link's beat at which the spark arrives, and the link answers. */
export function linkMoments({ rolls }: LinkResult): { arrives: number; answers: number } {
  return rolls.length > 0 ? { arrives: 0.15, answers: 0.55 } : { arrives: 0.3, answers: 0.36 };
}

const USUAL_MS: Record<Cue['kind'], number> = {
  note: 0,
  enter: 550,
  blow: 560,
  guard: 320,
  stunned: 560,
  effect: 420,
  fall: 750,
  verdict: 550,
  link: 950,
  stake: 900,
  xp: 850,
  level: 750,
  boon: 1,
  end: 1,
};

function usualMs(cue: Cue): number {
  if (cue.kind !== 'link') return USUAL_MS[cue.kind];
  if (cue.link.outcome === 'skipped') return 0;
  if (cue.link.rolls.length > 0) return 2 * USUAL_MS.link;
  return USUAL_MS.link * (cue.link.type === 'adjust' ? 1.3 : 1);
}

/** Beats of one kind beyond this many go faster, and beyond three times as many take no time. */
const UNHURRIED = 5;

export function timeBeats(beats: readonly Beat[]): TimedBeat[] {
  const timed = beats.filter(({ cue }) => usualMs(cue) > 0);
  const total = (kind: Cue['kind']): number => timed.filter(({ cue }) => cue.kind === kind).length;
  const seen = new Map<Cue['kind'], number>();
  return beats.map((beat) => {
    const { kind } = beat.cue;
    const earlier = seen.get(kind) ?? 0;
    seen.set(kind, earlier + 1);
    if (earlier >= 3 * UNHURRIED) return { ...beat, ms: 0 };
    return { ...beat, ms: usualMs(beat.cue) * Math.max(0.4, Math.min(1, UNHURRIED / total(kind))) };
  });
}
