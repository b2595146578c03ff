import { readStored, writeStored } from '../../ui/storage.js';

export interface Tone {
  hz: number;
  /** Slides to this pitch. */
  toHz?: number;
  seconds: number;
  /** Seconds from now. */
  at?: number;
  wave?: OscillatorType;
}

const MUTED_KEY = 'seven-out:muted:v1';
const VOLUME = 0.09;

let muted = readStored(MUTED_KEY) === 'true';
let audio: AudioContext | undefined;
let output: GainNode | undefined;

export const isMuted = (): boolean => muted;

export function setMuted(value: boolean): void {
  muted = value;
  writeStored(MUTED_KEY, String(value));
  hush();
}

/** Silences what is playing or still to come. */
export function hush(): void {
  output?.disconnect();
  output = undefined;
}

function schedule(context: AudioContext, tone: Tone, delay: number): void {
  const { hz, toHz = hz, seconds, at = 0, wave = 'triangle' } = tone;
  const start = context.currentTime + delay + at;
  const oscillator = new OscillatorNode(context, { type: wave });
  oscillator.frequency
    .setValueAtTime(hz, start)
    .exponentialRampToValueAtTime(toHz, start + seconds);
  const envelope = new GainNode(context, { gain: 0 });
  envelope.gain
    .setValueAtTime(0, start)
    .linearRampToValueAtTime(wave === 'triangle' ? 2 : 1, start + 0.008)
    .exponentialRampToValueAtTime(0.01, start + seconds);
  if (!output) {
    output = new GainNode(context, { gain: VOLUME });
    output.connect(context.destination);
  }
  oscillator.connect(envelope).connect(output);
  oscillator.start(start);
  oscillator.stop(start + seconds);
}

export function playTones(tones: readonly Tone[], delay = 0): void {
  if (muted || tones.length === 0) return;
  try {
    audio ??= new AudioContext();
    audio.resume().catch(() => {});
    for (const tone of tones) schedule(audio, tone, delay);
  } catch {
    // Audio is blocked or missing, and the game is whole without it.
  }
}
