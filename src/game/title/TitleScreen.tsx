import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { HEROES, LIVES, whyUnplayable, type Table } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { GuardedButton } from '../frame/GuardedButton.js';
import type { Session } from '../session/session.js';
import { HeroChoice } from './HeroChoice.js';
import { LabRules } from './LabRules.js';
import { dailySeed, randomSeed } from './seeds.js';
import { TableChoice } from './TableChoice.js';
import './title.css';

export function TitleScreen({ session }: { session: Session }): JSX.Element {
  const [heroId, setHeroId] = useState(
    (HEROES.find(({ id }) => id === session.slot.value?.heroId) ?? HEROES[0])?.id ?? '',
  );
  const { setup } = session;
  const { table, labRules, rulebook } = setup;
  const fault = rulebook && whyUnplayable(rulebook);
  const playable = rulebook && !fault;
  const records = (session.records.value ?? []).filter(({ tableId }) => tableId === table.id);

  const start = (seed: string): void => {
    if (playable) session.start({ tableId: table.id, seed, heroId, rulebook });
  };
  const startAsTyped = (): void => start(setup.seed.trim() || randomSeed());
  const startOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing || !(event.target instanceof HTMLInputElement))
      return;
    event.preventDefault();
    startAsTyped();
  };
  const dropLabRules = (): void => {
    setup.useLabRules();
    session.onChange();
  };
  const chooseTable = (chosen: Table): void => {
    setup.table = chosen;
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
            {table.stages.length} battles, {LIVES} lives, one chain of bonuses. Don’t roll a 7.
          </p>
        </div>
        {labRules ? (
          <LabRules rulebook={labRules} onDrop={dropLabRules} />
        ) : (
          <TableChoice chosen={table} onChoose={chooseTable} />
        )}
        {fault && (
          <p class="notice" role="alert">
            {fault}
          </p>
        )}
        <HeroChoice
          table={table}
          chosen={heroId}
          onChoose={setHeroId}
          records={labRules ? [] : records}
        />
      </div>
      <div class="title-start">
        <label class="seed-field card-panel">
          Seed
          <input
            type="text"
            placeholder="random"
            autocomplete="off"
            autocapitalize="none"
            spellcheck={false}
            value={setup.seed}
            onInput={({ currentTarget }) => (setup.seed = currentTarget.value)}
          />
        </label>
        <GuardedButton
          session={session}
          class="button primary"
          first
          unavailable={!playable}
          onPress={startAsTyped}
        >
          Start run
        </GuardedButton>
        <GuardedButton
          session={session}
          class="button"
          title="Today’s seed, the same for everyone"
          unavailable={!playable}
          onPress={() => start(dailySeed())}
        >
          Daily run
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
