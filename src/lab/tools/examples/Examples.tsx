import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Problems } from '../../draft/problems.js';
import { useStore } from '../../draft/use-store.js';
import { LinkButton } from '../../parts/Button.js';
import { counted, inFull } from '../../parts/numbers.js';
import type { ToolProps } from '../tab-names.js';
import type { Checked, Entry } from './example-entries.js';
import { ExampleRow } from './ExampleRow.js';
import './examples.css';

interface Props extends ToolProps {
  checked: Checked;
  /** Opens Try it with these faces or, for a buff example, Buffs. */
  onTry: (faces: readonly number[] | undefined) => void;
}

const PAGE = 20;

const failuresIn = ({ entries }: Checked): Entry[] =>
  entries.filter(({ passed }) => passed === false);

/** On the tab, so that an edit which breaks an example is seen from any tool. */
export function FailingBadge({ checked }: { checked: Checked }): JSX.Element | null {
  const count = failuresIn(checked).length;
  if (count === 0) return null;
  return (
    <span class="tag failing">
      <span class="visually-hidden">, </span>
      {count}
      <span class="visually-hidden"> failing</span>
    </span>
  );
}

function summaryOf(checked: Checked): string {
  const [count, failing] = [checked.entries.length, failuresIn(checked).length];
  if (count === 0) return 'No examples yet.';
  if (checked.entries[0]?.passed === undefined) return checked.error ?? 'Running the examples…';
  if (failing === 0)
    return count === 1 ? 'The example passes.' : `All ${inFull(count)} examples pass.`;
  return `${inFull(failing)} of ${counted(count, 'example')} ${failing === 1 ? 'fails' : 'fail'}.`;
}

export function Examples({ draft, active, checked, onTry }: Props): JSX.Element | null {
  const store = useStore();
  const [limit, setLimit] = useState(PAGE);
  const summary = useRef<HTMLParagraphElement>(null);
  if (!active) return null;

  const { rulebook } = draft;
  const { entries } = checked;
  // A failure far down a long list must not go unseen.
  const shown = new Set([...entries.slice(0, limit), ...failuresIn(checked).slice(0, limit)]);

  /** Without `changes`, removes it. */
  function edit({ section, index }: Entry, changes?: object): Problems {
    const all: readonly object[] = rulebook[section] ?? [];
    const next = changes ? all.with(index, { ...all[index], ...changes }) : all.toSpliced(index, 1);
    return store.edit({ [section]: next.length > 0 ? next : undefined });
  }

  function tryOut(entry: Entry): void {
    store.change(entry.loaded());
    onTry(entry.rolls);
  }

  function remove(entry: Entry): void {
    summary.current?.focus();
    edit(entry);
  }

  return (
    <div class="stack" aria-busy={checked.busy}>
      <p ref={summary} class="examples-summary" role="status" tabIndex={-1}>
        {summaryOf(checked)}
      </p>
      <ul class="examples" aria-label="Examples" hidden={entries.length === 0}>
        {entries.map(
          (entry) =>
            shown.has(entry) && (
              <ExampleRow
                key={entry.section + entry.index}
                example={entry}
                onChange={(changes) => edit(entry, changes)}
                onTry={() => tryOut(entry)}
                onRemove={() => remove(entry)}
              />
            ),
        )}
      </ul>
      {shown.size < entries.length && (
        <LinkButton onClick={() => setLimit(limit + 5 * PAGE)}>
          Show more examples ({inFull(entries.length - shown.size)} left)
        </LinkButton>
      )}
      <p class="muted examples-hint">
        An example is a fight and all that it must pay, base XP included, or a creature with buffs
        and the stats that it must have. To add one, press Save as example under Try it or Buffs.{' '}
        <code>xp-chain check</code> runs them too.
      </p>
    </div>
  );
}
