import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Button, LinkButton, once } from './Button.js';

interface Props<Row> {
  /** Such as "Step". */
  noun: string;
  addLabel: string;
  rows: readonly Row[];
  /** Undefined when there is none left to add. */
  fresh: Row | undefined;
  onChange: (rows: Row[]) => void;
  children: (row: Row, put: (row: Row) => void, index: number) => ComponentChildren;
}

/** The steps of a stat or the effects of a buff, in its form. */
export function Rows<Row>(props: Props<Row>): JSX.Element {
  const { noun, rows, fresh, onChange } = props;
  const addButton = useRef<HTMLButtonElement>(null);

  function add(): void {
    if (!fresh) return;
    onChange([...rows, fresh]);
    requestAnimationFrame(() =>
      addButton.current?.previousElementSibling?.querySelector('select')?.focus(),
    );
  }

  function remove(index: number): void {
    addButton.current?.focus();
    onChange(rows.toSpliced(index, 1));
  }

  return (
    <>
      {rows.map((row, index) => (
        <div key={index} class="wide form-row" role="group" aria-label={`${noun} ${index + 1}`}>
          {props.children(row, (next) => onChange(rows.with(index, next)), index)}
          <Button
            class="remove-row"
            aria-label={`Remove ${noun.toLowerCase()} ${index + 1}`}
            onClick={once(() => remove(index))}
          >
            ×
          </Button>
        </div>
      ))}
      <LinkButton buttonRef={addButton} class="wide" aria-disabled={!fresh} onClick={add}>
        {props.addLabel}
      </LinkButton>
    </>
  );
}
