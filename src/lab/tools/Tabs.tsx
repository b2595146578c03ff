import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { LinkButton } from '../parts/Button.js';
import './tabs.css';

interface Props<Name extends string> {
  names: readonly Name[];
  selected: Name;
  onSelect: (name: Name) => void;
  badges: Partial<Record<Name, ComponentChildren>>;
  /** Shows the tabs that are left out, if any are. */
  onMore: (() => void) | undefined;
}

/** As many as fit one row on a phone. */
const ONE_ROW = 5;

export function Tabs<Name extends string>(props: Props<Name>): JSX.Element {
  const { names, selected, onSelect, badges, onMore } = props;
  const list = useRef<HTMLDivElement>(null);
  const shown = useRef(selected);

  // The control that chose another tab may have gone with the old one, and taken the focus along.
  useLayoutEffect(() => {
    if (shown.current !== selected && document.activeElement === document.body) {
      list.current
        ?.querySelector<HTMLElement>('[aria-selected=true]')
        ?.focus({ preventScroll: true });
    }
    shown.current = selected;
  });

  function onKeyDown(event: KeyboardEvent): void {
    const index = names.indexOf(selected);
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = (target + names.length) % names.length;
    onSelect(names[next] ?? selected);
    list.current?.querySelectorAll('button')[next]?.focus();
  }

  return (
    <div class={names.length > ONE_ROW ? 'tab-bar many-tabs' : 'tab-bar'}>
      <div ref={list} class="tabs" role="tablist" aria-label="Tools" onKeyDown={onKeyDown}>
        {names.map((name) => (
          <button
            key={name}
            type="button"
            role="tab"
            aria-selected={name === selected}
            aria-controls="lab-tool"
            tabIndex={name === selected ? 0 : -1}
            onClick={() => onSelect(name)}
          >
            {name}
            {badges[name]}
          </button>
        ))}
      </div>
      {onMore && (
        <LinkButton aria-label="More tools" onClick={onMore}>
          More
        </LinkButton>
      )}
    </div>
  );
}
