import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Rulebook } from '../../../rules/index.js';
import type { Draft } from '../../draft/draft.js';
import { editRules } from '../../draft/edit-rules.js';
import { NumberField } from '../../NumberField.js';
import { showSetup } from '../../setup/show-setup.js';
import { labelled } from '../../links.js';
import type { ToolProps } from '../tool-props.js';
import { canPace } from './pace-rules.js';
import { atLevel, stallOf } from './pace-words.js';
import { PaceAnswer } from './PaceAnswer.js';
import { PaceChart } from './PaceChart.js';
import { PaceNeeds } from './PaceNeeds.js';
import { BaselineNote, SampleNote } from './PaceNotes.js';
import { useCareers, type Careers } from './use-careers.js';
import './pace.css';

interface Props extends Careers {
  draft: Draft;
  /** The last level to show. Infinity follows the top one. */
  wanted: number;
  onWanted: (level: number) => void;
}

function Report({ draft, now, before, wanted, onWanted }: Props): JSX.Element {
  const { levels = [], typicalFight } = draft.rulebook;
  const jobs = typeof before === 'string' ? [now] : [now, before];
  const [report, baseline] = jobs.map(({ result }) => result);
  const topLevel = levels.length + 1;
  const goal = Math.min(wanted, topLevel);
  const stall = report && stallOf(report);
  const stale = jobs.some(({ busy, progress }) => busy && progress === undefined);

  return (
    <div class="stack" aria-busy={stale}>
      <div class="row pace-head">
        <NumberField
          label="To level"
          value={goal}
          min={2}
          max={topLevel}
          onChange={(level) => onWanted(level === topLevel ? Infinity : level)}
        />
        {report && (
          <PaceAnswer
            now={atLevel(report, goal)}
            baseline={baseline && { pace: atLevel(baseline, goal) }}
            same={before === 'same'}
            rough={jobs.some(({ busy }) => busy)}
          />
        )}
      </div>
      {!now.error && <SampleNote jobs={jobs} />}
      {now.error && (
        <p class="problem" role="alert">
          {labelled(now.error, draft.rulebook)}
        </p>
      )}
      {stall && (
        <p class="fades">
          <b class="problem">{stall}</b> A career ends when its fights pay next to nothing, or after
          100,000 of them.{' '}
          {typicalFight?.baseXp === undefined && 'The typical fight gives no base XP.'}
        </p>
      )}
      {report && <PaceChart now={report} baseline={baseline} goal={goal} />}
      <BaselineNote baseline={draft.baseline} before={before} />
      <div class="row pace-links">
        {(['Typical fight', 'Levels'] as const).map((part) => (
          <button type="button" class="link-button" onClick={() => showSetup(part)}>
            Edit the {part.toLowerCase()}
          </button>
        ))}
      </div>
    </div>
  );
}

export function Pace({ draft, change, active }: ToolProps): JSX.Element | null {
  const careers = useCareers(draft, active);
  const [wanted, setWanted] = useState(Infinity);
  const box = useRef<HTMLDivElement>(null);
  if (!active) return null;

  function add(parts: Partial<Rulebook>): void {
    // The button that was pressed is about to go.
    box.current?.focus();
    editRules(change, { ...draft.rulebook, ...parts });
  }

  return (
    <div ref={box} class="stack pace" tabIndex={-1}>
      {canPace(draft.rulebook) ? (
        <Report draft={draft} {...careers} wanted={wanted} onWanted={setWanted} />
      ) : (
        <PaceNeeds draft={draft} onAdd={add} />
      )}
    </div>
  );
}
