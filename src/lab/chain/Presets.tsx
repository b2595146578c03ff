import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { RulesDocument } from '../draft/document.js';
import { BLANK, PRESET_DOCUMENTS } from '../draft/presets.js';
import type { Open } from '../draft/use-opener.js';
import { isAnotherGame, usesSevenOut } from '../links.js';
import { Button, LinkButton } from '../parts/Button.js';

/** Seven Out's presets, and behind one button those of games with facts of their own. */
export function Presets({ open }: { open: Open }): JSX.Element {
  const [showGames, setShowGames] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);

  function choose(preset: RulesDocument, name = `the preset “${preset.rulebook.name}”`): void {
    if (isAnotherGame(preset.rulebook)) {
      if (showGames) toggle.current?.focus({ preventScroll: true });
      // On a narrow screen, the new game's name and its fight are far above.
      scrollTo(0, 0);
    }
    // The list would cover a third of the chain that it opened.
    setShowGames(false);
    toggle.current?.closest('.chain')?.scrollTo(0, 0);
    open(name, preset);
  }

  const button = (preset: RulesDocument): JSX.Element => (
    <Button onClick={() => choose(preset)}>{preset.rulebook.name}</Button>
  );
  return (
    <div class="presets" role="group" aria-labelledby="lab-presets">
      <span id="lab-presets" class="muted">
        Presets
      </span>
      {PRESET_DOCUMENTS.filter(({ rulebook }) => !isAnotherGame(rulebook)).map(button)}
      <LinkButton
        buttonRef={toggle}
        aria-expanded={showGames}
        onClick={() => setShowGames(!showGames)}
      >
        Other games
      </LinkButton>
      <LinkButton
        aria-label="Blank rulebook"
        title="Start your own game from nothing"
        onClick={() => choose(BLANK, 'a blank rulebook')}
      >
        Blank
      </LinkButton>
      {showGames && (
        <div class="game-presets">
          {PRESET_DOCUMENTS.filter(
            ({ rulebook }) => isAnotherGame(rulebook) && !usesSevenOut(rulebook),
          ).map(button)}
        </div>
      )}
    </div>
  );
}
