import type { JSX } from 'preact';
import type { Rulebook } from '../rules/index.js';
import { offerRules } from '../ui/handoff.js';
import { withHonestName } from './draft/names.js';
import { isAnotherGame } from './links.js';

/** In the header where there is room, and under File where there is not or the rules are another game's. */
export function PlayButton({ rulebook }: { rulebook: Rulebook }): JSX.Element {
  function play(): void {
    offerRules(withHonestName(rulebook));
    location.hash = '#play';
  }

  return (
    <button
      type="button"
      class={isAnotherGame(rulebook) ? 'button small' : 'button small primary play-rules'}
      onClick={play}
    >
      Play with these rules
    </button>
  );
}
