import type { JSX } from 'preact';
import type { Rulebook } from '../rules/index.js';
import { offerRules } from '../ui/handoff.js';
import { withHonestName } from './draft/names.js';
import { isAnotherGame } from './links.js';
import { Button } from './parts/Button.js';

/** In the header where there is room, and under File where there is not or the rules are another game's. */
export function PlayButton({ rulebook }: { rulebook: Rulebook }): JSX.Element {
  function play(): void {
    offerRules(withHonestName(rulebook));
    location.hash = '#play';
  }

  return (
    <Button class={isAnotherGame(rulebook) ? '' : 'primary play-rules'} onClick={play}>
      Play with these rules
    </Button>
  );
}
