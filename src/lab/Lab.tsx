import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useReducer, useState } from 'preact/hooks';
import type { Rulebook } from '../rules/index.js';
import { FightPanel } from './answer/FightPanel.js';
import { Headline } from './answer/Headline.js';
import { Outcomes } from './answer/Outcomes.js';
import { ChainPanel } from './chain/ChainPanel.js';
import { readText } from './draft/read-text.js';
import type { DraftStore } from './draft/store.js';
import { useOpener } from './draft/use-opener.js';
import { Store } from './draft/use-store.js';
import { HAS_GAME } from './has-game.js';
import { Header } from './Header.js';
import { hasDice, isAllStats } from './links.js';
import { Names } from './Names.js';
import { Notices } from './Notices.js';
import { Tools, type ToolName } from './tools/Tools.js';
import { useAfterFrame, useFileDrop, useUndoKeys } from './use-page-events.js';
import { byFormula, DoubtfulFormulas } from './parts/Warning.js';
import { useAnswer } from './work/use-analysis.js';
import { useChanges } from './work/use-changes.js';

interface Props {
  store: DraftStore;
  /** More for the header, and for the notices under it. */
  extras?: () => { buttons: ComponentChildren; notices: ComponentChildren };
}

export function Lab({ store, extras }: Props): JSX.Element {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => {
    store.onChange = redraw;
    return () => (store.onChange = undefined);
  }, [store]);

  const [tool, setTool] = useState<ToolName | undefined>(
    !HAS_GAME && store.draft.lastGood ? 'File' : undefined,
  );
  // The order that a drag would make if it ended now.
  const [preview, setPreview] = useState<Rulebook>();
  const showTool = (name: ToolName): void => {
    setTool(name);
    requestAnimationFrame(() => {
      const tab = document.querySelector<HTMLElement>('.lab .tools [aria-selected=true]');
      tab?.focus({ preventScroll: true });
      tab?.closest('.tools')?.scrollIntoView({ block: 'nearest' });
    });
  };
  const { open, openFile, dialog } = useOpener(store, (rulebook) => {
    if (!rulebook) showTool('File');
    else if (isAllStats(rulebook)) setTool('Buffs');
  });
  const fileHovers = useFileDrop(openFile);
  useUndoKeys(store);

  const { draft } = store;
  const answer = useAnswer({ ...draft, rulebook: preview ?? draft.rulebook });
  const isChangesOpen = tool === 'Changes';
  // The answer mentions other fights only while this one pays as the baseline does.
  const changes = useChanges(
    draft,
    isChangesOpen || answer.result?.baseline?.direction === 0,
    isChangesOpen,
  );
  const late = useAfterFrame(
    useMemo(() => ({ draft, changes }), [draft, changes]),
    store.wasMove,
  );
  const tools = useMemo(
    () => <Tools {...late} tool={tool} onTool={setTool} openFile={openFile} />,
    [late, tool],
  );
  const { text } = draft.lastGood ?? draft;
  const warnings = useMemo(() => readText(text).warnings, [text]);
  const doubtful = useMemo(() => byFormula(warnings, draft.rulebook), [warnings]);
  const { buttons, notices } = extras?.() ?? {};
  const hasChart = hasDice(draft.rulebook);
  const hasFight = !isAllStats(draft.rulebook);
  // A field keeps the focus while another window has it.
  const onFocusOut = ({ target }: FocusEvent): unknown =>
    target === document.activeElement || store.endTyping();

  return (
    <Store.Provider value={store}>
      <div class="lab" onFocusOut={onFocusOut}>
        <Header store={store}>{buttons}</Header>
        {notices}
        <Notices store={store} />
        <DoubtfulFormulas.Provider value={doubtful}>
          <main class={!hasFight ? 'all-stats' : hasChart ? undefined : 'no-chart'}>
            <Names draft={draft} />
            <Headline
              answer={answer}
              draft={draft}
              changes={changes}
              onChanges={() => showTool('Changes')}
            />
            {hasFight && <FightPanel draft={draft} />}
            <ChainPanel
              draft={draft}
              answer={answer}
              editedLinks={changes.editedLinks}
              warnings={warnings}
              open={open}
              onLevels={() => showTool('Levels')}
              onFile={() => showTool('File')}
              onPreview={setPreview}
            />
            {hasChart && <Outcomes answer={answer} />}
            {tools}
            {fileHovers && <p class="drop-hint">Drop a rulebook to open it</p>}
            {dialog}
          </main>
        </DoubtfulFormulas.Provider>
      </div>
    </Store.Provider>
  );
}
