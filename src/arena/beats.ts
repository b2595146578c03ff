import type { LinkResult, Run, Side } from './state.js';

/** What there is to see and hear at one moment. */
export type Cue =
  | { kind: 'note' }
  | { kind: 'enter' }
  | { kind: 'blow'; side: Side; damage: number; healed: number; style: BlowStyle }
  | { kind: 'guard' }
  | { kind: 'stunned' }
  | { kind: 'effect'; side: Side; label: string; harmful: boolean }
  | { kind: 'fall'; side: Side }
  | { kind: 'verdict'; won: boolean }
  | { kind: 'link'; index: number; link: LinkResult }
  | { kind: 'stake'; met: boolean; smashed: boolean }
  | { kind: 'xp' }
  | { kind: 'level' }
  | { kind: 'boon' }
  | { kind: 'end'; won: boolean };

export type BlowStyle = 'plain' | 'heavy' | 'lucky' | 'guarded';

/** One moment of a move: its line in the log, its cue, and the run as it looks just then. */
export interface Beat {
  text: string;
  cue: Cue;
  run: Run;
  /** What the chain threw, whose parts a run cannot keep. */
  error?: Error;
}

/** The run after a move, and how it got there. */
export interface Outcome {
  run: Run;
  beats: Beat[];
}

export const NOTE: Cue = { kind: 'note' };
