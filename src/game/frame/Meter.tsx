import type { JSX } from 'preact';

/** A bar filled to `share`, from 0 to 1. Its figure is always written beside it. */
export function Meter({ share }: { share: number }): JSX.Element {
  const filled = Math.max(0, Math.min(1, share));
  return (
    <span class="meter">
      <span class="meter-fill" style={{ transform: `scaleX(${filled})` }} />
    </span>
  );
}
