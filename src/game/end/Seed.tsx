import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';

export function Seed({ seed }: { seed: string }): JSX.Element {
  const text = useRef<HTMLElement>(null);
  const [report, setReport] = useState('');
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(seed);
      setReport('Copied');
    } catch {
      if (text.current) getSelection()?.selectAllChildren(text.current);
      setReport('Selected: copy it by hand');
    }
  };
  return (
    <p class="end-seed">
      <span>
        Seed: <b ref={text}>{seed}</b>
      </span>
      <span role="status">{report}</span>
      <button type="button" class="button small" onClick={() => void copy()}>
        Copy seed
      </button>
    </p>
  );
}
