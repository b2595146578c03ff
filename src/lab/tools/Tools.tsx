import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { HAS_GAME } from '../has-game.js';
import type { Changes as Found } from '../work/use-changes.js';
import { Buffs } from './buffs/Buffs.js';
import { Changes, ChangesBadge } from './changes/Changes.js';
import { useExamples } from './examples/example-entries.js';
import { Examples, FailingBadge } from './examples/Examples.js';
import { FilePanel } from './file/FilePanel.js';
import { Levels } from './levels/Levels.js';
import { Orders } from './orders/Orders.js';
import { Playtest } from './playtest/Playtest.js';
import { Sweep } from './sweep/Sweep.js';
import { firstTab, isUseful, tabsOf, type ToolName, type ToolProps } from './tab-names.js';
import { Tabs } from './Tabs.js';
import { FIRST_DICE } from './try-it/trip.js';
import { TryIt } from './try-it/TryIt.js';
import './tools.css';

export type { ToolName };

interface Props extends Omit<ToolProps, 'active'> {
  /** Undefined until the user has chosen one. */
  tool: ToolName | undefined;
  onTool: (tool: ToolName) => void;
  changes: Found;
  openFile: (file: File) => void;
}

export function Tools({ tool: chosen, onTool, changes, draft, openFile }: Props): JSX.Element {
  const tool = chosen ?? firstTab(draft.rulebook);
  const [showAll, setShowAll] = useState(false);
  const [dice, setDice] = useState(FIRST_DICE);
  const examples = useExamples(draft.rulebook);

  const all = tabsOf(draft.rulebook).filter((name) => HAS_GAME || name !== 'Playtest');
  const names = all.filter(
    (name) => showAll || name === tool || isUseful(name, draft, changes.edits.length > 0),
  );
  const firstHidden = all.find((name) => !names.includes(name));
  const propsOf = (name: ToolName): ToolProps => ({ draft, active: name === tool });

  function showMore(first: ToolName): void {
    setShowAll(true);
    onTool(first);
  }

  function tryExample(faces: readonly number[] | undefined): void {
    if (!faces) return onTool('Buffs');
    setDice({ ...dice, source: 'faces', faces: faces.join(' ') });
    onTool('Try it');
  }

  return (
    <section class="tools" aria-label="Tools">
      <Tabs
        names={names}
        selected={tool}
        onSelect={onTool}
        badges={{
          Examples: <FailingBadge checked={examples} />,
          Changes: <ChangesBadge changes={changes} />,
        }}
        onMore={firstHidden && (() => showMore(firstHidden))}
      />
      {/* A tab that is being worked in stays, whatever the work makes of the rules. */}
      <div
        id="lab-tool"
        class="panel tool"
        role="tabpanel"
        aria-label={tool}
        onFocusIn={() => onTool(tool)}
      >
        <Orders {...propsOf('Orders')} />
        <TryIt {...propsOf('Try it')} dice={dice} onDice={setDice} />
        {HAS_GAME && <Playtest {...propsOf('Playtest')} />}
        <Buffs {...propsOf('Buffs')} />
        <FilePanel {...propsOf('File')} openFile={openFile} />
        <Sweep {...propsOf('Sweep')} />
        <Examples {...propsOf('Examples')} checked={examples} onTry={tryExample} />
        <Changes {...propsOf('Changes')} changes={changes} />
        <Levels {...propsOf('Levels')} />
      </div>
    </section>
  );
}
