import { useEffect, useState } from 'preact/hooks';

const COUNT_MS = 450;

/** A figure that runs up or down to `value` while `moving`, and is otherwise `value` itself. */
export function useCounted(value: number, moving: boolean): number {
  const [shown, setShown] = useState(value);
  useEffect(() => {
    if (!moving || shown === value) return setShown(value);
    const start = performance.now();
    let frame = requestAnimationFrame(function count() {
      const share = Math.min(1, (performance.now() - start) / COUNT_MS);
      setShown(Math.round(shown + (value - shown) * share));
      if (share < 1) frame = requestAnimationFrame(count);
    });
    return () => cancelAnimationFrame(frame);
  }, [value, moving]);
  return moving ? shown : value;
}
