import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { fightOf, type Example } from '../../../rules/index.js';
import { editRules, type Problems } from '../../draft/edit-rules.js';
import { fightFrom } from '../../draft/fight.js';
import type { JobState } from '../../work/use-job.js';
import { counted, inFull } from '../numbers.js';
import type { ToolProps } from '../tool-props.js';
import { ExampleRow } from './ExampleRow.js';
import './examples.css';

interface Checked {
  checked: JobState<'examples'>;
}

interface Props extends ToolProps, Checked {
  /** Opens Try it with these faces. */
  onTry: (faces: readonly number[]) => void;
}

const PAGE = 20;

const failures = ({ result = [] }: Checked['checked']): number =>
  result.filter(({ passed }) => !passed).length;

/** On the tab, so that an edit which breaks an example is seen from any tool. */
export function FailingBadge({ checked }: Checked): JSX.Element | null {
  const count = failures(checked);
  if (count === 0) return null;
  return (
    <span class="tag failing">
      <span class="visually-hidden">, </span>
      {count}
      <span class="visually-hidden"> failing</span>
    </span>
  );
}

function summaryOf(count: number, checked: Checked['checked']): string {
  if (count === 0) return 'No examples yet.';
  if (!checked.result) return checked.error ?? 'Running the examples…';
  const failing = failures(checked);
  if (failing === 0)
    return count === 1 ? 'The example passes.' : `All ${inFull(count)} examples pass.`;
  return `${inFull(failing)} of ${counted(count, 'example')} ${failing === 1 ? 'fails' : 'fail'}.`;
}

export function Examples({ draft, change, active, checked, onTry }: Props): JSX.Element | null {
  const [limit, setLimit] = useState(PAGE);
  const summary = useRef<HTMLParagraphElement>(null);
  if (!active) return null;

  const { rulebook } = draft;
  const { examples = [] } = rulebook;
  // The worker's last answer still lines up with the list, unless an example came or went.
  const results = checked.result?.length === examples.length ? checked.result : undefined;
  // A failure far down a long list must not go unseen.
  const failing = examples.flatMap((_, index) => (results?.[index]?.passed === false ? index : []));
  const shown = new Set([...examples.slice(0, limit).keys(), ...failing.slice(0, limit)]);

  const setExamples = (next: readonly Example[], typing?: string): Problems =>
    editRules(change, { ...rulebook, examples: next.length > 0 ? next : undefined }, typing);

  function tryOut({ given, rolls = [] }: Example): void {
    change({ fight: fightFrom(...fightOf(given), rulebook) });
    onTry(rolls);
  }

  function remove(index: number): void {
    summary.current?.focus();
    setExamples(examples.toSpliced(index, 1));
  }

  return (
    <div class="stack" aria-busy={checked.busy}>
      <p ref={summary} class="examples-summary" role="status" tabIndex={-1}>
        {summaryOf(examples.length, { ...checked, result: results })}
      </p>
      <ul class="examples" aria-label="Examples" hidden={examples.length === 0}>
        {examples.map(
          (example, index) =>
            shown.has(index) && (
              <ExampleRow
                key={index}
                example={example}
                result={results?.[index]}
                rulebook={rulebook}
                onChange={(changes, typing) =>
                  setExamples(
                    examples.with(index, { ...example, ...changes }),
                    typing && `example ${index} ${typing}`,
                  )
                }
                onTry={() => tryOut(example)}
                onRemove={() => remove(index)}
              />
            ),
        )}
      </ul>
      {shown.size < examples.length && (
        <button type="button" class="link-button" onClick={() => setLimit(limit + 5 * PAGE)}>
          Show more examples ({inFull(examples.length - shown.size)} left)
        </button>
      )}
      <p class="muted examples-hint">
        An example is a fight and all that it must pay, base XP included. To add one, press Save as
        example under Try it. <code>xp-chain check</code> runs them too.
      </p>
    </div>
  );
}
