import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Run } from '../../arena/index.js';
import type { TimedBeat } from '../session/timing.js';
import { loadTheatre } from './load.js';
import type { Theatre } from './theatre.js';
import './stage.css';

interface Props {
  run?: Run;
  beat?: TimedBeat;
  backdrop: string;
  children: ComponentChildren;
}

/** The screen, over Phaser's canvas. It is playable before Phaser loads, and if it never does. */
export function Stage({ run, beat, backdrop, children }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const [theatre, setTheatre] = useState<Theatre>();
  const [progress, setProgress] = useState<number | 'failed'>(0);

  useEffect(() => {
    if (!host.current) return;
    const leaving = new AbortController();
    loadTheatre(host.current, setProgress, leaving.signal).then(setTheatre, () =>
      setProgress('failed'),
    );
    return () => leaving.abort();
  }, []);

  const drawn = theatre && (run?.phase.kind === 'battle' || run?.phase.kind === 'payout');
  useLayoutEffect(() => {
    theatre?.show(drawn ? { run, beat, backdrop } : undefined);
  }, [theatre, drawn, run, beat, backdrop]);

  return (
    <div
      class={`stage ${drawn ? 'drawn' : ''}`}
      style={{ backgroundImage: drawn ? 'none' : `url("${backdrop}")` }}
    >
      <div ref={host} class="stage-canvas" aria-hidden="true" />
      {children}
      {!theatre && (
        <label class="loading">
          {progress === 'failed'
            ? 'Animations did not load. You can still play.'
            : 'Loading the arena'}
          {progress !== 'failed' && <progress value={progress} />}
        </label>
      )}
    </div>
  );
}
