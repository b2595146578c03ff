import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BATTLES, HEROES, LIVES } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { GuardedButton } from '../frame/GuardedButton.js';
import { randomSeed } from '../session/address.js';
import type { Session } from '../session/session.js';
import { HeroChoice } from './HeroChoice.js';
import './title.css';

export function TitleScreen({ session }: { session: Session }): JSX.Element {
  const [heroId, setHeroId] = useState(
    (HEROES.find(({ id }) => id === session.slot.run?.heroId) ?? HEROES[0])?.id ?? '',
  );
  const { labRules } = session;
  const rulebook = labRules ?? session.classic.rulebook;

  const start = (): void => {
    if (rulebook) session.start({ seed: session.seed.trim() || randomSeed(), heroId, rulebook });
  };
  const startOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing || !(event.target instanceof HTMLInputElement))
      return;
    event.preventDefault();
    start();
  };
  const dropLabRules = (): void => {
    session.labRules = undefined;
    session.onChange();
  };

  return (
    <div class="title" onKeyDown={startOnEnter}>
      <div class="title-top">
        <div class="title-name">
          <h1 class="poster">
            <Icon name="dice" /> Seven Out <Icon name="dice" />
          </h1>
          <p class="tagline">
            {BATTLES.length} battles, {LIVES} lives, one chain of bonuses. Don’t roll a 7.
          </p>
        </div>
        <HeroChoice chosen={heroId} onChoose={setHeroId} />
      </div>
      {labRules && (
        <p class="lab-rules card-panel">
          <span>
            Rules from the Lab: <b>{labRules.name ?? 'unnamed'}</b>
          </span>
          <button type="button" class="button small" onClick={dropLabRules}>
            Use classic rules
          </button>
        </p>
      )}
      <div class="title-start">
        <label class="seed-field card-panel">
          Seed
          <input
            type="text"
            placeholder="random"
            autocomplete="off"
            autocapitalize="none"
            spellcheck={false}
            value={session.seed}
            onInput={({ currentTarget }) => (session.seed = currentTarget.value)}
          />
        </label>
        <GuardedButton
          session={session}
          class="button primary"
          first
          unavailable={!rulebook}
          onPress={start}
        >
          Start run
        </GuardedButton>
        {session.unfinishedRun && (
          <GuardedButton session={session} class="button" onPress={() => session.showTitle(false)}>
            Resume run
          </GuardedButton>
        )}
      </div>
    </div>
  );
}
