import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Rulebook } from '../../rules/index.js';
import { adjusts } from '../links.js';
import { Buffs } from './buffs/Buffs.js';
import { Examples, FailingBadge } from './examples/Examples.js';
import { useExamples } from './examples/use-examples.js';
import { FilePanel } from './FilePanel.js';
import { Orders } from './Orders.js';
import { Pace } from './pace/Pace.js';
import { Playtest } from './Playtest.js';
import { Sweep } from './sweep/Sweep.js';
import { Tabs } from './Tabs.js';
import type { ToolProps } from './tool-props.js';
import { FIRST_DICE } from './trip.js';
import { TryIt } from './TryIt.js';
import './tools.css';

const ALWAYS = ['Orders', 'Try it', 'Playtest', 'Buffs', 'File'] as const;

/** These wait behind More until the rules have a use for them. */
const WHEN_USED = {
  Sweep: (rules: Rulebook) => Boolean(rules.facts ?? rules.tables) || adjusts(rules),
  Pace: (rules: Rulebook) => Boolean(rules.typicalFight ?? rules.curve),
  Examples: (rules: Rulebook) => Boolean(rules.examples?.length),
};

type Extra = keyof typeof WHEN_USED;
export type ToolName = (typeof ALWAYS)[number] | Extra;
const EXTRAS = Object.keys(WHEN_USED) as Extra[];

interface Props extends Omit<ToolProps, 'active'> {
  tool: ToolName;
  onTool: (tool: ToolName) => void;
}

export function Tools({ tool, onTool, ...shared }: Props): JSX.Element {
  const { rulebook } = shared.draft;
  const [showAll, setShowAll] = useState(false);
  const [dice, setDice] = useState(FIRST_DICE);
  const examples = useExamples(rulebook);

  const extras = EXTRAS.filter((name) => showAll || name === tool || WHEN_USED[name](rulebook));
  const firstHidden = EXTRAS.find((name) => !extras.includes(name));
  const propsOf = (name: ToolName): ToolProps => ({ ...shared, active: name === tool });

  function showMore(first: Extra): void {
    setShowAll(true);
    onTool(first);
  }

  function tryFaces(faces: readonly number[]): void {
    setDice({ ...dice, source: 'faces', faces: faces.join(' ') });
    onTool('Try it');
  }

  return (
    <section class="tools" aria-label="Tools">
      <Tabs
        names={[...ALWAYS, ...extras]}
        selected={tool}
        onSelect={onTool}
        badges={{ Examples: <FailingBadge checked={examples} /> }}
        onMore={firstHidden && (() => showMore(firstHidden))}
      />
      <div id="lab-tool" class="panel tool" role="tabpanel" aria-label={tool}>
        <Orders {...propsOf('Orders')} />
        <TryIt {...propsOf('Try it')} dice={dice} onDice={setDice} />
        <Playtest {...propsOf('Playtest')} />
        <Buffs {...propsOf('Buffs')} />
        <FilePanel {...propsOf('File')} />
        <Sweep {...propsOf('Sweep')} />
        <Pace {...propsOf('Pace')} />
        <Examples {...propsOf('Examples')} checked={examples} onTry={tryFaces} />
      </div>
    </section>
  );
}
