import type { Beat, Cue } from '../../arena/index.js';
import { moodOf } from '../payout/link-progress.js';
import { IMPACT_MS, linkMoments, type TimedBeat } from '../session/timing.js';
import { playTones, type Tone } from './synth.js';

/** Semitones above middle C. */
const pitch = (semitones: number): number => 261.63 * 2 ** (semitones / 12);

const tune = (notes: number[], step: number, wave?: OscillatorType): Tone[] =>
  notes.map((note, index) => ({ hz: pitch(note), at: index * step, seconds: step * 2.5, wave }));

const THUD: Tone[] = [{ hz: 220, toHz: 50, seconds: 0.16, wave: 'square' }];
const CLANG: Tone[] = [
  { hz: 1180, seconds: 0.2 },
  { hz: 1730, seconds: 0.12 },
];
const SNAP: Tone[] = [
  { hz: 1400, toHz: 200, seconds: 0.07, wave: 'square' },
  { hz: 180, toHz: 45, seconds: 0.6, at: 0.06, wave: 'sawtooth' },
];
const RATTLE = tune([19, 14, 21, 12, 17, 20, 13], 0.02, 'square').map((tone, index) => ({
  ...tone,
  at: index * 0.09,
}));

function tonesOf(cue: Cue): Tone[] {
  switch (cue.kind) {
    case 'blow':
      if (cue.style === 'guarded') return CLANG;
      return cue.style === 'lucky' ? [...THUD, ...tune([19, 24], 0.06)] : THUD;
    case 'guard':
      return [{ hz: 300, toHz: 520, seconds: 0.12 }];
    case 'stunned':
      return tune([24, 21, 24, 21], 0.06);
    case 'effect':
      return tune(cue.harmful ? [6, 3, 0] : [7, 12, 16], 0.05);
    case 'fall':
      return [{ hz: 330, toHz: 60, seconds: 0.5, wave: 'sawtooth' }];
    case 'verdict':
      return cue.won ? tune([0, 4, 7, 12], 0.08) : tune([3, 2, 1, 0], 0.13);
    case 'link': {
      // Each link sounds a step higher than the last.
      const root = 2 * Math.min(cue.index, 10);
      const paid = tune([root + 12, root + 16, root + 19, root + 24], 0.06);
      const multiplied = [
        ...THUD,
        ...tune(
          [0, 12, 19, 24, 28, 31].map((note) => root + note),
          0.05,
          'square',
        ),
      ];
      const passed = tune([root], 0.08);
      return { awarded: paid, multiplied, passed, lost: SNAP, stopped: SNAP, skipped: [] }[
        moodOf(cue.link)
      ];
    }
    case 'stake':
      if (cue.smashed) return tune([12, 16, 19, 24, 19, 24, 28, 31, 28, 31, 36], 0.06, 'square');
      return cue.met ? tune([12, 19, 24, 19, 24, 31], 0.08) : tune([5, 1], 0.18);
    case 'xp':
      return [{ hz: 300, toHz: 900, seconds: 0.6 }];
    case 'level':
      return tune([7, 12, 16, 19, 24], 0.07, 'square');
    case 'boon':
      return tune([16, 23], 0.08);
    case 'end':
      return cue.won ? tune([0, 4, 7, 12, 7, 12, 16, 24], 0.13) : tune([7, 3, 0, -5], 0.25);
    default:
      return [];
  }
}

export function playBeat({ cue, ms }: TimedBeat): void {
  if (cue.kind !== 'link')
    return playTones(tonesOf(cue), cue.kind === 'blow' ? IMPACT_MS / 1000 : 0);
  const { arrives, answers } = linkMoments(cue.link);
  if (cue.link.rolls.length > 0) playTones(RATTLE, (arrives * ms) / 1000);
  playTones(tonesOf(cue), (answers * ms) / 1000);
}

/** When nothing is animated, a move's first and last sounds stand for it. */
export function playSummary(beats: readonly Beat[]): void {
  const sounds = beats.map(({ cue }) => tonesOf(cue)).filter((tones) => tones.length > 0);
  playTones(sounds.shift() ?? []);
  playTones(sounds.pop() ?? [], 0.25);
}
