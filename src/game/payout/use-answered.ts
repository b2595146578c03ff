import { useEffect, useState } from 'preact/hooks';
import type { Payout } from '../../arena/index.js';
import { linkMoments, type TimedBeat } from '../session/timing.js';
import { linksAnswered } from './link-progress.js';

/** How many links have answered. It rises at the moment when a card is stamped. */
export function useAnswered(payout: Payout, beat?: TimedBeat): number {
  const [stamped, setStamped] = useState<TimedBeat>();
  useEffect(() => {
    if (beat?.cue.kind !== 'link') return;
    const timer = setTimeout(() => setStamped(beat), linkMoments(beat.cue.link).answers * beat.ms);
    return () => clearTimeout(timer);
  }, [beat]);
  return linksAnswered(payout, beat) + (beat && stamped === beat ? 1 : 0);
}
