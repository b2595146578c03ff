import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { refusal, type Problems } from '../draft/edit-rules.js';
import { Kept } from '../Kept.js';
import { Refusal } from '../Refusal.js';
import type { FormProps } from './form-props.js';
import { clashes, followingFact, removed, renamed, type NamedSection } from './rename.js';

/** Stores the entry, under a new name if it was given one. */
export type Save = (name: string, entry: unknown, field?: string) => Problems;

interface Props extends FormProps {
  section: NamedSection;
  /** Such as "fact". */
  noun: string;
  fresh: unknown;
  noteOf: (name: string) => string;
  formOf: (name: string, save: Save) => ComponentChildren;
}

/** A formula names the entries of these alike. */
const SHARED: NamedSection[] = ['facts', 'values', 'stats'];

/** A game's facts, its tables or the like: a line for each, which opens for editing. */
export function NamedList(props: Props): JSX.Element {
  const { rulebook, edit, section, noun, fresh, noteOf, formOf } = props;
  const names = Object.keys(rulebook[section] ?? {});
  // By its place, since its name changes as it is typed.
  const [editing, setEditing] = useState<number>();
  const [refused, setRefused] = useState<{ rules: object; at?: string; problems: Problems }>();
  const list = useRef<HTMLUListElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);

  function attempt(problems: Problems, at?: string): boolean {
    setRefused({ rules: rulebook, at, problems });
    return problems.length === 0;
  }

  function add(): void {
    let count = names.length + 1;
    while (names.includes(noun + count) || isTaken(noun + count)) count += 1;
    if (!attempt(edit({ [section]: { ...rulebook[section], [noun + count]: fresh } }))) return;
    setEditing(names.length);
    requestAnimationFrame(() => list.current?.lastElementChild?.querySelector('input')?.select());
  }

  function remove(name: string): void {
    if (!attempt(edit(removed(rulebook, section, name)), name)) return;
    setEditing(undefined);
    addButton.current?.focus();
  }

  const refusalAt = (name?: string): JSX.Element | false =>
    refused?.rules === rulebook && refused.at === name && <Refusal problems={refused.problems} />;

  const isTaken = (name: string): boolean =>
    SHARED.some((each) => Object.hasOwn(rulebook[each] ?? {}, name));

  const saveOver =
    (old: string): Save =>
    (name, entry, field) => {
      if (name !== old && names.includes(name))
        return refusal(`There is a ${noun} called ${name} already.`);
      if (name !== old && SHARED.includes(section) && isTaken(name))
        return refusal(`There is a fact, a value or a stat called ${name} already.`);
      if (clashes(rulebook, section, old, name))
        return refusal(`${name} already means something else in a formula. Choose another name.`);
      const sections = renamed(rulebook, section, old, name);
      const entries = { ...(sections[section] as object), [name]: entry };
      const isFact =
        ['facts', 'stats'].includes(section) && Object.hasOwn(rulebook.facts ?? {}, old);
      return edit(
        { ...sections, [section]: entries },
        field && `${names.indexOf(old)}.${field}`,
        isFact && name !== old ? (draft) => followingFact(draft, old, name) : undefined,
      );
    };

  return (
    <>
      <ul ref={list} class="named">
        {names.map((name, index) => (
          <li key={index}>
            <code>{name}</code>
            <span class="muted">{noteOf(name)}</span>
            <button
              type="button"
              class="button small"
              aria-label={`Edit the ${noun} ${name}`}
              aria-expanded={index === editing}
              onClick={() => setEditing(index === editing ? undefined : index)}
            >
              Edit
            </button>
            <Kept open={index === editing}>
              <div class="named-form" role="group" aria-label={`The ${noun} ${name}`}>
                {formOf(name, saveOver(name))}
                <button type="button" class="button small danger" onClick={() => remove(name)}>
                  Remove the {noun}
                </button>
                {refusalAt(name)}
              </div>
            </Kept>
          </li>
        ))}
      </ul>
      {refusalAt()}
      <button ref={addButton} type="button" class="add-button" onClick={add}>
        Add a {noun}
      </button>
    </>
  );
}
