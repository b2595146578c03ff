import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Rulebook } from '../../rules/index.js';
import { placeProblems } from '../draft/problems.js';
import { refusal, type Problems } from '../draft/problems.js';
import { rename } from '../draft/rename/rename.js';
import { useStore } from '../draft/use-store.js';
import { Button } from './Button.js';
import { Kept } from './Kept.js';
import { Refusal } from './Refusal.js';
import { clashes, removed, type NamedSection, type Sections } from '../draft/rename/entries.js';
import { useKeys } from './use-keys.js';

/** What the form of one entry is given. */
export interface EntryProps {
  rulebook: Rulebook;
  name: string;
  /** Stores the entry, under a new name if it was given one. */
  save: (name: string, entry: unknown) => Problems;
}

interface Props<Entry> {
  rulebook: Rulebook;
  section: NamedSection;
  /** Such as "fact". */
  noun: string;
  fresh: unknown;
  noteOf: (entry: Entry) => string;
  /** What else must change with an entry. */
  complete?: (sections: Sections) => Sections;
  Fields: (props: EntryProps) => JSX.Element;
}

/** A formula names the entries of these alike. */
const SHARED: NamedSection[] = ['facts', 'values', 'stats'];

/** A game's facts, its tables or the like: a line for each, which opens for editing. */
export function NamedList<Entry>(props: Props<Entry>): JSX.Element {
  const { rulebook, section, noun, fresh, noteOf, Fields, complete } = props;
  const store = useStore();
  const names = Object.keys(rulebook[section] ?? {});
  const { keyOf, follow } = useKeys(names);
  // On its way, a name may be a number, which an object lists first. A row that moved would lose the focus.
  const order = useRef<string[]>([]);
  if (!store.isTyping) order.current = names.map(keyOf);
  names.sort((a, b) => order.current.indexOf(keyOf(a)) - order.current.indexOf(keyOf(b)));
  const [editing, setEditing] = useState<string>();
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
    if (!attempt(store.edit({ [section]: { ...rulebook[section], [noun + count]: fresh } })))
      return;
    setEditing(keyOf(noun + count));
    requestAnimationFrame(() => list.current?.lastElementChild?.querySelector('input')?.select());
  }

  function remove(name: string): void {
    const problems = placeProblems(store.edit(removed(rulebook, section, name)), [], rulebook);
    if (!attempt(problems, name)) return;
    setEditing(undefined);
    addButton.current?.focus();
  }

  const refusalAt = (name?: string): JSX.Element | false =>
    refused?.rules === rulebook && refused.at === name && <Refusal problems={refused.problems} />;

  const isTaken = (name: string): boolean =>
    SHARED.some((each) => Object.hasOwn(rulebook[each] ?? {}, name));

  const saveOver =
    (old: string): EntryProps['save'] =>
    (name, entry) => {
      if (name !== old && names.includes(name))
        return refusal(`There is a ${noun} called ${name} already.`);
      if (name !== old && SHARED.includes(section) && isTaken(name))
        return refusal(`There is a fact, a value or a stat called ${name} already.`);
      if (clashes(rulebook, section, old, name))
        return refusal(`${name} already means something else in a formula. Choose another name.`);
      const [renamed, along] = rename(store.draft, section, old, name);
      const sections = {
        ...renamed,
        [section]: { ...(renamed[section] as object), [name]: entry },
      };
      follow(old, name);
      return placeProblems(
        store.edit(complete?.(sections) ?? sections, along),
        [section],
        rulebook,
      );
    };

  return (
    <>
      <ul ref={list} class="named">
        {names.map((name) => (
          <li key={keyOf(name)}>
            <code>{name}</code>
            <span class="muted">{noteOf(rulebook[section]?.[name] as Entry)}</span>
            <Button
              aria-label={`Edit the ${noun} ${name}`}
              aria-expanded={keyOf(name) === editing}
              onClick={() => setEditing(keyOf(name) === editing ? undefined : keyOf(name))}
            >
              Edit
            </Button>
            <Kept open={keyOf(name) === editing}>
              <div class="named-form" role="group" aria-label={`The ${noun} ${name}`}>
                <Fields rulebook={rulebook} name={name} save={saveOver(name)} />
                <Button class="danger" onClick={() => remove(name)}>
                  Remove the {noun}
                </Button>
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
