import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Rulebook } from '../../rules/index.js';
import { PRESETS } from '../draft/presets.js';
import type { Open } from '../draft/use-opener.js';

/** Seven Out's presets, and behind one button those of games with facts of their own. */
export function Presets({ open }: { open: Open }): JSX.Element {
  const [showGames, setShowGames] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);

  function choose(preset: Rulebook): void {
    // The list would cover a third of the chain that it opened.
    if (preset.facts) toggle.current?.focus({ preventScroll: true });
    setShowGames(false);
    open(`the preset “${preset.name}”`, { rulebook: preset });
  }

  const button = (preset: Rulebook): JSX.Element => (
    <button type="button" class="button small" onClick={() => choose(preset)}>
      {preset.name}
    </button>
  );
  return (
    <div class="presets" role="group" aria-labelledby="lab-presets">
      <span id="lab-presets" class="muted">
        Presets
      </span>
      {PRESETS.filter(({ facts }) => !facts).map(button)}
      <button
        ref={toggle}
        type="button"
        class="link-button"
        aria-expanded={showGames}
        onClick={() => setShowGames(!showGames)}
      >
        Other games
      </button>
      {showGames && (
        <div class="game-presets">{PRESETS.filter(({ facts }) => facts).map(button)}</div>
      )}
    </div>
  );
}
