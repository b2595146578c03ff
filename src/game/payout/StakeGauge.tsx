import type { JSX } from 'preact';
import { overshoot } from '../../arena/index.js';
import { Meter } from '../frame/Meter.js';
import { useCounted } from './use-counted.js';
import './stake-gauge.css';

interface Props {
  total: number;
  stake: number;
  /** A miss costs a life. */
  marked?: boolean;
  /** Every link has answered. */
  final: boolean;
}

/** The total, climbing towards the stake. */
export function StakeGauge({ total, stake, marked, final }: Props): JSX.Element {
  const counted = useCounted(total, !final);
  const met = counted >= stake;
  const times = final && overshoot(total, stake);
  const won = times ? `${times}× the stake!` : 'Stake met!';
  const verdict = met ? won : marked ? 'Life lost!' : `${stake - total} short`;
  return (
    <div class={`stake-gauge card-panel display ${met ? 'met' : ''} ${times ? 'smashed' : ''}`}>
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
