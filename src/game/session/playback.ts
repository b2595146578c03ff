import type { Beat } from '../../arena/index.js';
import { stillness } from '../../ui/motion.js';
import { playBeat, playSummary } from '../sound/sounds.js';
import { hush } from '../sound/synth.js';
import { timeBeats, type TimedBeat } from './timing.js';

/** Steps through a move that is already played and saved. It needs no Phaser, and rolls nothing. */
export class Playback {
  /** The beat on stage, if any. */
  beat?: TimedBeat;
  private waiting: TimedBeat[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly onChange: () => void) {}

  /** How many of the log's last lines would give away what is still to be shown. */
  get spoilers(): number {
    return this.waiting.length + (this.beat?.cue.kind === 'link' ? 1 : 0);
  }

  /** Cuts short whatever is playing. */
  play(beats: readonly Beat[]): void {
    clearTimeout(this.timer);
    if (this.beat) hush();
    const still = stillness().matches;
    if (still) playSummary(beats);
    this.waiting = still ? [] : timeBeats(beats);
    this.advance();
  }

  skip(): void {
    this.play([]);
  }

  private advance(): void {
    do this.beat = this.waiting.shift();
    while (this.beat?.ms === 0);
    if (this.beat) {
      playBeat(this.beat);
      this.timer = setTimeout(() => this.advance(), this.beat.ms);
    }
    this.onChange();
  }
}
