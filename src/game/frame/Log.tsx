import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { LogLine } from '../../arena/index.js';

/**
 * Every line is in the page at once, for screen readers. The last `spoilers` take up no room until
 * the animation reaches them.
 */
export function Log({ lines, spoilers }: { lines: LogLine[]; spoilers: number }): JSX.Element {
  const log = useRef<HTMLDivElement>(null);
  const told = lines.length - spoilers;

  useLayoutEffect(() => log.current?.scrollTo(0, log.current.scrollHeight), [lines, told]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => log.current?.scrollTo(0, log.current.scrollHeight));
    if (log.current) observer.observe(log.current);
    return () => observer.disconnect();
  }, []);

  return (
    <div ref={log} class="log" role="log" aria-label="Log" tabIndex={lines.length ? 0 : -1}>
      {lines.map(({ id, text }, index) => (
        <p key={id} class={index >= told ? 'untold' : index === told - 1 ? 'latest' : undefined}>
          {`${text}\n`}
        </p>
      ))}
    </div>
  );
}
