import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Buffs } from './Buffs.js';
import { FilePanel } from './FilePanel.js';
import { Orders } from './Orders.js';
import { Playtest } from './Playtest.js';
import type { ToolProps } from './tool-props.js';
import { TryIt } from './TryIt.js';
import './tools.css';

const TOOLS = { Orders, 'Try it': TryIt, Playtest, Buffs, File: FilePanel };
export type ToolName = keyof typeof TOOLS;
const NAMES = Object.keys(TOOLS) as ToolName[];

interface Props extends Omit<ToolProps, 'active'> {
  tool: ToolName;
  onTool: (tool: ToolName) => void;
}

export function Tools({ tool, onTool, ...shared }: Props): JSX.Element {
  const tabs = useRef<HTMLDivElement>(null);
  const index = NAMES.indexOf(tool);

  function onKeyDown(event: KeyboardEvent): void {
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = (target + NAMES.length) % NAMES.length;
    onTool(NAMES[next] ?? tool);
    tabs.current?.querySelectorAll('button')[next]?.focus();
  }

  return (
    <section class="tools" aria-label="Tools">
      <div ref={tabs} class="tabs" role="tablist" aria-label="Tools" onKeyDown={onKeyDown}>
        {NAMES.map((name) => (
          <button
            type="button"
            role="tab"
            aria-selected={name === tool}
            aria-controls="lab-tool"
            tabIndex={name === tool ? 0 : -1}
            onClick={() => onTool(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div id="lab-tool" class="panel tool" role="tabpanel" aria-label={tool}>
        {Object.entries(TOOLS).map(([name, Tool]) => (
          <Tool key={name} {...shared} active={name === tool} />
        ))}
      </div>
    </section>
  );
}
