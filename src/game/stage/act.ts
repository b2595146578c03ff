import type { TimedBeat } from '../session/timing.js';

/** A part of the scene that shows one phase of the run. */
export interface Act {
  /** Jumps to the moment at which the beat begins, then animates it. */
  play: (beat?: TimedBeat) => void;
}
