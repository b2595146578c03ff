import type { JSX } from 'preact';
import './chart.css';

/** Every chart draws these rules in gold and the baseline in violet. */
export function Legend(): JSX.Element {
  return (
    <p class="legend" aria-hidden="true">
      <i class="baseline" /> Baseline <i class="now" /> Now
    </p>
  );
}
