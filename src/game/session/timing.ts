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
  stake: 1100,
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

/** The longest that a move may hold the stage, with the last blow, six links and a house rule. */
const LONGEST = { ms: 5700, links: 7 };
/** However many levels a payout brings, they share the time of one. */
const hurry = (kind: Cue['kind'], alike: number): number =>
  kind === 'level'
    ? 1 / Math.min(alike, 3 * UNHURRIED)
    : Math.max(0.4, Math.min(1, UNHURRIED / alike));

export function timeBeats(beats: readonly Beat[]): TimedBeat[] {
  const shown = beats.filter(({ cue }) => usualMs(cue) > 0);
  const total = (kind: Cue['kind']): number => shown.filter(({ cue }) => cue.kind === kind).length;
  const seen = new Map<Cue['kind'], number>();
  const timed = beats.map((beat) => {
    const { kind } = beat.cue;
    const earlier = seen.get(kind) ?? 0;
    seen.set(kind, earlier + 1);
    const ms = earlier < 3 * UNHURRIED ? usualMs(beat.cue) * hurry(kind, total(kind)) : 0;
    return { ...beat, ms };
  });

  // The blows keep their time, and the payout fits into what is left.
  const start = timed.findIndex(({ cue }) => cue.kind === 'verdict');
  if (start < 0) return timed;
  const [blows, payout] = [timed.slice(0, start), timed.slice(start)];
  const length = (part: TimedBeat[]): number => part.reduce((sum, { ms }) => sum + ms, 0);
  const room = LONGEST.ms * Math.max(1, total('link') / LONGEST.links) - length(blows);
  const pace = Math.min(1, room / length(payout));
  return [...blows, ...payout.map((beat) => ({ ...beat, ms: beat.ms * pace }))];
}
