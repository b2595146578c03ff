import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { checkRulebook, type Rulebook } from '../../rules/index.js';
import { useStore } from '../draft/use-store.js';
import { LinkButton } from '../parts/Button.js';
import { Choice } from '../parts/fields/Choice.js';
import type { Draft } from '../draft/draft.js';
import type { Problems } from '../draft/problems.js';
import type { Open } from '../draft/use-opener.js';
import {
  adjusts,
  dealsInTotals,
  editList,
  hasDice,
  isAnotherGame,
  keyOf,
  wordingOf,
} from '../links.js';
import { linkAt, placeOf } from '../draft/problems.js';
import { Setup } from '../setup/Setup.js';
import { showSetup } from '../parts/show-setup.js';
import { Warning } from '../parts/Warning.js';
import { useAudit } from '../work/use-analysis.js';
import type { JobState } from '../work/use-job.js';
import type { ChainView } from './chain-view.js';
import { LinkList, PAGE } from './LinkList.js';
import { Presets } from './Presets.js';
import './chain.css';

interface Props {
  draft: Draft;
  answer: JobState<'answer'>;
  editedLinks: ChainView['editedLinks'];
  warnings: Problems;
  open: Open;
  onLevels: () => void;
  onFile: () => void;
  onPreview: (rulebook: Rulebook | undefined) => void;
}

/** Game setup stands below a chain of at most this many cards, and above any other. */
const SHORT_CHAIN = 3;

const HINTS = {
  first: 'Asked from the top: the first to pay ends the chain.',
  stack: 'Asked from the top: each has its turn, until a stop.',
};

/** The others are counted, and listed under File. */
const MAX_WARNINGS = 2;

function byLink<Item>(items: readonly Item[], keyFor: (item: Item) => string): Map<string, Item[]> {
  const map = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyFor(item);
    map.set(key, [...(map.get(key) ?? []), item]);
  }
  return map;
}

function Hint({ rulebook }: { rulebook: Rulebook }): JSX.Element {
  if (rulebook.chain.length === 0) {
    return (
      <p class="hint">
        No links yet, so a fight pays only its base XP.{' '}
        {Object.keys(rulebook.facts ?? {}).length === 0 && (
          <>
            <LinkButton onClick={() => showSetup('Facts')}>Name your game’s facts</LinkButton>, such
            as the enemy’s tier, and{' '}
            <LinkButton onClick={() => showSetup('Tables')}>its tables</LinkButton>. Then add links
            that use them.
          </>
        )}
      </p>
    );
  }
  return (
    <p class="hint">
      <b>Drag a card to reorder.</b> {HINTS[rulebook.mode]}
      {rulebook.mode === 'first' &&
        adjusts(rulebook) &&
        ' To multiply or cap what other links pay, choose Stack.'}
    </p>
  );
}

export function ChainPanel(props: Props): JSX.Element {
  const { draft, answer, editedLinks, warnings, open, onLevels, onFile, onPreview } = props;
  const { rulebook } = draft;
  const store = useStore();
  const [editing, setEditing] = useState<string>();
  const wording = wordingOf(rulebook);
  // Findings change the height of cards, which would make a drag jump, so they wait for the drop.
  const audit = useAudit(rulebook);

  const view: ChainView = {
    rulebook,
    wording,
    findings: byLink(audit.result ?? [], ({ path }) => keyOf(path)),
    warnings: byLink(warnings, (warning) => linkAt(warning, rulebook) ?? ''),
    answer: answer.result,
    hasDice: hasDice(rulebook),
    editedLinks,
    editing,
    setEditing,
    foldGroups: wording.size > PAGE,
    edit: (path, edit) => store.edit({ chain: editList(rulebook.chain, path, edit) }),
    preview: (path, edit) =>
      onPreview(
        edit && checkRulebook({ ...rulebook, chain: editList(rulebook.chain, path, edit) }),
      ),
  };

  const cardless = view.warnings.get('') ?? [];
  const isShort = wording.size <= SHORT_CHAIN && !isAnotherGame(rulebook);

  return (
    <section
      class={`panel chain ${isShort ? 'short' : ''} ${dealsInTotals(rulebook) ? 'totals' : ''}`}
      aria-labelledby="lab-chain"
      aria-busy={answer.busy || audit.busy}
    >
      <div class="panel-head">
        <h2 id="lab-chain">The chain</h2>
        <Choice
          label="Mode"
          value={rulebook.mode}
          options={[
            ['first', 'First pays'],
            ['stack', 'Stack'],
          ]}
          onChange={(mode) => store.edit({ mode })}
        />
      </div>
      <Setup rulebook={rulebook} onLevels={onLevels} />
      {cardless.slice(0, MAX_WARNINGS).map((warning) => (
        <Warning warning={warning} place={placeOf(warning, rulebook)} />
      ))}
      {cardless.length > MAX_WARNINGS && (
        <LinkButton onClick={onFile}>See all {warnings.length} warnings under File</LinkButton>
      )}
      <Hint rulebook={rulebook} />
      {audit.error && <p class="problem">{audit.error}</p>}
      <LinkList links={rulebook.chain} path={[]} view={view} />
      <Presets open={open} />
    </section>
  );
}
