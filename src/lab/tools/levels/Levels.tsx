import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Rulebook } from '../../../rules/index.js';
import { placeProblems } from '../../draft/problems.js';
import { useStore } from '../../draft/use-store.js';
import { Sheet } from '../../parts/sheet/Sheet.js';
import type { ToolProps } from '../tab-names.js';
import { CurveForm, type SetLevels } from './CurveForm.js';
import { ExistingCharacters } from './ExistingCharacters.js';
import { LevelNeeds } from './LevelNeeds.js';
import { levelsTable } from './levels-view.js';
import { LevelsChart } from './LevelsChart.js';
import { PasteLevels } from './PasteLevels.js';
import { ScaleLevels } from './ScaleLevels.js';
import { hasCareers, useLevelRows } from './use-level-rows.js';
import './levels.css';

export function Levels({ draft, active }: ToolProps): JSX.Element | null {
  const { edit } = useStore();
  const { rulebook } = draft;
  const sides = useLevelRows(draft, active);
  const { now, before } = sides;
  const box = useRef<HTMLDivElement>(null);
  // A move of a card draws the Lab again, and must not wait for these rows.
  const sheet = useMemo(
    () => <Sheet {...levelsTable(now.rows, before?.rows)} />,
    [now.rows, before?.rows],
  );
  const opened = useRef(false);
  if (!(opened.current ||= active)) return null;

  const setLevels: SetLevels = ({ levels, curve }) =>
    placeProblems(edit({ levels, curve }), ['levels', 'curve'], rulebook);

  function add(parts: Partial<Rulebook>): void {
    // The button that was pressed is about to go.
    box.current?.focus();
    edit(parts);
  }

  // In the background the forms stay, since they may hold a paste or a list that is not in force.
  return (
    <div ref={box} class="stack levels" tabIndex={-1} hidden={!active}>
      {active && rulebook.levels && <LevelsChart draft={draft} {...sides} />}
      {active && !hasCareers(rulebook) && <LevelNeeds draft={draft} onAdd={add} />}
      <section class="stack tool-part" aria-label="The curve">
        <h3>The curve</h3>
        <CurveForm rulebook={rulebook} setLevels={setLevels} />
        {active && hasCareers(rulebook) && (
          <ScaleLevels rulebook={rulebook} rows={now.rows} setLevels={setLevels} />
        )}
        <PasteLevels inForce={rulebook.levels} setLevels={setLevels} />
      </section>
      {active && <ExistingCharacters draft={draft} />}
      {active && rulebook.levels && <div class="tool-part">{sheet}</div>}
    </div>
  );
}
