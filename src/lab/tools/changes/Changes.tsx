import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { reviewMarkdown, type Section } from '../../../rules/internal.js';
import { useStore } from '../../draft/use-store.js';
import { LinkButton } from '../../parts/Button.js';
import { CopyButton } from '../../parts/CopyButton.js';
import { fightOfGiven } from '../../draft/fight.js';
import { namesOf } from '../../draft/names.js';
import type { Facts } from '../../facts.js';
import type { Changes as Found } from '../../work/use-changes.js';
import { counted } from '../../parts/numbers.js';
import { Sheet } from '../../parts/sheet/Sheet.js';
import type { Table } from '../../parts/sheet/table.js';
import type { ToolProps } from '../tab-names.js';
import './changes.css';

interface PartProps {
  section: Section;
  copied: Omit<Table, 'caption'> | undefined;
  isLoaded: (given: Facts) => boolean;
  onLoad: (given: Facts) => void;
}

const MAX_EDITS = 8;

function Part({
  section: { key, title, lines, head, rows },
  copied,
  isLoaded,
  onLoad,
}: PartProps): JSX.Element {
  function nameOf(index: number): JSX.Element | undefined {
    const { given, cells = [] } = rows[index] ?? {};
    return (
      given && (
        <LinkButton
          title="Make this the fight"
          aria-pressed={isLoaded(given)}
          onClick={() => onLoad(given)}
        >
          {cells[0]}
        </LinkButton>
      )
    );
  }

  return (
    <div class={`${key}-changed`}>
      {rows.length === 0 && key !== 'notes' && <h3>{title}</h3>}
      {lines.map((line) => (
        <p>{line}</p>
      ))}
      {rows.length > 0 && (
        <Sheet
          caption={title}
          heads={head}
          rows={rows.map(({ cells }) => cells)}
          copied={copied}
          nameOf={nameOf}
        />
      )}
    </div>
  );
}

export function ChangesBadge({ changes: { edits } }: { changes: Found }): JSX.Element | null {
  if (edits.length === 0) return null;
  return (
    <span class="tag count">
      <span class="visually-hidden">, </span>
      {edits.length}
      <span class="visually-hidden"> {edits.length === 1 ? 'edit' : 'edits'}</span>
    </span>
  );
}

export function Changes({
  draft,
  active,
  changes,
}: ToolProps & { changes: Found }): JSX.Element | null {
  const { change } = useStore();
  const [limit, setLimit] = useState(MAX_EDITS);
  if (!active) return null;
  const { edits, review, busy, error } = changes;
  const against = <b>{namesOf(draft).baseline}</b>;
  if (edits.length === 0) {
    return (
      <p class="muted">
        These rules mean the same as the baseline, {against}. Change one, and this shows which
        fights, levels and stats win or lose by it.
      </p>
    );
  }

  const fightOf = (given: Facts): ToolProps['draft']['fight'] =>
    fightOfGiven(given, draft.rulebook, draft.baseline);
  const isLoaded = (given: Facts): boolean =>
    JSON.stringify(fightOf(given)) === JSON.stringify(draft.fight);

  return (
    <div class="stack changes" aria-busy={busy}>
      <p class="changes-verdict fades" role="status" aria-busy={busy}>
        {error ? (
          <span class="problem">{error}</span>
        ) : (
          (review?.verdict ?? 'Comparing the fights…')
        )}
      </p>
      <div class="row">
        <p class="muted grow">
          Against the baseline, {against}.{review && busy && ' Comparing again…'}
        </p>
        {review && !busy && (
          <CopyButton
            label="Copy as Markdown"
            boxLabel="The review in Markdown"
            rows={6}
            text={() => reviewMarkdown(review)}
            inputs={[review]}
          />
        )}
      </div>
      <ol aria-label="Edits">
        {edits.slice(0, limit).map(({ text }) => (
          <li>{text}</li>
        ))}
      </ol>
      {edits.length > limit && (
        <LinkButton onClick={() => setLimit(10 * limit)}>
          Show more ({counted(edits.length - limit, 'edit')} left)
        </LinkButton>
      )}
      <div class="stack fades">
        {review?.sections.map(
          (section) =>
            section.key !== 'edits' && (
              <Part
                key={section.key}
                section={section}
                copied={changes.figures?.[section.key]}
                isLoaded={isLoaded}
                onLoad={(given) => change({ fight: fightOf(given) })}
              />
            ),
        )}
      </div>
    </div>
  );
}
