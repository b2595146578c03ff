import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Changes as Found } from '../work/use-changes.js';
import { Buffs } from './buffs/Buffs.js';
import { Changes, ChangesBadge } from './changes/Changes.js';
import { Examples, FailingBadge } from './examples/Examples.js';
import { useExamples } from './examples/use-examples.js';
import { FilePanel } from './FilePanel.js';
import { Levels } from './levels/Levels.js';
import { Orders } from './Orders.js';
import { Playtest } from './Playtest.js';
import { Sweep } from './sweep/Sweep.js';
import { firstTab, isUseful, tabsOf, type ToolName } from './tab-names.js';
import { Tabs } from './Tabs.js';
import type { ToolProps } from './tool-props.js';
import { FIRST_DICE } from './trip.js';
import { TryIt } from './TryIt.js';
import './tools.css';

export type { ToolName };

interface Props extends Omit<ToolProps, 'active'> {
  /** Undefined until the user has chosen one. */
  tool: ToolName | undefined;
  onTool: (tool: ToolName) => void;
  changes: Found;
}

export function Tools({ tool: chosen, onTool, changes, ...shared }: Props): JSX.Element {
  const { draft } = shared;
  const tool = chosen ?? firstTab(draft.rulebook);
  const [showAll, setShowAll] = useState(false);
  const [dice, setDice] = useState(FIRST_DICE);
  const examples = useExamples(draft.rulebook);

  const all = tabsOf(draft.rulebook);
  const names = all.filter(
    (name) => showAll || name === tool || isUseful(name, draft, changes.edits.length > 0),
  );
  const firstHidden = all.find((name) => !names.includes(name));
  const propsOf = (name: ToolName): ToolProps => ({ ...shared, active: name === tool });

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
        <Playtest {...propsOf('Playtest')} />
        <Buffs {...propsOf('Buffs')} />
        <FilePanel {...propsOf('File')} />
        <Sweep {...propsOf('Sweep')} />
        <Examples {...propsOf('Examples')} checked={examples} onTry={tryExample} />
        <Changes {...propsOf('Changes')} changes={changes} />
        <Levels {...propsOf('Levels')} />
      </div>
    </section>
  );
}
