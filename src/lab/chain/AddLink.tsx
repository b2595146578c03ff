import type { JSX, RefObject } from 'preact';
import { useState } from 'preact/hooks';
import { builtInLinkTypes, type LinkType } from '../../rules/index.js';
import { Icon, linkIcon } from '../../ui/icons.js';
import { usualLabel } from './new-link.js';

interface Props {
  label: string;
  button: RefObject<HTMLButtonElement | null>;
  /** Returns why the link cannot be added, if it cannot. */
  onAdd: (type: LinkType) => string | undefined;
}

const reveal = (menu: Element | null): void => menu?.scrollIntoView({ block: 'nearest' });

export function AddLink({ label, button, onAdd }: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  const [problem, setProblem] = useState<string>();

  function add(type: LinkType): void {
    setProblem(onAdd(type));
    setOpen(false);
    button.current?.focus({ preventScroll: true });
  }

  return (
    <div class="add-link" data-no-drag>
      <button
        ref={button}
        type="button"
        class="add-button"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {label}
      </button>
      {open && (
        <div ref={reveal} class="link-types">
          {builtInLinkTypes.map((type) => (
            <button type="button" onClick={() => add(type)}>
              <Icon name={linkIcon(type.type)} />
              <b>{usualLabel(type)}</b> <span class="muted">{type.summary}</span>
            </button>
          ))}
        </div>
      )}
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
