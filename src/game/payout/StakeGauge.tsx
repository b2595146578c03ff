import type { JSX } from 'preact';
import { Meter } from '../frame/Meter.js';
import { useCounted } from './use-counted.js';
import './stake-gauge.css';

interface Props {
  total: number;
  stake: number;
  /** Every link has answered. */
  final: boolean;
}

/** The total, climbing towards the stake. */
export function StakeGauge({ total, stake, final }: Props): JSX.Element {
  const counted = useCounted(total, !final);
  const met = counted >= stake;
  const verdict = met ? 'Stake met!' : `${stake - total} short`;
  return (
    <div class={`stake-gauge card-panel display ${met ? 'met' : ''}`}>
      <span>
        <b key={total} class="stake-total">
          {counted}
        </b>{' '}
        / {stake} XP
      </span>
      {final ? <b class="stake-verdict">{verdict}</b> : <span class="muted">Stake</span>}
      <Meter share={total / stake} />
    </div>
  );
}
